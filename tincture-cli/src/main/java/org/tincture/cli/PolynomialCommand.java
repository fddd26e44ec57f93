package org.tincture.cli;

import java.io.IOException;
import java.math.BigInteger;
import org.tincture.ChromaticPolynomial;
import org.tincture.PolynomialNotation;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Numbers;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

final class PolynomialCommand extends GraphCommand {
    private final Value<Boolean> edges = syntax.flag("--edges", "Count colorings of the edges.");
    private final Value<Integer> distance = syntax.option(
            "--distance 2", text -> Numbers.between(text, 1, 2), "Whatever is within two hops must differ.");
    private final Value<PolynomialNotation> notation = syntax.choice(
            "--notation N", PolynomialNotation.values(), Syntax::lowerCase, "One of %s; the first is the default.");
    private final Value<Boolean> asJson = syntax.flag("--json", "Print one JSON object, with the constant term first.");

    PolynomialCommand() {
        super(new Syntax(
                "polynomial GRAPH [OPTIONS]",
                "Compute the chromatic polynomial.",
                "Examples:",
                "  tincture polynomial petersen",
                "  tincture polynomial complete:4 --edges --notation python",
                "  tincture polynomial grid:4x4 --json"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        ChromaticPolynomial.Computation computation = ChromaticPolynomial.computation(
                        input.load(session).graph())
                .withProgress(session.console().stage("Computing"));
        computation = edges.or(false) ? computation.ofEdges() : computation;
        computation = distance.or(1) == 2 ? computation.atDistanceTwo() : computation;
        ChromaticPolynomial polynomial = session.deadline()
                .handOver()
                .map(computation::withTimeout)
                .orElse(computation)
                .compute();
        session.console().stage("Writing");
        session.print((asJson.or(false) ? json(polynomial) : polynomial.toString(notation.or(PolynomialNotation.PLAIN)))
                + "\n");
        return ExitCode.DONE;
    }

    private String json(ChromaticPolynomial polynomial) throws IOException {
        return JsonLine.of(json -> {
            json.writeArrayFieldStart("coefficients");
            for (BigInteger coefficient : polynomial.coefficients()) {
                json.writeString(coefficient.toString());
            }
            json.writeEndArray();
            if (notation.isGiven()) {
                json.writeStringField(
                        "text", polynomial.toString(notation.given().orElseThrow()));
            }
        });
    }
}
