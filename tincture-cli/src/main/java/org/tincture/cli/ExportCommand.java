package org.tincture.cli;

import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

final class ExportCommand extends JobCommand {
    ExportCommand() {
        super(
                Question.EXPORT,
                new Syntax(
                        "export GRAPH [OPTIONS]",
                        "Write the graph as an edge list, DIMACS, a table or JSON.",
                        "Examples:",
                        "  tincture export petersen --format dimacs",
                        "  tincture export regular:1000,3 --graph-seed 7 -o cubic.edges"));
        host.declareOutput();
        job.option(Keys.GRAPH_FORMAT, "--format F", "One of %s. The default is edgelist.");
    }
}
