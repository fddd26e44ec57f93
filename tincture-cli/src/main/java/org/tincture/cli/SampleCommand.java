package org.tincture.cli;

import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

final class SampleCommand extends JobCommand {
    SampleCommand() {
        super(
                Question.SAMPLE,
                new Syntax(
                        "sample GRAPH -k K [OPTIONS]",
                        "Draw proper colorings, exactly uniformly at random.",
                        "Examples:",
                        "  tincture sample petersen -k 4 -n 10 --seed 1 --format lines",
                        "  tincture sample triangular:60x80 -k 7 -o mosaic.png",
                        "  tincture sample --roster examples/class.csv --size 4 --spread gender",
                        "  tincture sample examples/us-states.csv --color-names red,green,blue,gold"));
        ProblemOptions.declare(job);
        job.option(Keys.SAMPLES, "-n --samples N", "How many independent samples (default 1).");
        job.option(
                Keys.FIRST,
                "--first I",
                "The number of the first sample (default 1). With --seed, it lets machines split a run.");
        declareRandomness();
        job.option(
                Keys.SAMPLING_METHOD,
                "--method M",
                "One of %s. The default, auto, chooses for you. All but chain are exact.");
        job.flag(
                Keys.APPROXIMATE,
                "--approximate",
                "Where no exact method finishes soon, answer with a Markov chain, and say so.");
        declareColorings();
        host.declareStatistics("Report method, steps, repairs and times as one JSON line on standard error.");
        host.declareTrace();
    }
}
