package org.tincture.cli.options;

import org.tincture.job.internal.description.Keys;

/** The flags that turn a graph into a coloring problem, and others that several commands share. */
public final class ProblemOptions {
    private ProblemOptions() {}

    public static void declare(JobOptions job) {
        RuleOptions.declare(job);
        job.option(
                Keys.COLORS,
                "-k --colors K",
                "The colors are 1 to K. With -k min, K is the fewest that will do, once that is proved.");
        job.option(
                Keys.COLOR_NAMES,
                "--color-names A,B,...",
                "Names for the colors, in place of -k. Input and output then use them.");
        job.files(
                Keys.LISTS,
                job.syntax()
                        .files(
                                "--lists FILE",
                                "Limit the colors of some vertices. Each row has a vertex, then the colors that it may take."
                                        + " A table of forbidden colors or of availability will also do, and so will a grid. It may be repeated."));
        job.repeated(
                Keys.LISTS_SHEET,
                "--lists-sheet NAME",
                "The sheet of a workbook of lists: one for all, or one for each --lists.");
        declareConflicts(job);
    }

    /** What is colored, and which of it must differ. */
    public static void declareConflicts(JobOptions job) {
        job.flag(Keys.EDGES, "--edges", "Color the edges, so that those at one vertex differ.");
        job.option(Keys.DISTANCE, "--distance 2", "Vertices or edges up to two steps apart must differ.");
    }

    public static void declareRenaming(JobOptions job) {
        job.flag(
                Keys.UP_TO_RENAMING,
                "--up-to-renaming",
                "Take colorings as one if they differ only in the names of the colors. No list or rule may single out a color.");
    }
}
