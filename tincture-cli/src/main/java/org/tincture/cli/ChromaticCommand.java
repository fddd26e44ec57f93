package org.tincture.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.tincture.ChromaticNumber;
import org.tincture.Rule;
import org.tincture.cli.options.ColoringResults;
import org.tincture.cli.options.ConflictOptions;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.options.RuleOptions;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.io.ColoringWriter;

final class ChromaticCommand extends QuestionCommand {
    private final ConflictOptions conflicts = new ConflictOptions(syntax);
    private final RuleOptions rules = new RuleOptions(syntax, input);
    private final ColoringResults witness = new ColoringResults(syntax, input);

    ChromaticCommand() {
        super(
                new Syntax(
                        "chromatic GRAPH [OPTIONS]",
                        "Find the fewest colors that will do, or bounds on that number.",
                        "With -o, it also writes a coloring. Of the rules, it takes --apart, --together",
                        "and upper bounds such as --size ..5.",
                        "",
                        "Examples:",
                        "  tincture chromatic examples/us-states.csv -o states.svg",
                        "  tincture chromatic petersen --edges",
                        "  nauty-geng -cq 8 | tincture chromatic - --each"),
                "Print one JSON object, with low, high, exact and proof.");
    }

    @Override
    Question prepare(Session session) throws IOException {
        if (!witness.isAskedFor()) {
            return (loaded, own) -> new ColorsAnswer(fewestColors(loaded, own));
        }
        if (isEach()) {
            throw new IllegalArgumentException("-o and --format write the coloring of one graph; leave out --each");
        }
        if (witness.isStandardOutput()) {
            throw new IllegalArgumentException(
                    "standard output is for the number; name a file for the coloring with -o");
        }
        ColoringResults.Target target = witness.prepare(session, input.sources());
        return (loaded, own) -> {
            ChromaticNumber number = fewestColors(loaded, own);
            own.stage("Writing");
            try (ColoringWriter writer = target.open(loaded, number.problem(), List.of(), 1, OptionalLong.empty())) {
                writer.write(number.witness());
            }
            target.commit();
            return new ColorsAnswer(number);
        };
    }

    private ChromaticNumber fewestColors(LoadedGraph loaded, Session session) {
        List<Rule> stated = rules.read(loaded, List.of()).all();
        return ConflictOptions.fewestColors(conflicts.problem(loaded, 1, session), loaded, stated, session);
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
            return number.isExact()
                    ? Optional.empty()
                    : Optional.of(
                            how
                                    + " before the fewest colors were proved; both bounds hold, and a long --timeout may narrow them");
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
