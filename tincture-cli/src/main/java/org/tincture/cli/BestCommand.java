package org.tincture.cli;

import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Question;

final class BestCommand extends JobCommand {
    BestCommand() {
        super(
                Question.BEST,
                new Syntax(
                        "best GRAPH -k K [OPTIONS]",
                        "Find one coloring that breaks the fewest wishes. It is not a uniform draw.",
                        "It keeps every rule. Without wishes it finds any valid coloring. At the end",
                        "of a --timeout it writes the best that it has, and exits with 0.",
                        "",
                        "Examples:",
                        "  tincture best --roster examples/dinner.csv --size 4 --prefer-apart spring",
                        "  tincture best petersen -k 2 --prefer-edges"));
        ProblemOptions.declare(job);
        declareRandomness();
        declareColorings();
        host.declareStatistics(
                "Report the cost, a lower bound and whether they meet, as one JSON line on standard error.");
    }
}
