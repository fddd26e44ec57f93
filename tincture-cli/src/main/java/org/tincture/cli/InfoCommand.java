package org.tincture.cli;

import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Question;

final class InfoCommand extends JobCommand {
    InfoCommand() {
        super(
                Question.INFO,
                new Syntax(
                        "info GRAPH [OPTIONS]",
                        "Show what was read, and which k are guaranteed to be fast.",
                        "Examples:",
                        "  tincture info examples/us-states.csv",
                        "  tincture info --roster examples/class.csv --size 4 --spread gender",
                        "  tincture info gnp:1000,0.01 --json"));
        declareAnswer("Print one JSON object.");
        ProblemOptions.declare(job);
    }
}
