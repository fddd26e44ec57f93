package org.tincture.cli;

import java.io.IOException;
import org.tincture.Graph;
import org.tincture.GraphSummary;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

final class InfoCommand extends GraphCommand {
    private final Value<Boolean> asJson = syntax.flag("--json", "Print one JSON object.");

    InfoCommand() {
        super(new Syntax(
                "info GRAPH [OPTIONS]",
                "Show what was read, and which k are guaranteed to be fast.",
                "Examples:",
                "  tincture info examples/us-states.csv",
                "  tincture info gnp:1000,0.01 --json"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        LoadedGraph loaded = input.load(session);
        session.console().stage("Measuring");
        GraphSummary summary = GraphSummary.of(loaded.graph());
        session.print(asJson.or(false) ? json(loaded, summary) + "\n" : text(loaded, summary));
        return ExitCode.DONE;
    }

    private static String json(LoadedGraph loaded, GraphSummary summary) throws IOException {
        Graph graph = loaded.graph();
        return JsonLine.of(json -> {
            json.writeStringField("format", loaded.format());
            json.writeNumberField("vertices", graph.vertexCount());
            json.writeNumberField("edges", graph.edgeCount());
            json.writeNumberField("max_degree", graph.maxDegree());
            json.writeNumberField("degeneracy", summary.degeneracy());
            json.writeNumberField("components", summary.components());
            json.writeNumberField("self_loops", loaded.selfLoops());
            json.writeNumberField("guaranteed_colors", summary.guaranteedColors());
        });
    }

    private static String text(LoadedGraph loaded, GraphSummary summary) {
        Graph graph = loaded.graph();
        return new Table()
                .row("Format", loaded.format())
                .row("Vertices", graph.vertexCount())
                .row("Edges", graph.edgeCount())
                .row("Maximum degree", graph.maxDegree())
                .row("Degeneracy", summary.degeneracy())
                .row("Components", summary.components())
                .row("Self-loops dropped", loaded.selfLoops())
                .row("Surely colorable", "k >= " + (summary.degeneracy() + 1))
                .row("Guaranteed fast", "k >= " + summary.guaranteedColors() + " (fewer colors are often enough)")
                .toString();
    }
}
