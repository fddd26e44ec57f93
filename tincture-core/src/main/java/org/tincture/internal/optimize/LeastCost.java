package org.tincture.internal.optimize;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.util.BitDraws;

/**
 * Looks for the valid coloring of least cost. A fixed number of {@link Searcher}s work in rounds, and hear of each other only
 * between those, so the threads change nothing but the time. Beside them the methods look for any coloring, or a proof
 * that there is none; once there is one, {@link CostBound} and {@link ExactOptimum} raise the lower bound.
 */
public final class LeastCost {
    /** For a user who gave no limit. */
    private static final long USUAL_EFFORT = 12 * SECOND;

    private static final int SEARCHERS = 4;

    /** The share of the effort that is kept for exact work. */
    private static final double EXACT_SHARE = 0.2;

    /** Within so many units of the bound, half the searchers keep to the colors that a cheaper coloring can have. */
    private static final int NEAR = 2;

    private static final long FIRST_SLICE = MILLISECOND;
    private static final long LONGEST_SLICE = 50 * MILLISECOND;

    /** Under rules, annealing is on its own for so long, which is often enough. On few vertices the methods soon catch up. */
    private static final long HEAD_START = 500 * MILLISECOND;

    private static final int FEW_VERTICES = 64;

    private final Instance instance;
    private final Wishes wishes;
    private final long seed;
    private final RunContext context;
    private final long effort;
    private final List<Searcher> searchers = new ArrayList<>();
    private final ExactOptimum exact;
    private @Nullable WitnessSearch methods;
    private int @Nullable [] witness;
    private boolean haveMethodsEnded;
    private boolean isImpossible;
    private CostBound.@Nullable Result bound;
    private long narrowedAt = Long.MAX_VALUE;
    private boolean timedOut;
    private int @Nullable [] best;
    private long cost = Long.MAX_VALUE;
    private long low;
    private long spent;

    /** Every vertex has a color in its list. It uses the streams of the seed from 1 on. */
    public LeastCost(Instance instance, Wishes wishes, long seed, RunContext context) {
        this.instance = instance;
        this.wishes = wishes;
        this.seed = seed;
        this.context = context.uncounted();
        boolean hasEffort = context.effort().limit() > 0;
        effort = hasEffort ? context.effort().limit() : context.timeout() > 0 ? Long.MAX_VALUE : USUAL_EFFORT;
        long exactWork = (long) (EXACT_SHARE * (hasEffort ? effort : Math.max(USUAL_EFFORT, 2 * context.timeout())));
        exact = new ExactOptimum(instance, wishes, exactWork, BitDraws.seeded(seed, 1));
        low = wishes.vertices().length == 0
                ? wishes.cost(new int[0], instance.colors())
                : wishes.leastCost(instance.colors());
    }

    /** Works until the best is proved, a limit is reached, or no coloring can cost as little as is wanted. */
    public void run(long wanted, int threads) {
        try {
            for (long slice = FIRST_SLICE; !isImpossible && low <= wanted; slice = Math.min(2 * slice, LONGEST_SLICE)) {
                List<LongSupplier> turns = turns(slice);
                if (turns.isEmpty() || spent >= effort) {
                    timedOut = !turns.isEmpty() && context.isLimited();
                    break;
                }
                spent += Parallel.advance(turns, threads, slice, this::take);
                gather();
                context.check();
                tighten();
                boolean isByClock = effort == Long.MAX_VALUE;
                long total = isByClock ? context.timeout() : effort;
                context.progress(Math.min(total, isByClock ? System.nanoTime() - context.started() : spent), total);
            }
        } catch (TimeUp timeUp) {
            timedOut = true;
        }
    }

    /** A turn that the clock cuts short has still found what it has. */
    private long take(LongSupplier turn) {
        try {
            return turn.getAsLong();
        } catch (TimeUp timeUp) {
            return 0;
        }
    }

    /** The work of the next round. None of it changes what another part reads. */
    private List<LongSupplier> turns(long slice) {
        List<LongSupplier> turns = new ArrayList<>();
        boolean anneals = instance.size() > 0
                && (instance.hasConstraints() || !wishes.all().isEmpty());
        if (best == null && !haveMethodsEnded && spent >= headStart()) {
            turns.add(() -> askMethods(2 * slice));
        } else if (best != null && exact.isGoing(cost, low)) {
            turns.add(() -> exact.advance(cost, low, 2 * slice, context));
        }
        while (anneals && searchers.size() < SEARCHERS) {
            int number = searchers.size();
            searchers.add(new Searcher(instance, wishes, plan(), number % 2 == 1, BitDraws.seeded(seed, 2L + number)));
        }
        for (Searcher searcher : cost > low ? searchers : List.<Searcher>of()) {
            if (!searcher.isPlanDone() || best == null || effort == Long.MAX_VALUE) {
                turns.add(() -> searcher.advance(slice, low, best, context));
            }
        }
        return turns;
    }

    private long headStart() {
        long wanted = instance.size() <= FEW_VERTICES ? FIRST_SLICE : HEAD_START;
        return instance.hasConstraints() ? Math.min(wanted, effort / 4) : 0;
    }

    /** The work that each searcher plans for. With a timeout it goes on after that. */
    private long plan() {
        long all = effort == Long.MAX_VALUE ? Math.min(USUAL_EFFORT, context.timeout()) : effort;
        return wishes.all().isEmpty() ? 0 : (long) ((1 - EXACT_SHARE) * all / SEARCHERS);
    }

    private long askMethods(long work) {
        methods = methods != null ? methods : new WitnessSearch(instance, Methods.ALL);
        long before = methods.spent();
        try {
            while (witness == null && methods.spent() - before < work) {
                witness = methods.step(context.silent());
            }
        } catch (Impossible proved) {
            isImpossible = true;
        } catch (Stalled | HeapTooSmallException unsettled) {
            haveMethodsEnded = true;
        }
        return methods.spent() - before;
    }

    private void gather() {
        for (Searcher searcher : searchers) {
            if (searcher.annealing.hasReached(cost - 1)) {
                best = searcher.annealing.best();
                cost = searcher.annealing.bestCost();
            }
        }
        for (int[] found : Arrays.asList(witness, exact.drawn)) {
            long own = found == null ? Long.MAX_VALUE : wishes.cost(found, instance.colors());
            if (own < cost || (exact.isUniform && found != null)) {
                best = found;
                cost = own;
            }
        }
        witness = null;
        exact.drawn = null;
        methods = best == null ? methods : null;
        low = Math.max(low, exact.low);
    }

    private void tighten() {
        if (best == null || cost <= low) {
            return;
        }
        bound = bound != null ? bound : CostBound.of(instance, wishes, cost, context);
        low = Math.max(low, bound.low());
        if (cost > low && cost - low <= NEAR * wishes.unit() && cost < narrowedAt) {
            narrowedAt = cost;
            Lists lists = bound.listsFor().apply(cost - 1);
            for (int number = 1; number < searchers.size() && !lists.equals(instance.lists()); number += 2) {
                searchers.get(number).confine(lists);
            }
        }
    }

    /** The cheapest valid coloring that was found, if any was. */
    public int @Nullable [] best() {
        return best;
    }

    /** The colors that came nearest to keeping the rules, if annealing has run. */
    public int @Nullable [] nearest() {
        return searchers.stream()
                .map(searcher -> searcher.annealing)
                .filter(annealing -> annealing.work() > 0)
                .reduce((first, second) -> second.bestExcess() < first.bestExcess() ? second : first)
                .map(annealing -> annealing.best())
                .orElse(null);
    }

    /** No valid coloring costs less. */
    public long low() {
        return low;
    }

    /** Whether the best was drawn uniformly among all of the least cost. */
    public boolean isUniform() {
        return exact.isUniform;
    }

    /** Whether it is proved that no coloring keeps the rules. */
    public boolean isImpossible() {
        return isImpossible;
    }

    /** Whether the caller's timeout or effort ended the work. */
    public boolean timedOut() {
        return timedOut;
    }
}
