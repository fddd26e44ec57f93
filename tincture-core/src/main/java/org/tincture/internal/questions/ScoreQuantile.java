package org.tincture.internal.questions;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.rerandomization.Allocation;
import org.tincture.internal.method.rerandomization.Rerandomization;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.Effort;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.ExactCounts;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Sample;
import org.tincture.internal.schedule.SampleScheduler;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;

/**
 * Finds the imbalance that keeps a share of the colorings that keep all other rules: from a list of them if there are few, and
 * otherwise from a pilot. The result depends on the instance and the share alone.
 */
public final class ScoreQuantile {
    /** Up to renaming, if every color is used and they are alike. */
    private static final int MOST_LISTED = 1_500_000;

    /** Of so many allocations, far too many have the right total sizes, so that counting those would be a waste. */
    private static final int LN_SURELY_TOO_MANY = 50;

    private static final int MOST_COLLECTED = 5000;
    private static final double LISTING_WORK = 2.0 * SECOND;

    // A pilot goes on until its share has so many draws, for each of these amounts of work.
    private static final int[] DRAWS_KEPT = {1000, 100, 30, 10};
    private static final long[] WORK = {150 * MILLISECOND, 3 * SECOND, 15 * SECOND, 60 * SECOND};

    private static final int SECONDS_FOR_A_DRAW = 20;

    /** If allocations keep the other rules so seldom that each takes this work, a table may be faster. */
    private static final long SLOWEST_DRAW = 10 * MILLISECOND;

    private static final int TRIES_PER_POLL = 64;
    private static final int PILOT_SEED = 8;
    private static final int LEAST_DIGITS = 6;

    /** Where the scores came from. */
    public enum Source {
        LIST,
        EXACT_DRAWS,
        CHAIN
    }

    /** The imbalance, and how many of the colorings that were seen have at most that. */
    public record Result(BigDecimal imbalance, BigInteger kept, BigInteger seen, Source source) {}

    private final Instance instance;
    private final Instance others;
    private final Similar similar;
    private final BigDecimal share;
    private final RunContext context;

    // The scores so far, less those above the limit, which are too large to matter.
    private long[] scores = new long[4 * DRAWS_KEPT[0]];
    private int size;
    private long limit = Similar.UNBOUNDED;
    private long seen;
    private Source source = Source.EXACT_DRAWS;

    /** The instance has the constraint, whose bound plays no part. */
    private ScoreQuantile(Instance instance, BigDecimal share, RunContext context) {
        this.instance = instance;
        this.share = share;
        this.context = context;
        similar = Objects.requireNonNull(Similar.among(instance.constraints()));
        others = new Instance(
                instance.graph(),
                instance.lists(),
                instance.constraints().stream()
                        .filter(each -> !(each instanceof Similar))
                        .toList(),
                instance.cliques());
    }

    /**
     * For an instance with one {@link Similar}.
     *
     * @throws Impossible if the other rules leave no coloring
     * @throws Stalled if no method draws the pilot
     * @throws OverBudgetException if the share is too small for a pilot
     */
    public static Result find(Instance given, BigDecimal share, RunContext context) {
        Instance instance = Pins.propagate(given);
        Allocation fast = Rerandomization.forScores(instance).orElse(null);
        boolean areMany = fast != null && fast.lnAssignments() > LN_SURELY_TOO_MANY;
        Result listed = areMany ? null : new ScoreQuantile(instance, share, context).byListing();
        return listed != null ? listed : new ScoreQuantile(instance, share, context).byPilot(fast);
    }

    private @Nullable Result byListing() {
        QuickProofs.check(others, context);
        boolean upToRenaming =
                instance.areColorsAlike() && !others.constraints().stream().allMatch(Constraint::allowsEmptyBlocks);
        BigInteger renamings = Factors.factorial(upToRenaming ? Math.min(others.colors(), others.size()) : 0);
        double ln = lnCount() - Factors.ln(renamings);
        if (ln > Maths.log(MOST_LISTED)) {
            return null;
        }
        boolean areFew = ln > -1 && ln < Maths.log(MOST_COLLECTED);
        if (!list(upToRenaming, areFew ? LISTING_WORK / 20 : LISTING_WORK)) {
            if (!areFew) {
                return null;
            }
            collect(Maths.round(Maths.exp(ln)), upToRenaming);
        }
        if (seen == 0) {
            throw Impossible.counted(null);
        }
        source = Source.LIST;
        return result(renamings);
    }

    /** Returns whether it has listed all. */
    private boolean list(boolean upToRenaming, double work) {
        Enumeration listing =
                new Enumeration(others, upToRenaming, Methods.ALL, WorkBudget.HEAD_START, context).within(work);
        try {
            for (int[] colors = listing.next(); colors != null; colors = listing.next()) {
                if (seen == MOST_LISTED) {
                    return false;
                }
                add(similar.score(colors));
            }
            return true;
        } catch (Stalled stalled) {
            context.check();
            return false;
        }
    }

    /** Draws until it has met all. Under tight rules, a table does that much sooner than a search lists them. */
    private void collect(long count, boolean upToRenaming) {
        SampleScheduler.Worker worker = new SampleScheduler(OrderedInstance.of(others), Methods.AUTOMATIC).newWorker();
        Set<String> met = new LinkedHashSet<>();
        int[] colors = new int[others.size()];
        size = 0;
        seen = 0;
        for (long number = 1; seen < count; number++) {
            context.check();
            Arrays.setAll(
                    colors, worker.draw(number, BitDraws.seeded(PILOT_SEED, number), WorkBudget.USUAL, context)::color);
            if (upToRenaming) {
                ColorClasses.renameByFirstUse(colors);
            }
            if (met.add(Arrays.toString(colors))) {
                add(similar.score(colors));
            }
        }
    }

    /** The logarithm of the number of colorings, or NaN if that is not quickly found. */
    private double lnCount() {
        ExactCounts counts = new ExactCounts(others, part -> Race.of(Methods.ALL, part, Method::count), context);
        try {
            counts.countEach((part, spent) -> WorkBudget.TRIAL.less((double) spent), context);
            return counts.factors().ln();
        } catch (Stalled stalled) {
            context.check();
            return Double.NaN;
        }
    }

    private Result byPilot(@Nullable Allocation fast) {
        Draws draws = BitDraws.seeded(PILOT_SEED, 0);
        for (long tries = 0;
                fast != null && fast.work() < SLOWEST_DRAW * (seen + 20) && isWanted(fast.work());
                tries++) {
            if (tries % TRIES_PER_POLL == 0) {
                context.check();
            }
            if (fast.draw(draws)) {
                addDrawn(fast.score(limit));
            }
        }
        if (fast == null || isWanted(fast.work())) {
            drawByAnyMethod();
        }
        return result(BigInteger.ONE);
    }

    private void drawByAnyMethod() {
        MethodSet methods = Methods.AUTOMATIC.withApproximate(Methods.approximate(PILOT_SEED, 1));
        SampleScheduler.Worker worker = new SampleScheduler(OrderedInstance.of(others), methods).newWorker();
        RunContext limited = context.withEffort(SECONDS_FOR_A_DRAW);
        Effort all = limited.withOwnEffort().effort();
        int[] colors = new int[others.size()];
        for (long number = 1; isWanted(all.limit() - all.left()); number++) {
            context.check();
            Draws draws = BitDraws.seeded(PILOT_SEED, number);
            Sample sample = worker.draw(number, draws, WorkBudget.ENDLESS, limited.withOwnEffort());
            Arrays.setAll(colors, sample::color);
            addDrawn(similar.score(colors));
            source = sample.mixing() != null ? Source.CHAIN : source;
            all.absorb(sample.effort());
            all.spend((10L + similar.dimensions()) * similar.members().length);
        }
    }

    private boolean isWanted(long work) {
        double kept = seen * share.doubleValue();
        for (int i = 0; i < WORK.length; i++) {
            if (work < WORK[i]) {
                return kept < DRAWS_KEPT[i];
            }
        }
        if (kept < DRAWS_KEPT[WORK.length - 1]) {
            throw new OverBudgetException("the share is too small for a pilot");
        }
        return false;
    }

    private void addDrawn(long score) {
        if (size == scores.length) {
            Arrays.sort(scores);
            limit = similar.tiesUpTo(scores[DRAWS_KEPT[0]], others.colors());
            size = countUpTo(limit);
            scores = Arrays.copyOf(scores, 2 * size);
        }
        add(score);
    }

    private void add(long score) {
        seen++;
        if (score <= limit) {
            scores = size < scores.length ? scores : Arrays.copyOf(scores, 2 * size);
            scores[size++] = score;
        }
    }

    /**
     * The imbalance is rounded up to a few digits, and to more where a list shows that those would let a worse coloring in.
     *
     * @param renamings how many colorings each score stands for
     */
    private Result result(BigInteger renamings) {
        Arrays.sort(scores, 0, size);
        int rank = share.multiply(BigDecimal.valueOf(seen))
                .setScale(0, RoundingMode.CEILING)
                .intValueExact();
        int kept = countUpTo(similar.tiesUpTo(scores[rank - 1], others.colors()));
        for (int digits = LEAST_DIGITS; ; digits++) {
            BigDecimal imbalance =
                    similar.imbalance(scores[kept - 1]).round(new MathContext(digits, RoundingMode.CEILING));
            if (source != Source.LIST || countUpTo(similar.boundFor(imbalance)) == kept) {
                return new Result(
                        imbalance.stripTrailingZeros(),
                        renamings.multiply(BigInteger.valueOf(kept)),
                        renamings.multiply(BigInteger.valueOf(seen)),
                        source);
            }
        }
    }

    /** The scores must be sorted. */
    private int countUpTo(long score) {
        int count = 0;
        while (count < size && scores[count] <= score) {
            count++;
        }
        return count;
    }
}
