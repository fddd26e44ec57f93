package org.tincture.internal.elimination;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.elimination.PeeledSampler.ComponentWalk;
import org.tincture.internal.elimination.counting.TableCounter;
import org.tincture.internal.elimination.sampling.TableSampler;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.Watch;

/**
 * Variable elimination over color partitions: exact counts and samples of narrow graphs, at any k. A draw takes linear
 * time. Counting and preparing throw {@link HeapTooSmallException} if the heap runs out.
 */
public final class Elimination implements Method {
    private static final int TWO_COLOR_WORK_PER_ITEM = 20;

    @Override
    public String name() {
        return "elimination";
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        Meter meter = new Meter(Task.MOST_BYTES);
        return new PeeledTask<Supplier<ComponentWalk>, Sampler>(
                component,
                meter,
                part -> walks(part, meter),
                (peeling, places, parts) ->
                        (work, watch) -> Report.done(0, new PeeledSampler(component.size(), peeling, places, parts)));
    }

    @Override
    public Task<BigInteger> count(Instance component) {
        return PeeledCount.of(
                component,
                (part, meter) -> part.colors() == 2
                        ? withTwoColors(part, two -> BigInteger.valueOf(two.count()))
                        : TableCounter.count(part, meter));
    }

    /** Any coloring will do, so here a heap that is too small only leaves the question to the other methods. */
    @Override
    public Task<int[]> find(Instance component) {
        Task<Sampler> tables = prepare(component);
        return (work, watch) -> {
            try {
                return tables.advance(work, watch).map(sampler -> anyColoring(sampler, watch));
            } catch (HeapTooSmallException tooSmall) {
                return Report.unfit(work, String.valueOf(tooSmall.getMessage()));
            }
        };
    }

    private static int[] anyColoring(Sampler sampler, Watch watch) {
        Report<Drawn> walk = sampler.newDrawer().start(BitDraws.seeded(0, 0)).advance(Long.MAX_VALUE, watch);
        return Objects.requireNonNull(walk.result()).colors();
    }

    private static Task<Supplier<ComponentWalk>> walks(Instance part, Meter meter) {
        if (part.colors() == 2) {
            return withTwoColors(part, two -> () -> two::draw);
        }
        Task<TableSampler> tables = TableSampler.prepare(part, meter);
        return (work, watch) -> tables.advance(work, watch).map(sampler -> () -> sampler.newWalk()::draw);
    }

    private static <T> Task<T> withTwoColors(Instance part, Function<TwoColorings, T> result) {
        return (work, watch) -> {
            TwoColorings two = new TwoColorings(part);
            long spent =
                    TWO_COLOR_WORK_PER_ITEM * ((long) part.size() + part.graph().edgeCount());
            return two.count() == 0 ? Report.impossible(spent) : Report.done(spent, result.apply(two));
        };
    }
}
