package org.tincture.job.internal.question;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.tincture.ColoringCounter;
import org.tincture.ColoringProblem;
import org.tincture.Count;
import org.tincture.CountParts;
import org.tincture.Diagnostic;
import org.tincture.Imbalance;
import org.tincture.Remedy;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Counts colorings: all at once, or in parts that are merged later. */
final class CountQuestion {
    private final AtomicBoolean hasWarnedOfMixing = new AtomicBoolean();

    private CountQuestion() {}

    static Outcome answer(Run run) throws IOException {
        Description job = run.job();
        Optional<Key<?>> whole = job.firstOf(List.of(Keys.EACH, Keys.UP_TO_RENAMING));
        if (whole.isPresent() && (job.has(Keys.PART) || job.has(Keys.MERGE))) {
            throw Questions.clash(
                    whole.get().omit(), " does not go with ", Keys.PART.name(), " or ", Keys.MERGE.name());
        } else if (job.has(Keys.MERGE)) {
            return new CountQuestion().merge(run);
        }
        ProblemBuilder.requireColors(job);
        if (job.has(Keys.PART)) {
            return writePart(run);
        } else if (job.has(Keys.EACH)) {
            requireListsForEach(run);
        }
        long unused = run.record().seed();
        return Answers.give(run, new CountQuestion()::ask);
    }

    private Answer ask(ProblemBuilder builder, Run run) throws IOException {
        ColoringProblem problem = builder.problem();
        Count count = counter(problem, run).count();
        if (count.ln() == Double.NEGATIVE_INFINITY && !run.isOneOfMany()) {
            problem.refutation()
                    .ifPresent(
                            reason -> run.show(Diagnostic.note(reason.code(), "no coloring exists: ", reason.message())
                                    .at(reason.place())));
        }
        if (count.confidence() < 1) {
            run.record().tellSeed();
        }
        return report(count, problem.imbalance().map(Imbalance::limit), run);
    }

    private static Outcome writePart(Run run) throws IOException {
        Description job = run.job();
        if (run.host().outputName().isEmpty() && run.host().isOutputShown()) {
            throw Questions.clash(
                    Keys.PART.name(), " needs ", Host.OUTPUT, ", as in ", Remedy.give(Host.OUTPUT, "part-1.count"));
        } else if (job.has(Keys.JSON)) {
            throw Questions.clash("a part prints nothing; give ", Keys.JSON.omit(), " to ", Keys.MERGE.name());
        } else if (!job.has(Keys.SEED)) {
            throw Questions.clash(Keys.PART.name(), " needs a ", Keys.SEED.give(), ", the same for every part");
        }
        Host.Destination destination = run.host().openOutput();
        Keys.Part mine = job.get(Keys.PART);
        boolean isShared = counter(ProblemBuilder.load(run).problem(), run)
                .writePart(mine.number(), mine.parts(), destination.stream());
        destination.commit();
        if (!isShared && mine.parts() > 1) {
            run.show(Diagnostic.note(
                    "count-not-split",
                    "this count does not split, so each part holds all of it; without ",
                    Keys.PART.omit(),
                    " one machine is as quick"));
        }
        return Outcome.DONE;
    }

    private Outcome merge(Run run) throws IOException {
        Description job = run.job();
        List<Key<?>> inTheParts = List.of(
                Keys.COUNTING_METHOD,
                Keys.ERROR,
                Keys.CONFIDENCE,
                Keys.APPROXIMATE,
                Keys.SEED,
                Keys.PART,
                Keys.EFFORT,
                Keys.COLORS,
                Keys.COLOR_NAMES,
                Keys.GRAPH,
                Keys.FAMILY,
                Keys.ROSTER);
        if (job.firstOf(inTheParts).isPresent() || job.hasRules()) {
            throw Questions.clash(
                    Keys.MERGE.name(), " takes the problem and its settings from the parts; leave them out");
        } else if (ProblemBuilder.isStated(job)) {
            run.show(Diagnostic.note(
                    "unused-settings",
                    "the parts state the problem, so ",
                    Keys.LISTS.omit(),
                    ", ",
                    Keys.EDGES.omit(),
                    " and ",
                    Keys.DISTANCE.omit(),
                    " play no part"));
        }
        Output output = Output.open(run);
        CountParts parts = run.host().threads().map(CountParts::new).orElseGet(CountParts::new);
        for (Input part : job.get(Keys.MERGE)) {
            run.read(part, (source, progress) -> {
                try (InputStream in = open(source)) {
                    parts.add(in, source.name());
                }
                return parts;
            });
        }
        run.record().setRules(List.of());
        run.stage(Stage.MERGING);
        return Answers.write(report(parts.merge(), Optional.empty(), run), run, output);
    }

    private static InputStream open(ByteSource source) throws InputException {
        try {
            return source.open();
        } catch (IOException unopened) {
            throw InputException.of(source.name(), unopened);
        }
    }

    /** Refuses lists that could be read for only the first of many graphs. */
    private static void requireListsForEach(Run run) throws IOException {
        for (Input lists : run.job().all(Keys.LISTS)) {
            if (!lists.isEmbedded()
                    && run.host().exists(lists.name())
                    && run.host().source(lists.name()).size().isEmpty()) {
                throw Questions.clash(Keys.EACH.name(), " reads the lists again for each graph; put them in a file");
            }
        }
    }

    private Answer report(Count count, Optional<BigDecimal> maxImbalance, Run run) {
        if (count.restsOnMixing() && !hasWarnedOfMixing.getAndSet(true)) {
            run.show(Diagnostic.warning(
                    "rests-on-mixing",
                    "this estimate is from a Markov chain; its interval holds only if the chain has mixed"));
        }
        return new CountReport(count, Exhaustion.of(run), maxImbalance);
    }

    private static ColoringCounter counter(ColoringProblem problem, Run run) {
        Description job = run.job();
        ColoringCounter counter = ColoringCounter.of(problem).withProgress(run.stage(Stage.COUNTING));
        counter = job.has(Keys.UP_TO_RENAMING) ? counter.upToRenaming() : counter;
        counter = job.apply(Keys.COUNTING_METHOD, counter, ColoringCounter::withMethod);
        counter = job.apply(Keys.APPROXIMATE, counter, ColoringCounter::withApproximation);
        counter = job.apply(Keys.ERROR, counter, ColoringCounter::withError);
        counter = job.apply(Keys.CONFIDENCE, counter, ColoringCounter::withConfidence);
        counter = run.threaded(counter, ColoringCounter::withThreads)
                .withSeed(run.record().seed());
        return run.limit(counter, ColoringCounter::withTimeout, ColoringCounter::withEffort);
    }
}
