package org.tincture.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.io.ExportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "tincture export GRAPH [OPTIONS]",
        description = "Write the graph as an edge list, or as DIMACS.",
        footer = {
            "",
            "Examples:",
            "  tincture export petersen --format dimacs",
            "  tincture export regular:1000,3 --graph-seed 7 -o cubic.edges"
        })
final class ExportCommand extends GraphCommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--format",
            paramLabel = "F",
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}; the first is the default.")
    @Nullable
    ExportFormat format;

    @Override
    ExitCode execute(Session session) throws IOException {
        ExportFormat chosen = format != null
                ? format
                : output.format(ExportFormat::fromFileName, ExportFormat.EDGE_LIST, "an edge list", session);
        Destination destination = output.open(session, Path.of(graphArgument));
        Graph graph = loadGraph(session).graph();
        session.console().stage("Writing");
        try (OutputStream out = output.encode(destination)) {
            chosen.write(graph, out);
        }
        destination.commit();
        return ExitCode.DONE;
    }

    static final class Formats extends Choice<ExportFormat> {
        Formats() {
            super(ExportFormat.values(), ExportFormat::id);
        }
    }
}
