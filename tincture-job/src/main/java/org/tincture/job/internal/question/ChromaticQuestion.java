package org.tincture.job.internal.question;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.tincture.ChromaticNumber;
import org.tincture.Diagnostic;
import org.tincture.Remedy;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Finds the fewest colors, and writes a coloring with so many if the job has a place or a format for one. */
final class ChromaticQuestion {
    private ChromaticQuestion() {}

    static Outcome answer(Run run) throws IOException {
        Description job = run.job();
        if (run.host().outputName().isEmpty() && !job.has(Keys.COLORINGS_FORMAT) && !job.has(Keys.COLOR_COLUMN)) {
            return Answers.give(run, (builder, own) -> new Colors(builder.fewestColors(), Exhaustion.of(own)));
        } else if (job.has(Keys.EACH)) {
            throw Questions.clash(
                    Host.OUTPUT,
                    " and ",
                    Keys.COLORINGS_FORMAT.name(),
                    " write the coloring of one graph; leave out ",
                    Keys.EACH.omit());
        } else if (run.host().isOutputStandard()) {
            throw Questions.clash(
                    "standard output is for the number; name a file for the coloring with ", Remedy.give(Host.OUTPUT));
        }
        ColoringResults witness = new ColoringResults(run);
        return Answers.give(run, (builder, own) -> withWitness(builder, own, witness), Output.standard(run));
    }

    private static Answer withWitness(ProblemBuilder builder, Run run, ColoringResults witness) throws IOException {
        ChromaticNumber number = builder.fewestColors();
        run.stage(Stage.WRITING);
        try (ColoringResults.Writer writer =
                witness.open(builder.loaded(), number.problem(), 1, OptionalLong.empty())) {
            writer.write(number.witness());
        }
        witness.output().commit();
        return new Colors(number, Exhaustion.of(run));
    }

    private record Colors(ChromaticNumber number, Exhaustion limit) implements Answer {
        @Override
        public String line() {
            return number.toString();
        }

        @Override
        public String text() {
            return new LabelledRows()
                    .row("Fewest colors", number + (number.isExact() ? " (exact)" : " (bounds)"))
                    .row("Lower bound", number.low() + ": " + proof())
                    .row("Upper bound", number.high() + ": a coloring was found")
                    .toString();
        }

        @Override
        public void writeTo(JsonGenerator json) throws IOException {
            json.writeNumberField("low", number.low());
            json.writeNumberField("high", number.high());
            json.writeBooleanField("exact", number.isExact());
            json.writeStringField("proof", Scalar.lowerCase(number.proof()));
        }

        @Override
        public Optional<Diagnostic> shortfall() {
            return number.isExact()
                    ? Optional.empty()
                    : Optional.of(Diagnostic.error(
                            "only-bounds",
                            number.timedOut() ? limit.what() : "gave up",
                            " before the fewest colors were proved; both bounds hold, and a " + limit.much() + " ",
                            limit.remedy(),
                            " may narrow them"));
        }

        private String proof() {
            return switch (number.proof()) {
                case CLIQUE -> "there is a clique of " + number.low();
                case ODD_CYCLE -> "there is an odd cycle";
                case MATCHING ->
                    "the edges of one color share no vertex, so " + (number.low() - 1) + " colors leave some edge over";
                case CAPACITY -> (number.low() - 1) + " colors cannot hold everything within the bounds";
                case SEARCH -> "an exhaustive search found no coloring with " + (number.low() - 1);
            };
        }
    }
}
