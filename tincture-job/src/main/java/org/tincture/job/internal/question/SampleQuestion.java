package org.tincture.job.internal.question;

import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.GaveUpException;
import org.tincture.LimitException;
import org.tincture.SamplingMethod;
import org.tincture.io.TraceWriter;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Failure;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Draws colorings. */
final class SampleQuestion {
    /** A reader at the other end of a pipe sees slow samples one by one; quick ones share a write. */
    private static final long FLUSH_NANOS = 100_000_000;

    private final Run run;
    private final Description job;
    private final long first;
    private final long count;

    SampleQuestion(Run run) {
        this.run = run;
        job = run.job();
        first = job.or(Keys.FIRST, 1L);
        count = job.or(Keys.SAMPLES, 1L);
    }

    Outcome answer() throws IOException {
        requireConsistency();
        ColoringResults results = new ColoringResults(run);
        Optional<Host.Destination> trace = run.host().openTrace();
        long seed = run.record().seed();
        ProblemBuilder builder = ProblemBuilder.load(run);
        ColoringProblem problem = builder.problem();
        SampleStatistics statistics = new SampleStatistics(problem, seed, run);
        try (ColoringResults.Writer writer = results.open(builder.loaded(), problem, count, OptionalLong.of(seed))) {
            ColoringSampler sampler = sampler(problem, seed);
            if (trace.isPresent()) {
                drawTraced(sampler, problem, trace.get(), writer, statistics);
            } else {
                draw(sampler, writer, statistics);
            }
        } catch (GaveUpException stopped) {
            throw statistics.samples() == 0 ? stopped : keepPart(stopped, statistics.samples(), results.output());
        }
        results.output().commit();
        run.host().statistics().ifPresent(taker -> taker.accept(statistics.toJson()));
        return statistics.isMixed() ? Outcome.DONE : Outcome.GAVE_UP;
    }

    private void requireConsistency() {
        ProblemBuilder.requireColors(job);
        if (count - 1 > Long.MAX_VALUE - first) {
            throw Questions.clash("the last sample would have a number above " + Long.MAX_VALUE);
        }
        if (job.or(Keys.SAMPLING_METHOD, SamplingMethod.AUTO) == SamplingMethod.CHAIN && !job.has(Keys.APPROXIMATE)) {
            throw Questions.clash(
                    Keys.SAMPLING_METHOD.name(),
                    " chain is not exact; add ",
                    Keys.APPROXIMATE.give(),
                    " to allow that");
        }
    }

    private ColoringSampler sampler(ColoringProblem problem, long seed) {
        ColoringSampler sampler = ColoringSampler.of(problem).withProgress(run.stage(Stage.SAMPLING));
        sampler = job.apply(Keys.SAMPLING_METHOD, sampler, ColoringSampler::withMethod)
                .withSeed(seed);
        sampler = run.threaded(sampler, ColoringSampler::withThreads);
        sampler = job.apply(Keys.APPROXIMATE, sampler, ColoringSampler::withApproximation);
        run.record().tellSeed();
        return run.limit(sampler, ColoringSampler::withTimeout, ColoringSampler::withEffort);
    }

    /** The trace of a run that stalls is kept too, since it shows why. */
    private void drawTraced(
            ColoringSampler sampler,
            ColoringProblem problem,
            Host.Destination trace,
            ColoringResults.Writer writer,
            SampleStatistics statistics)
            throws IOException {
        try (TraceWriter steps = TraceWriter.open(problem, trace.stream())) {
            draw(sampler.withTrace(steps), writer, statistics);
        } catch (GaveUpException | LimitException stalled) {
            trace.commit();
            throw stalled;
        }
        trace.commit();
    }

    private void draw(ColoringSampler sampler, ColoringResults.Writer writer, SampleStatistics statistics)
            throws IOException {
        // Tiny samples come by the million, so the clock is read a second time only for the statistics.
        boolean isTimed = run.host().statistics().isPresent();
        try (Stream<Coloring> samples = sampler.samples(first, count)) {
            Iterator<Coloring> colorings = samples.iterator();
            if (count == 1 && colorings.hasNext()) {
                run.stage(Stage.WRITING);
            }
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
        } finally {
            // Also after a failure, since the samples before it may have been written.
            statistics.warning().ifPresent(run::show);
        }
    }

    /** Keeps the samples of a batch that ended early, under a name that says which they are. */
    private RuntimeException keepPart(GaveUpException stopped, long drawn, Output output) throws IOException {
        long next = first + drawn;
        Optional<String> kept = output.commitPart("part-" + first + "-" + (next - 1));
        return new Failure.CutShort(
                stopped.diagnostic()
                        .and(
                                kept.map(name -> "\nThey are kept in " + name + ". ")
                                        .orElse("\n"),
                                "For the rest, run this again with ",
                                Keys.SEED.give(run.record().seed()),
                                " ",
                                Keys.FIRST.give(next),
                                " ",
                                Keys.SAMPLES.give(count - drawn)),
                stopped);
    }
}
