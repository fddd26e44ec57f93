package org.tincture.cli;

import java.io.IOException;
import java.math.BigInteger;
import org.tincture.ChromaticPolynomial;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "tincture polynomial GRAPH [OPTIONS]",
        description = "Compute the chromatic polynomial.",
        footer = {"", "Examples:", "  tincture polynomial petersen", "  tincture polynomial grid:4x4 --json"})
final class PolynomialCommand extends GraphCommand {
    @Option(names = "--json", description = "Print one JSON object, with the constant term first.")
    boolean asJson;

    @Override
    ExitCode execute(Session session) throws IOException {
        ChromaticPolynomial.Computation computation = ChromaticPolynomial.computation(
                        loadGraph(session).graph())
                .withProgress(session.console().stage("Computing"));
        ChromaticPolynomial polynomial = session.deadline()
                .handOver()
                .map(computation::withTimeout)
                .orElse(computation)
                .compute();
        session.console().stage("Writing");
        session.print((asJson ? json(polynomial) : polynomial.toString()) + "\n");
        return ExitCode.DONE;
    }

    private static String json(ChromaticPolynomial polynomial) throws IOException {
        return JsonLine.of(json -> {
            json.writeArrayFieldStart("coefficients");
            for (BigInteger coefficient : polynomial.coefficients()) {
                json.writeString(coefficient.toString());
            }
            json.writeEndArray();
        });
    }
}
