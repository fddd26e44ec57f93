package org.tincture.job.internal.question;

import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;
import org.tincture.Coloring;
import org.tincture.ColoringLister;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.ProgressListener;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Lists every coloring. */
final class ListQuestion {
    private static final long FLUSH_NANOS = 50_000_000;

    private ListQuestion() {}

    static Outcome answer(Run run) throws IOException {
        Description job = run.job();
        ProblemBuilder.requireColors(job);
        ColoringResults results = new ColoringResults(run);
        ProblemBuilder builder = ProblemBuilder.load(run);
        ColoringProblem problem = builder.problem();
        ColoringLister lister =
                run.limit(ColoringLister.of(problem), ColoringLister::withTimeout, ColoringLister::withEffort);
        Iterator<Coloring> colorings = (job.has(Keys.UP_TO_RENAMING) ? lister.upToRenaming() : lister)
                .colorings()
                .iterator();
        ProgressListener bar = run.stage(Stage.LISTING);
        if (!colorings.hasNext()) {
            String nothing = "no coloring exists, so there is nothing to list";
            run.show(problem.refutation()
                    .map(reason -> reason.after(nothing + ": "))
                    .orElse(Diagnostic.error("no-coloring", nothing)));
            return Outcome.REFUTED;
        }
        Coloring first = colorings.next();
        if (results.holdsOneColoring() && job.or(Keys.LIMIT, Long.MAX_VALUE) > 1 && colorings.hasNext()) {
            throw Questions.clash(
                    "this format holds one coloring, and there are more; add ",
                    Keys.LIMIT.give(1),
                    ", or use csv, lines or jsonl");
        }
        try (ColoringResults.Writer writer = results.open(builder.loaded(), problem, 1, OptionalLong.empty())) {
            writer.write(first);
            writer.flush();
            writeRest(colorings, job.find(Keys.LIMIT), writer, bar);
        }
        results.output().commit();
        return Outcome.DONE;
    }

    private static void writeRest(
            Iterator<Coloring> colorings, Optional<Long> most, ColoringResults.Writer writer, ProgressListener bar)
            throws IOException {
        long limit = most.orElse(Long.MAX_VALUE);
        long nextFlush = System.nanoTime();
        for (long written = 2; written <= limit && colorings.hasNext(); written++) {
            writer.write(colorings.next());
            if (System.nanoTime() - nextFlush >= 0) {
                writer.flush();
                bar.progress(written, most.orElse(0L));
                nextFlush = System.nanoTime() + FLUSH_NANOS;
            }
        }
    }
}
