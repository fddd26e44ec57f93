package org.tincture.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tincture.ChromaticNumber;
import org.tincture.cli.options.ColoringResults;
import org.tincture.cli.options.ConflictOptions;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.io.ColoringWriter;

final class ChromaticCommand extends QuestionCommand {
    private final ConflictOptions conflicts = new ConflictOptions(syntax);
    private final ColoringResults witness = new ColoringResults(syntax, input);

    ChromaticCommand() {
        super(
                new Syntax(
                        "chromatic GRAPH [OPTIONS]",
                        "Find the fewest colors, or bounds on them. -o writes a coloring.",
                        "Examples:",
                        "  tincture chromatic examples/us-states.csv -o states.svg",
                        "  tincture chromatic petersen --edges",
                        "  nauty-geng -cq 8 | tincture chromatic - --each"),
                "Print one JSON object, with low, high, exact and proof.");
    }

    @Override
    Question prepare(Session session) throws IOException {
        if (!witness.isAskedFor()) {
            return (loaded, own) ->
                    new ColorsAnswer(ConflictOptions.fewestColors(conflicts.problem(loaded, 1, own), own));
        }
        if (isEach()) {
            throw new IllegalArgumentException("-o and --format write the coloring of one graph; leave out --each");
        }
        if (witness.isStandardOutput()) {
            throw new IllegalArgumentException(
                    "standard output is for the number; name a file for the coloring with -o");
        }
        ColoringResults.Target target = witness.prepare(session, List.of(input.source()));
        return (loaded, own) -> {
            ChromaticNumber number = ConflictOptions.fewestColors(conflicts.problem(loaded, 1, own), own);
            own.stage("Writing");
            try (ColoringWriter writer = target.open(loaded, number.problem(), List.of(), 1)) {
                writer.write(number.witness());
            }
            target.commit();
            return new ColorsAnswer(number);
        };
    }

    private record ColorsAnswer(ChromaticNumber number) implements Answer {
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
            json.writeStringField("proof", Syntax.lowerCase(number.proof()));
        }

        @Override
        public Optional<String> shortfall() {
            String how = number.timedOut() ? "the time ran out" : "gave up";
            return number.isExact() ? Optional.empty() : Optional.of(how + " before the bounds met");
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
