package org.tincture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.ScoreQuantile;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Stalled;

/**
 * The balance score of a problem that has {@link Rule#similar}, and its limit. Safe to share between threads.
 *
 * <p>The columns become standardized covariates. The <em>imbalance</em> of a coloring is the sum, over the colors, of the
 * color's size times the squared length of its mean vector. For two colors and the default metric, that is the Mahalanobis
 * distance of Morgan and Rubin (2012).
 *
 * <p>If the rule keeps a share, the limit is worked out once, when it is first needed, and outside the timeout or effort of
 * any question. It depends on the problem alone. It is the exact quantile where the colorings can be listed, and otherwise
 * that of a pilot with a fixed stream. Either way, a sample is exactly uniform among the colorings within the limit.
 */
public final class Imbalance {
    private final SimilarRule unbounded;
    private final int colors;

    /** With the constraint still unbounded; null if the other rules are known to leave no coloring. */
    private final @Nullable Instance instance;

    private final Lazy<Settled> settled = Lazy.kept(this::settle);

    private record Settled(SimilarRule clause, @Nullable Diagnostic note) {}

    private Imbalance(SimilarRule unbounded, @Nullable Instance instance, int colors) {
        this.unbounded = unbounded;
        this.instance = instance;
        this.colors = colors;
    }

    /** Null if no clause is about one. */
    static @Nullable Imbalance among(List<Clause> clauses, @Nullable Instance instance, int colors) {
        for (Clause clause : clauses) {
            if (clause instanceof SimilarRule similar) {
                return new Imbalance(similar, instance, colors);
            }
        }
        return null;
    }

    /**
     * Returns the imbalance of a color for each item, to about six digits. The coloring need not keep the rules.
     *
     * @throws IllegalArgumentException unless it has one of the colors for each item
     */
    public BigDecimal of(int[] coloring) {
        if (coloring.length != unbounded.constraint().members().length
                || Arrays.stream(coloring).anyMatch(color -> color < 1 || color > colors)) {
            throw new RefusedException(
                    "color-count", "an imbalance needs one of the colors 1 to ", colors, " for each item");
        }
        return clause().imbalanceOf(coloring);
    }

    /**
     * Returns the largest imbalance that is allowed. {@link Similarity#atMost} with it gives the same colorings, and the
     * same sample for a seed.
     *
     * @throws GaveUpException if no method can draw the pilot, or the share is too small for one
     */
    public BigDecimal limit() {
        return clause().limit();
    }

    /** Does what {@link #limit()} does, and gives up if it is not found in this time. */
    public BigDecimal limit(Duration timeout) {
        return settled(RunContext.NONE.withTimeout(timeout).start()).clause().limit();
    }

    /** Returns how the limit was found, if the rule keeps a share of the colorings, and there are any. */
    public Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(settled(RunContext.NONE).note());
    }

    /** The clauses with the bound. */
    List<Clause> bounded(List<Clause> open) {
        return open.stream()
                .map(each -> each instanceof SimilarRule ? clause() : each)
                .toList();
    }

    private SimilarRule clause() {
        return settled(RunContext.NONE).clause();
    }

    /** The instance with the bound. */
    Instance bounded(Instance open) {
        long bound = clause().constraint().bound();
        List<Constraint> constraints = open.constraints().stream()
                .map(each -> each instanceof Similar similar ? similar.withBound(bound) : each)
                .toList();
        return new Instance(open.graph(), open.lists(), constraints, open.cliques());
    }

    private Settled settled(RunContext context) {
        try {
            return settled.get(context);
        } catch (Stalled | TimeUp | OverBudgetException | HeapTooSmallException failure) {
            boolean timedOut = context.isClockPast(1);
            String why = timedOut
                    ? "the time ran out"
                    : failure instanceof OverBudgetException
                            ? "a pilot would take too long"
                            : "no method drew the colorings for a pilot";
            Diagnostic said = Diagnostic.error("no-quantile", "gave up on finding the best balanced ", share(), " for ")
                    .and(
                            unbounded.rule(),
                            ": ",
                            why,
                            "; keep a larger share, or set the limit with ",
                            Remedy.give(Settings.MAX_IMBALANCE));
            throw new GaveUpException(said, timedOut, OptionalInt.empty(), 0);
        }
    }

    private Settled settle(RunContext context) {
        Similarity wanted = unbounded.rule().similarity().orElseThrow();
        if (wanted.share().isEmpty() || instance == null || instance.size() == 0) {
            return new Settled(unbounded.atMost(wanted.maxImbalance().orElse(unbounded.limit())), null);
        }
        // The worst of a pilot is not the worst of all.
        if (wanted.share().get().compareTo(BigDecimal.ONE) == 0) {
            return new Settled(unbounded.atMost(unbounded.limit()), null);
        }
        try {
            ScoreQuantile.Result found =
                    ScoreQuantile.find(instance, wanted.share().get(), context);
            return new Settled(unbounded.atMost(found.imbalance()), note(found));
        } catch (Impossible none) {
            return new Settled(unbounded.atMost(unbounded.limit()), null);
        }
    }

    private Diagnostic note(ScoreQuantile.Result found) {
        boolean isExact = found.source() == ScoreQuantile.Source.LIST;
        String seen = isExact
                ? "all " + grouped(found.seen()) + " colorings"
                : grouped(found.seen()) + " draws in a pilot"
                        + (found.source() == ScoreQuantile.Source.CHAIN ? " by the Markov chain" : "");
        return Diagnostic.note(isExact ? "exact-quantile" : "pilot-quantile", "the best balanced ", share(), " is ")
                .and(Remedy.give(Settings.MAX_IMBALANCE, found.imbalance().toPlainString()))
                .and(", which keeps ", grouped(found.kept()), " of ", seen);
    }

    /** A browser's formatter takes no big integer. */
    private static String grouped(BigInteger count) {
        StringBuilder digits = new StringBuilder(count.toString());
        for (int place = digits.length() - 3; place > 0; place -= 3) {
            digits.insert(place, ',');
        }
        return digits.toString();
    }

    private String share() {
        return Similarity.percent(
                unbounded.rule().similarity().orElseThrow().share().orElse(BigDecimal.ONE));
    }
}
