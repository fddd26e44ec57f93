package org.tincture.cli;

import java.io.IOException;
import org.tincture.Graph;
import org.tincture.GraphSummary;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "tincture info GRAPH [OPTIONS]",
        description = "Show what was read, and which k are guaranteed to be fast.",
        footer = {"", "Examples:", "  tincture info examples/us-states.csv", "  tincture info gnp:1000,0.01 --json"})
final class InfoCommand extends GraphCommand {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean asJson;

    @Override
    ExitCode execute(Session session) throws IOException {
        LoadedGraph loaded = loadGraph(session);
        session.console().stage("Measuring");
        GraphSummary summary = GraphSummary.of(loaded.graph());
        session.print(asJson ? json(loaded, summary) + "\n" : text(loaded, summary));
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
