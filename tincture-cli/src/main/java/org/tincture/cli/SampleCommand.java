package org.tincture.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.SamplingMethod;
import org.tincture.cli.options.ColoringResults;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.options.RandomOptions;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.ColoringWriter;

final class SampleCommand extends GraphCommand {
    /** A reader at the other end of a pipe sees slow samples one by one; quick ones share a write. */
    private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final ProblemOptions constraints = new ProblemOptions(syntax, input);
    private final Value<Long> samples =
            syntax.option("-n --samples N", NumberArguments::fromOne, "How many independent samples (default 1).");
    private final Value<Long> firstNumber = syntax.option(
            "--first I",
            NumberArguments::fromOne,
            "The number of the first sample (default 1). With --seed, it lets machines split a run.");
    private final RandomOptions random = new RandomOptions(syntax);
    private final Value<SamplingMethod> method = syntax.choice(
            "--method M",
            SamplingMethod.values(),
            "One of %s. The default, auto, chooses for you. All but chain are exact.");
    private final Value<Boolean> approximate = syntax.flag(
            "--approximate", "Where no exact method finishes soon, answer with a Markov chain, and say so.");
    private final ColoringResults results = new ColoringResults(syntax, input);
    private final Value<Boolean> showStatistics =
            syntax.flag("--stats", "Report method, steps, repairs and times as one JSON line on standard error.");

    SampleCommand() {
        super(new Syntax(
                "sample GRAPH -k K [OPTIONS]",
                "Draw proper colorings, exactly uniformly at random.",
                "Examples:",
                "  tincture sample petersen -k 4 -n 10 --seed 1 --format lines",
                "  tincture sample triangular:60x80 -k 7 -o mosaic.png",
                "  tincture sample --roster examples/class.csv --size 4 --spread gender",
                "  tincture sample examples/us-states.csv --color-names red,green,blue,gold"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        constraints.requireColors();
        long first = firstNumber.or(1L);
        long count = samples.or(1L);
        if (count - 1 > Long.MAX_VALUE - first) {
            throw new IllegalArgumentException("the last sample would have a number above " + Long.MAX_VALUE);
        }
        if (method.or(SamplingMethod.AUTO) == SamplingMethod.CHAIN && !approximate.or(false)) {
            throw new IllegalArgumentException("--method chain is not exact; add --approximate to allow that");
        }
        ColoringResults.Target target = results.prepare(session, constraints.requireSeparateInputs());

        LoadedGraph loaded = input.load(session);
        ColoringProblem problem = constraints.problem(loaded, session);
        long seed = random.seed();
        SampleStatistics statistics;
        try (ColoringWriter writer =
                target.open(loaded, problem, constraints.colorNames.or(List.of()), count, OptionalLong.of(seed))) {
            ColoringSampler sampler = sampler(problem, seed, session);
            statistics = new SampleStatistics(problem, sampler.seed(), session.deadline());
            try (Stream<Coloring> colorings = sampler.samples(first, count)) {
                Iterator<Coloring> drawn = colorings.iterator();
                if (count == 1 && drawn.hasNext()) {
                    session.stage("Writing");
                }
                writeAll(drawn, writer, statistics);
            } finally {
                // Also after a failure, since the samples before it may have been written.
                statistics.warning().ifPresent(session.console()::error);
            }
        }
        target.commit();
        if (showStatistics.or(false)) {
            session.console().line(statistics.toJson());
        }
        return statistics.isMixed() ? ExitCode.DONE : ExitCode.GAVE_UP;
    }

    private ColoringSampler sampler(ColoringProblem problem, long seed, Session session) {
        ColoringSampler sampler = ColoringSampler.of(problem).withProgress(session.stage("Sampling"));
        sampler = method.applyTo(sampler, ColoringSampler::withMethod);
        sampler = sampler.withSeed(seed);
        sampler = random.threads.applyTo(sampler, ColoringSampler::withThreads);
        sampler = approximate.applyTo(sampler, ColoringSampler::withApproximation);
        random.reportIfFresh(sampler.seed(), session.console());
        return session.limit(sampler, ColoringSampler::withTimeout);
    }

    private void writeAll(Iterator<Coloring> colorings, ColoringWriter writer, SampleStatistics statistics)
            throws IOException {
        // Tiny samples come by the million, so the clock is read a second time only for --stats.
        boolean isTimed = showStatistics.or(false);
        long flushed = System.nanoTime();
        while (colorings.hasNext()) {
            Coloring coloring = colorings.next();
            long drawn = System.nanoTime();
            writer.write(coloring);
            if (drawn - flushed > FLUSH_NANOS) {
                writer.flush();
                flushed = drawn;
            }
            statistics.add(coloring, isTimed ? System.nanoTime() - drawn : 0);
        }
    }
}
