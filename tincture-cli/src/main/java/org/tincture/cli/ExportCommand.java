package org.tincture.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.tincture.Graph;
import org.tincture.cli.options.OutputOptions;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.io.ExportFormat;

final class ExportCommand extends GraphCommand {
    private final OutputOptions<ExportFormat> output =
            new OutputOptions<>(syntax, ExportFormat.values(), ExportFormat::id, ExportFormat::fromFileName);

    ExportCommand() {
        super(new Syntax(
                "export GRAPH [OPTIONS]",
                "Write the graph as an edge list, DIMACS, a table or JSON.",
                "Examples:",
                "  tincture export petersen --format dimacs",
                "  tincture export regular:1000,3 --graph-seed 7 -o cubic.edges"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        Destination destination = output.open(session, input.sources());
        ExportFormat chosen = output.format(session.console());
        Graph graph = input.load(session).graph();
        session.stage("Writing");
        try (OutputStream out = output.encode(destination)) {
            chosen.write(graph, out);
        }
        destination.commit();
        return ExitCode.DONE;
    }
}
