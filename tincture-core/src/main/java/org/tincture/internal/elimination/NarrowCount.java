package org.tincture.internal.elimination;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.run.Watch;

/**
 * As much of a count as elimination can do: the number of colorings is that of {@code rest} times the factors.
 *
 * @param rest the components that were too wide, less their peeled vertices; empty if the factors are the whole count
 * @param refusal why there is a rest, if there is one
 */
public record NarrowCount(
        Factors factors, Instance rest, @Nullable OverBudgetException refusal) {
    /**
     * Counts each component that fits the budget. The watch hears how many vertices are eliminated.
     *
     * @throws HeapTooSmallException if the heap is too small for what the budget allows
     */
    public static NarrowCount of(Instance instance, Budget budget, Watch watch) {
        return HeapTooSmallException.guard(() -> count(instance, new Factors(), budget, watch));
    }

    /** Goes on with the rest under another budget. */
    public NarrowCount continued(Budget budget, Watch watch) {
        return HeapTooSmallException.guard(() -> count(rest, factors.copy(), budget, watch));
    }

    private static NarrowCount count(Instance instance, Factors factors, Budget budget, Watch watch) {
        Peeling peeling = new Peeling(instance, watch);
        peeling.forEachPower((open, vertices) -> factors.multiplyBy(BigInteger.valueOf(open), vertices));
        Core core = new Core(instance, peeling.core());
        Meter meter = new Meter(budget, watch, core.size());
        IntStream.Builder rest = IntStream.builder();
        OverBudgetException refusal = null;
        for (int[] vertices : core.components()) {
            try {
                factors.multiplyBy(countComponent(core.induced(vertices), meter), 1);
            } catch (OverBudgetException e) {
                Arrays.stream(vertices).forEach(rest);
                refusal = refusal == null ? e : refusal;
            }
            if (factors.isZero()) {
                return new NarrowCount(factors, core.induced(new int[0]), null);
            }
        }
        return new NarrowCount(factors, core.induced(rest.build().sorted().toArray()), refusal);
    }

    private static BigInteger countComponent(Instance component, Meter meter) {
        if (component.colors() == 2) {
            return BigInteger.valueOf(new TwoColorings(component).count());
        }
        long bytesBefore = meter.bytesLeft();
        try {
            return TableCounter.count(component, meter);
        } finally {
            meter.releaseTo(bytesBefore);
        }
    }
}
