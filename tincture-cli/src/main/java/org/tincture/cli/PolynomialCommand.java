package org.tincture.cli;

import java.io.IOException;
import java.math.BigInteger;
import org.tincture.ChromaticPolynomial;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

final class PolynomialCommand extends GraphCommand {
    private final Value<Boolean> asJson = syntax.flag("--json", "Print one JSON object, with the constant term first.");

    PolynomialCommand() {
        super(new Syntax(
                "polynomial GRAPH [OPTIONS]",
                "Compute the chromatic polynomial.",
                "Examples:",
                "  tincture polynomial petersen",
                "  tincture polynomial grid:4x4 --json"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        ChromaticPolynomial.Computation computation = ChromaticPolynomial.computation(
                        input.load(session).graph())
                .withProgress(session.console().stage("Computing"));
        ChromaticPolynomial polynomial = session.deadline()
                .handOver()
                .map(computation::withTimeout)
                .orElse(computation)
                .compute();
        session.console().stage("Writing");
        session.print((asJson.or(false) ? json(polynomial) : polynomial.toString()) + "\n");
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
