package org.tincture.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import org.tincture.ChromaticPolynomial;
import org.tincture.PolynomialNotation;
import org.tincture.cli.options.ConflictOptions;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

final class PolynomialCommand extends QuestionCommand {
    private final ConflictOptions conflicts = new ConflictOptions(syntax);
    private final Value<PolynomialNotation> notation =
            syntax.choice("--notation N", PolynomialNotation.values(), "One of %s. The default is plain.");

    PolynomialCommand() {
        super(
                new Syntax(
                        "polynomial GRAPH [OPTIONS]",
                        "Compute the chromatic polynomial.",
                        "Examples:",
                        "  tincture polynomial petersen",
                        "  tincture polynomial complete:4 --edges --notation python",
                        "  tincture polynomial grid:4x4 --json"),
                "Print one JSON object, with the constant term first.");
    }

    @Override
    Question prepare(Session session) {
        return (loaded, own) -> {
            ChromaticPolynomial.Computation computation =
                    ChromaticPolynomial.computation(loaded.graph()).withProgress(own.stage("Computing"));
            computation = conflicts.colorsEdges(loaded, own) ? computation.ofEdges() : computation;
            computation = conflicts.isAtDistanceTwo() ? computation.atDistanceTwo() : computation;
            computation = own.limit(computation, ChromaticPolynomial.Computation::withTimeout);
            return new Formula(computation.compute(), notation.given());
        };
    }

    private record Formula(ChromaticPolynomial polynomial, Optional<PolynomialNotation> notation) implements Answer {
        @Override
        public String line() {
            return polynomial.toString(notation.orElse(PolynomialNotation.PLAIN));
        }

        @Override
        public void writeTo(JsonGenerator json) throws IOException {
            json.writeArrayFieldStart("coefficients");
            for (BigInteger coefficient : polynomial.coefficients()) {
                json.writeString(coefficient.toString());
            }
            json.writeEndArray();
            if (notation.isPresent()) {
                json.writeStringField("text", line());
            }
        }
    }
}
