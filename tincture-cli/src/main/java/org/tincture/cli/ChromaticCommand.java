package org.tincture.cli;

import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.options.RuleOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Question;

final class ChromaticCommand extends JobCommand {
    ChromaticCommand() {
        super(
                Question.CHROMATIC,
                new Syntax(
                        "chromatic GRAPH [OPTIONS]",
                        "Find the fewest colors that will do, or bounds on that number.",
                        "With -o, it also writes a coloring. Of the rules, it takes --apart, --together",
                        "and upper bounds such as --size ..5.",
                        "",
                        "Examples:",
                        "  tincture chromatic examples/us-states.csv -o states.svg",
                        "  tincture chromatic petersen --edges",
                        "  nauty-geng -cq 8 | tincture chromatic - --each"));
        declareAnswer("Print one JSON object, with low, high, exact and proof.");
        ProblemOptions.declareConflicts(job);
        RuleOptions.declare(job);
        declareColorings();
    }
}
