package org.tincture.job.internal.question;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import org.tincture.ChromaticPolynomial;
import org.tincture.PolynomialNotation;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Computes the chromatic polynomial. */
final class PolynomialQuestion {
    private PolynomialQuestion() {}

    static Answer ask(ProblemBuilder builder, Run run) {
        ChromaticPolynomial.Computation computation =
                ChromaticPolynomial.computation(builder.loaded().graph()).withProgress(run.stage(Stage.COMPUTING));
        computation = builder.colorsEdges() ? computation.ofEdges() : computation;
        computation = builder.isAtDistanceTwo() ? computation.atDistanceTwo() : computation;
        computation = run.limit(
                computation, ChromaticPolynomial.Computation::withTimeout, ChromaticPolynomial.Computation::withEffort);
        return new Formula(computation.compute(), run.job().find(Keys.NOTATION));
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
