package org.tincture.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.GraphSummary;
import org.tincture.Limits;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.process.Console;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;

final class InfoCommand extends QuestionCommand {
    private static final int VALUES_SHOWN = 6;

    private final ProblemOptions constraints = new ProblemOptions(syntax, input);

    InfoCommand() {
        super(
                new Syntax(
                        "info GRAPH [OPTIONS]",
                        "Show what was read, and which k are guaranteed to be fast.",
                        "Examples:",
                        "  tincture info examples/us-states.csv",
                        "  tincture info --roster examples/class.csv --size 4 --spread gender",
                        "  tincture info gnp:1000,0.01 --json"),
                "Print one JSON object.");
    }

    @Override
    Question prepare(Session session) {
        constraints.requireSeparateInputs();
        if (isEach() && constraints.isGiven()) {
            throw new IllegalArgumentException("info --each shows only the graphs; leave out the colors and the rules");
        }
        return (loaded, own) -> {
            ColoringProblem problem = constraints.isGiven() ? constraints.problem(loaded, own) : null;
            own.stage("Measuring");
            return new Figures(
                    loaded, loaded.graph(), GraphSummary.of(loaded.graph()), problem, constraints.rules(loaded));
        };
    }

    private record Figures(
            LoadedGraph loaded,
            Graph graph,
            GraphSummary summary,
            @Nullable ColoringProblem problem,
            List<Rule> rules) implements Answer {
        @Override
        public String line() {
            return "vertices " + graph.vertexCount() + ", edges " + graph.edgeCount() + ", maximum degree "
                    + graph.maxDegree() + ", degeneracy " + summary.degeneracy() + ", components "
                    + summary.components();
        }

        @Override
        public String text() {
            LabelledRows table = new LabelledRows()
                    .row("Format", loaded.format())
                    .row("Vertices", graph.vertexCount())
                    .row("Edges", graph.edgeCount())
                    .row("Maximum degree", graph.maxDegree())
                    .row("Degeneracy", summary.degeneracy())
                    .row("Components", summary.components());
            if (loaded.mergedRepeats() > 0) {
                table.row("Repeats merged", loaded.mergedRepeats());
            }
            if (graph.keptLoops() > 0) {
                table.row("Self-loops kept", graph.keptLoops() + " (so there is no coloring)");
            } else {
                table.row("Self-loops dropped", loaded.selfLoops());
            }
            // Rules, lists and colors on edges void what the degrees promise.
            if (graph.keptLoops() == 0 && problem == null) {
                table.row("Surely colorable", "k >= " + (summary.degeneracy() + 1))
                        .row(
                                "Guaranteed fast",
                                "k >= " + summary.guaranteedColors() + " (fewer colors are often enough)");
            }
            Roster columns = loaded.columns();
            for (int column = 0; columns != null && column < columns.headings().size(); column++) {
                table.row("Column", columns.headings().get(column) + ": " + describe(columns, column));
            }
            if (problem != null && problem.colors() < Limits.maxColors()) {
                table.row("Colors", problem.colors());
            }
            rules.forEach(rule -> table.row("Rule", rule));
            if (problem != null) {
                problem.findObstacle().ifPresent(reason -> table.row("No coloring", reason));
            }
            return Console.printable(table.toString());
        }

        @Override
        public void writeTo(JsonGenerator json) throws IOException {
            json.writeStringField("format", loaded.format());
            json.writeNumberField("vertices", graph.vertexCount());
            json.writeNumberField("edges", graph.edgeCount());
            json.writeNumberField("max_degree", graph.maxDegree());
            json.writeNumberField("degeneracy", summary.degeneracy());
            json.writeNumberField("components", summary.components());
            json.writeNumberField("self_loops", loaded.selfLoops());
            if (problem == null) {
                json.writeNumberField("guaranteed_colors", summary.guaranteedColors());
            }
            if (loaded.mergedRepeats() > 0) {
                json.writeNumberField("merged_repeats", loaded.mergedRepeats());
            }
            Roster columns = loaded.columns();
            if (columns != null) {
                writeTexts(json, "columns", columns.headings());
            }
            if (problem != null) {
                if (problem.colors() < Limits.maxColors()) {
                    json.writeNumberField("colors", problem.colors());
                }
                writeTexts(json, "rules", rules);
                json.writeStringField("obstacle", problem.findObstacle().orElse(null));
            }
        }

        private static void writeTexts(JsonGenerator json, String key, List<?> values) throws IOException {
            json.writeArrayFieldStart(key);
            for (Object value : values) {
                json.writeString(value.toString());
            }
            json.writeEndArray();
        }

        /** The most common values of a column, each with the number of rows that have it. */
        private static String describe(Roster roster, int column) {
            if (column == roster.nameColumn()) {
                return "the names";
            }
            Map<String, Integer> rows = new LinkedHashMap<>();
            for (int row = 0; row < roster.size(); row++) {
                roster.values(row, column).forEach(value -> rows.merge(value, 1, Integer::sum));
            }
            String more = rows.size() > VALUES_SHOWN ? " and " + (rows.size() - VALUES_SHOWN) + " more values" : "";
            return rows.isEmpty()
                    ? "empty"
                    : rows.entrySet().stream()
                            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                            .limit(VALUES_SHOWN)
                            .map(value -> value.getKey() + " (" + value.getValue() + ")")
                            .collect(Collectors.joining(", ", "", more));
        }
    }
}
