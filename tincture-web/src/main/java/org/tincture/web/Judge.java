package org.tincture.web;

import static org.tincture.web.ReplyWriter.object;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSummary;
import org.tincture.Diagnostic;
import org.tincture.Rule;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.question.LoadedProblem;
import org.tincture.job.internal.run.Failure;
import org.tincture.job.internal.run.Outcome;

/** Holds colorings against a job's rules. It keeps the last job's problem, since moves by hand come one after another. */
final class Judge {
    /** Nobody reads more, and a move must be judged at once. */
    private static final int MOST_BREACHES = 500;

    private static final BigDecimal ANY_IMBALANCE = BigDecimal.valueOf(1_000_000);

    private @Nullable Kept kept;

    private record Kept(String jobText, Description job, LoadedProblem loaded, List<Diagnostic> notes) {}

    void review(Call call) throws IOException {
        Description job = call.job();
        // The limit that a share comes to is found by drawing.
        if (!job.has(Keys.MAX_IMBALANCE)
                && job.all(Keys.RULES).stream().anyMatch(rule -> rule.kind() == Rule.Kind.SIMILAR)) {
            call.reuse(job.without(Keys.KEEP).with(Keys.MAX_IMBALANCE, ANY_IMBALANCE));
        }
        ColoringProblem problem = new LoadedProblem(call.run()).problem();
        call.put("colors", problem.colors());
        problem.obstacle().ifPresent(obstacle -> call.fail(new Failure(Outcome.REFUTED, obstacle)));
    }

    void judge(Call call) throws IOException {
        LoadedProblem loaded = load(call);
        ColoringProblem problem = loaded.problem();
        int[] colors = Coloring.of(problem, call.coloring()).toArray();
        List<ReplyWriter.Annotated> breaches = annotated(problem.breaches(colors, loaded::colorName), false);
        breaches.addAll(annotated(problem.brokenWishes(colors, loaded::colorName), true));
        call.put("breaches", breaches);
        call.put("cost", problem.hasWishes() ? Optional.of(problem.cost(colors)) : Optional.empty());
        call.put("imbalance", problem.imbalance().map(imbalance -> imbalance.of(colors)));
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

    private static List<ReplyWriter.Annotated> annotated(Stream<Diagnostic> breaches, boolean isWish) {
        return breaches.limit(MOST_BREACHES)
                .map(breach -> new ReplyWriter.Annotated(
                        breach, object("isWish", isWish, "names", breach.names(), "colors", breach.colors())))
                .collect(Collectors.toCollection(ArrayList::new));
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
