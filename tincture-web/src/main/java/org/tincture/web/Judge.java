package org.tincture.web;

import static org.tincture.web.ReplyWriter.object;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSummary;
import org.tincture.Diagnostic;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.question.LoadedProblem;
import org.tincture.job.internal.run.Failure;
import org.tincture.job.internal.run.Outcome;

/** Holds colorings against a job's rules. It keeps the last job's problem, since moves by hand come one after another. */
final class Judge {
    /** Nobody reads more, and a move must be judged at once. */
    private static final int MOST_BREACHES = 500;

    private @Nullable Kept kept;

    private record Kept(String jobText, Description job, LoadedProblem loaded, List<Diagnostic> notes) {}

    void review(Call call) throws IOException {
        ColoringProblem problem = load(call).problem();
        call.put("colors", problem.colors());
        problem.obstacle().ifPresent(obstacle -> call.fail(new Failure(Outcome.REFUTED, obstacle)));
    }

    void judge(Call call) throws IOException {
        LoadedProblem loaded = load(call);
        int[] colors = Coloring.of(loaded.problem(), call.coloring()).toArray();
        call.put(
                "breaches",
                loaded.problem()
                        .breaches(colors, loaded::colorName)
                        .limit(MOST_BREACHES)
                        .map(breach -> new ReplyWriter.Annotated(
                                breach, object("isWish", false, "names", breach.names(), "colors", breach.colors())))
                        .toList());
        call.put("imbalance", loaded.problem().imbalance().map(imbalance -> imbalance.of(colors)));
        ColoringSummary summary = loaded.summary();
        call.put(
                "summary",
                object(
                        "headings",
                        summary.columns().stream()
                                .map(ColoringSummary.Column::heading)
                                .toList(),
                        "rows",
                        summary.rows(colors).values()));
    }

    private LoadedProblem load(Call call) throws IOException {
        if (kept != null && kept.jobText().equals(call.jobText)) {
            call.reuse(kept.job());
            call.diagnostics.addAll(kept.notes());
        } else {
            LoadedProblem loaded = new LoadedProblem(call.run());
            kept = new Kept(call.jobText, call.job(), loaded, List.copyOf(call.diagnostics));
        }
        return kept.loaded();
    }
}
