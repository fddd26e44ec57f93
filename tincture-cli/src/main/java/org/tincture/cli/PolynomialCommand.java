package org.tincture.cli;

import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

final class PolynomialCommand extends JobCommand {
    PolynomialCommand() {
        super(
                Question.POLYNOMIAL,
                new Syntax(
                        "polynomial GRAPH [OPTIONS]",
                        "Compute the chromatic polynomial.",
                        "Examples:",
                        "  tincture polynomial petersen",
                        "  tincture polynomial complete:4 --edges --notation python",
                        "  tincture polynomial grid:4x4 --json"));
        declareAnswer("Print one JSON object, with the constant term first.");
        ProblemOptions.declareConflicts(job);
        job.option(Keys.NOTATION, "--notation N", "One of %s. The default is plain.");
    }
}
