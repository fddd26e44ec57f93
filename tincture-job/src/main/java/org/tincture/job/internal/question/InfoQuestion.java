package org.tincture.job.internal.question;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.GraphSummary;
import org.tincture.Limits;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.Wording;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.problem.LoadedGraph;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Printable;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Shows what was read, and which numbers of colors are guaranteed to be fast. */
final class InfoQuestion {
    private static final int VALUES_SHOWN = 6;

    private InfoQuestion() {}

    static Outcome answer(Run run) throws IOException {
        if (run.job().has(Keys.EACH) && ProblemBuilder.isStated(run.job())) {
            throw Questions.clash(
                    Question.INFO.setting(),
                    " ",
                    Keys.EACH.name(),
                    " shows only the graphs; leave out the colors and the rules");
        }
        return Answers.give(run, InfoQuestion::ask);
    }

    private static Answer ask(ProblemBuilder builder, Run run) throws IOException {
        ColoringProblem problem = ProblemBuilder.isStated(run.job()) ? builder.problemWithAnyColors() : null;
        run.stage(Stage.MEASURING);
        Graph graph = builder.loaded().graph();
        return new Figures(
                builder.loaded(),
                graph,
                GraphSummary.of(graph),
                problem,
                builder.rules(),
                run.host().wording());
    }

    private record Figures(
            LoadedGraph loaded,
            Graph graph,
            GraphSummary summary,
            @Nullable ColoringProblem problem,
            List<Rule> rules,
            Wording wording)
            implements Answer {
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
                obstacle(problem).ifPresent(reason -> table.row("No coloring", reason));
            }
            return Printable.of(table.toString());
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
                json.writeStringField("obstacle", obstacle(problem).orElse(null));
            }
        }

        private Optional<String> obstacle(ColoringProblem stated) {
            return stated.obstacle().map(reason -> reason.text(wording));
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
