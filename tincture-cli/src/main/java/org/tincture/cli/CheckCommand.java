package org.tincture.cli;

import org.tincture.cli.options.GraphOptions;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

final class CheckCommand extends JobCommand {
    private final Value<String> file =
            syntax.argument("FILE", "Colorings in any format but a graph or a picture, or - for standard input.");

    CheckCommand() {
        super(
                Question.CHECK,
                new Syntax(
                        "check GRAPH FILE [OPTIONS]",
                        "Check that every coloring in a file is proper, and keeps the rules.",
                        "Without -k or --size, any number of colors is allowed.",
                        "",
                        "Examples:",
                        "  tincture sample petersen -k 3 -n 100 | tincture check petersen - -k 3",
                        "  tincture sample complete:6 -k 5 --edges | tincture check complete:6 - --edges"));
        ProblemOptions.declare(job);
        job.option(Keys.COLORINGS_SHEET, "--colorings-sheet NAME", "The sheet to read, if FILE is a workbook.");
        job.option(
                Keys.COLOR_COLUMN, "--color-column NAME", "The column of colors, if FILE is a roster (default color).");
        job.flag(Keys.JSON, "--json", "Print a JSON line for each coloring, with its breaches.");
    }

    /** With a roster, a lone argument is FILE, and there is no GRAPH. */
    @Override
    Description withArguments(Description flagged) {
        if (flagged.has(Keys.ROSTER) && !file.isGiven()) {
            String colorings = graph.argument()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "which colorings? If they are in the roster, name it again as FILE"));
            return flagged.with(Keys.COLORINGS, GraphOptions.input(colorings));
        }
        return graph.addTo(flagged)
                .with(Keys.COLORINGS, GraphOptions.input(file.given().orElseThrow(() -> syntax.missing("FILE"))));
    }
}
