package org.tincture.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tincture.cli.options.GraphOptions;
import org.tincture.cli.options.JobOptions;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

final class CountCommand extends JobCommand {
    private final Value<Boolean> merge;
    private final Value<List<Path>> moreParts;

    CountCommand() {
        super(
                Question.COUNT,
                new Syntax(
                        "count GRAPH -k K [OPTIONS]",
                        "Count the colorings: exactly if that is cheap, else with an interval.",
                        "Examples:",
                        "  tincture count petersen -k 3",
                        "  tincture count torus:30x30 -k 8 --error 0.1 --json",
                        "  tincture count torus:300x300 -k 5 --seed 1 --part 3/20 -o part-3.count",
                        "  tincture count --merge part-*.count"));
        declareAnswer("Print one JSON object, with every digit of an exact count.");
        ProblemOptions.declare(job);
        ProblemOptions.declareRenaming(job);
        job.option(Keys.COUNTING_METHOD, "--method M", "One of %s. The default, auto, is exact where that is cheap.");
        job.option(Keys.ERROR, "--error E", "The relative error of an estimate (default 0.05).");
        job.option(Keys.CONFIDENCE, "--confidence C", "The level of an estimate's interval (default 0.95).");
        job.flag(
                Keys.APPROXIMATE,
                "--approximate",
                "Where no other method finishes, estimate from a Markov chain, which may not have mixed.");
        declareRandomness();

        syntax.section("Splitting a count over machines");
        job.option(Keys.PART, "--part I/N", "Do part I of N, from 1. It needs --seed and -o.");
        host.declareOutput("Write the part here. It appears only when it is complete.");
        merge = syntax.flag(
                "--merge", "Combine the files of all the parts, given in place of GRAPH, and print the count.");
        moreParts = syntax.moreFiles("FILE", "With --merge, the further parts.");
        syntax.section("Options");
    }

    @Override
    Description withArguments(Description flagged) {
        Description withGraph = graph.addTo(flagged);
        if (flagged.has(Keys.PART) != host.output().isPresent()) {
            throw new IllegalArgumentException(
                    flagged.has(Keys.PART)
                            ? "--part needs -o, as in -o part-1.count"
                            : "-o is for --part; a count itself goes to standard output");
        }
        List<Input> parts = new ArrayList<>(JobOptions.inputs(moreParts.or(List.of())));
        if (merge.or(false)) {
            graph.argument().ifPresent(first -> parts.add(0, GraphOptions.input(first)));
            if (parts.isEmpty()) {
                throw syntax.missing("FILE");
            }
            return flagged.with(Keys.MERGE, parts);
        } else if (!parts.isEmpty()) {
            throw new IllegalArgumentException(
                    "unexpected argument '" + parts.get(0).name() + "'; count takes one graph, or parts with --merge");
        }
        return withGraph;
    }
}
