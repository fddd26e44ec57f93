package org.tincture.cli;

import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

final class ProbabilitiesCommand extends JobCommand {
    ProbabilitiesCommand() {
        super(
                Question.PROBABILITIES,
                new Syntax(
                        "probabilities GRAPH -k K [OPTIONS]",
                        "Tabulate the chance of each color, or of two vertices sharing one.",
                        "The table is exact if that is cheap, and otherwise estimated from samples.",
                        "",
                        "Examples:",
                        "  tincture probabilities petersen -k 3 --pairs --json",
                        "  tincture probabilities torus:10x10 -k 6 --pairs --of 1 --error 0.02",
                        "  tincture probabilities examples/us-states.csv -k 4 --pairs -o pairs.svg"));
        ProblemOptions.declare(job);
        job.flag(Keys.PAIRS, "--pairs", "Give the chance that two vertices share a color, for each pair.");
        job.option(Keys.OF, "--of VERTEX", "Only the rows of this vertex, or edge 'a -- b'.");
        job.option(Keys.COUNTING_METHOD, "--method M", "One of %s; the first is the default.");
        job.option(Keys.ERROR, "--error E", "Half the width of an estimate's 95%% interval (default 0.005).");
        job.flag(
                Keys.APPROXIMATE,
                "--approximate",
                "Where no exact method finishes soon, estimate from a Markov chain, and say so.");
        declareRandomness();
        job.files(
                Keys.FROM,
                syntax.fileRun("--from FILE...", "Estimate from the samples in these files, and draw none."));
        job.option(Keys.COLORINGS_SHEET, "--colorings-sheet NAME", "With --from, the sheet that has them.");
        job.option(
                Keys.COLOR_COLUMN,
                "--color-column NAME",
                "With --from, the column of colors in a roster (default color).");
        job.flag(Keys.JSON, "--json", "Write one JSON object, with exact fractions.");
        host.declareOutput();
        job.option(Keys.TABLE_FORMAT, "--format F", "One of %s. The default is csv.");
        job.option(Keys.GROUP_BY, "--group-by COLUMN", "In a heat map, group the rows by this column of the roster.");
        job.option(Keys.TITLE, "--title TEXT", "The heading of a heat map.");
        host.declareRawNames();
    }
}
