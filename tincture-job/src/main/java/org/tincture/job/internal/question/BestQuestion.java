package org.tincture.job.internal.question;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.tincture.BestColoring;
import org.tincture.ColoringOptimizer;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.file.JsonText;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Finds the coloring that breaks the fewest wishes, and says everywhere that it is no draw. */
final class BestQuestion {
    /** Past so many, the broken wishes are left to a check. */
    private static final int MOST_LISTED = 1000;

    private BestQuestion() {}

    static Outcome answer(Run run) throws IOException {
        ProblemBuilder.requireColors(run.job());
        ColoringResults results = new ColoringResults(run);
        long seed = run.record().seed();
        ProblemBuilder builder = ProblemBuilder.load(run);
        ColoringProblem problem = builder.problem();
        ColoringOptimizer optimizer =
                ColoringOptimizer.of(problem).withSeed(seed).withProgress(run.stage(Stage.SEARCHING));
        optimizer = run.threaded(optimizer, ColoringOptimizer::withThreads);
        run.record().tellSeed();
        BestColoring best = run.limit(optimizer, ColoringOptimizer::withTimeout, ColoringOptimizer::withEffort)
                .best();
        List<Diagnostic> broken = problem.brokenWishes(best.coloring().toArray(), CheckQuestion.colorNames(run.job()))
                .limit(MOST_LISTED + 1)
                .toList();
        run.stage(Stage.WRITING);
        run.show(broken.subList(0, Math.min(broken.size(), MOST_LISTED)));
        if (broken.size() > MOST_LISTED) {
            run.show(Diagnostic.note("more-broken-wishes", "more wishes are broken; ", Question.CHECK.setting())
                    .and(" with ", Keys.JSON.give(), " lists them"));
        }
        run.show(best.diagnostic());
        try (ColoringResults.Writer writer =
                results.open(builder.loaded(), problem, 1, OptionalLong.of(seed), record(best, broken, run))) {
            writer.write(best.coloring());
        }
        results.output().commit();
        run.host().statistics().ifPresent(taker -> taker.accept(statistics(best, seed, run)));
        return Outcome.DONE;
    }

    private static Map<String, String> record(BestColoring best, List<Diagnostic> broken, Run run) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("method", "best: " + best.diagnostic().text(run.host().wording()));
        rows.put("cost", Long.toString(best.cost()));
        rows.put("low", Long.toString(best.low()));
        rows.put("optimal", best.isOptimal() ? "yes" : "not proved");
        for (int i = 0; i < broken.size(); i++) {
            rows.put(
                    "broken wish " + (i + 1),
                    i < MOST_LISTED ? broken.get(i).text(run.host().wording()) : "and more");
        }
        rows.put("approximate", "not a uniform draw");
        return rows;
    }

    private static String statistics(BestColoring best, long seed, Run run) {
        return JsonText.line(json -> {
            json.writeStringField("method", "best");
            json.writeBooleanField("exact", false);
            json.writeNumberField("cost", best.cost());
            json.writeNumberField("low", best.low());
            json.writeBooleanField("optimal", best.isOptimal());
            json.writeBooleanField("uniform_among_optima", best.isUniformAmongOptima());
            json.writeBooleanField("timed_out", best.timedOut());
            json.writeStringField("seed", Long.toString(seed));
            json.writeNumberField(
                    "total_seconds", BigDecimal.valueOf(run.deadline().elapsed().toMillis(), 3));
        });
    }
}
