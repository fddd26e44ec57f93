package org.tincture.cli;

import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

final class ListCommand extends JobCommand {
    ListCommand() {
        super(
                Question.LIST,
                new Syntax(
                        "list GRAPH -k K [OPTIONS]",
                        "List every proper coloring once.",
                        "Examples:",
                        "  tincture list petersen -k min --up-to-renaming --format lines",
                        "  tincture list latin:4 -k 4 -n 3 --format grid"));
        ProblemOptions.declare(job);
        ProblemOptions.declareRenaming(job);
        job.option(Keys.LIMIT, "-n --limit N", "Stop after N colorings.");
        declareColorings();
    }
}
