package org.tincture.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.tincture.Graph;
import org.tincture.GraphSummary;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;

final class InfoCommand extends QuestionCommand {
    InfoCommand() {
        super(
                new Syntax(
                        "info GRAPH [OPTIONS]",
                        "Show what was read, and which k are guaranteed to be fast.",
                        "Examples:",
                        "  tincture info examples/us-states.csv",
                        "  tincture info gnp:1000,0.01 --json"),
                "Print one JSON object.");
    }

    @Override
    Question prepare(Session session) {
        return (loaded, own) -> {
            own.stage("Measuring");
            return new Figures(loaded, loaded.graph(), GraphSummary.of(loaded.graph()));
        };
    }

    private record Figures(LoadedGraph loaded, Graph graph, GraphSummary summary) implements Answer {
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
                return table.row("Self-loops kept", graph.keptLoops() + " (so there is no coloring)")
                        .toString();
            }
            return table.row("Self-loops dropped", loaded.selfLoops())
                    .row("Surely colorable", "k >= " + (summary.degeneracy() + 1))
                    .row("Guaranteed fast", "k >= " + summary.guaranteedColors() + " (fewer colors are often enough)")
                    .toString();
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
            json.writeNumberField("guaranteed_colors", summary.guaranteedColors());
            if (loaded.mergedRepeats() > 0) {
                json.writeNumberField("merged_repeats", loaded.mergedRepeats());
            }
        }
    }
}
