package org.tincture.internal.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.tincture.internal.graph.Instance;

/** Counts the colorings of one component, with a big integer for each entry. It drops each table once it is used. */
final class TableCounter implements Join.Terms {
    private static final long BYTES_PER_NUMBER = 64;

    private final Plan plan;
    private final Join join;
    private final IntFunction<BigInteger> waysOfFresh;
    private final Meter meter;
    private final List<List<BigInteger>> values; // by step and entry
    private final long[] bytesHeld; // by step
    private final ProductTree term;
    private final ProductTree result;
    private List<BigInteger> sums = List.of();
    private int step;

    private TableCounter(
            Instance component, ColorKinds kinds, long bitsPerVertex, IntFunction<BigInteger> ways, Meter meter) {
        this.meter = meter;
        waysOfFresh = ways;
        plan = Planner.choose(component, kinds, bitsPerVertex, meter);
        join = new Join(component, kinds, plan, meter);
        values = new ArrayList<>(Collections.nCopies(plan.steps(), List.of()));
        bytesHeld = new long[plan.steps()];
        term = new ProductTree(meter);
        result = new ProductTree(meter);
    }

    static BigInteger count(Instance component, Meter meter) {
        ColorKinds kinds = new ColorKinds(component);
        int bitsPerVertex = BigInteger.valueOf(component.colors() - 1L).bitLength();
        IntFunction<BigInteger> ways = fresh -> BigInteger.valueOf(Choice.ways(fresh, kinds));
        return new TableCounter(component, kinds, Math.max(1, bitsPerVertex - 1), ways, meter).run();
    }

    /** The count with 2^bits colors, for a component without lists that has more colors than vertices. */
    static BigInteger countWithPowerOfTwo(Instance component, int bits, Meter meter) {
        BigInteger colors = BigInteger.ONE.shiftLeft(bits);
        IntFunction<BigInteger> ways = fresh -> colors.subtract(BigInteger.valueOf(Choice.taken(fresh)));
        return new TableCounter(component, new ColorKinds(component), bits, ways, meter).run();
    }

    @Override
    public void add(int entry, int choice, int[] childEntries) {
        if (Choice.isFresh(choice)) {
            term.multiplyBy(waysOfFresh.apply(choice));
        }
        int at = 0;
        for (int child = plan.firstChild(step); child != Plan.NONE; child = plan.nextSibling(child)) {
            term.multiplyBy(values.get(child).get(childEntries[at++]));
        }
        BigInteger product = term.take();
        if (entry < sums.size()) {
            sums.set(entry, meter.add(sums.get(entry), product));
        } else {
            long bytes = BYTES_PER_NUMBER + product.bitLength() / Byte.SIZE;
            meter.hold(bytes);
            bytesHeld[step] += bytes;
            sums.add(product);
        }
    }

    private BigInteger run() {
        List<BigInteger> unit = List.of(BigInteger.ONE);
        for (step = 0; step < plan.steps(); step++) {
            sums = new ArrayList<>(2);
            int entries = join.eliminate(step, this);
            if (entries == 0) {
                return BigInteger.ZERO;
            }
            for (int child = plan.firstChild(step); child != Plan.NONE; child = plan.nextSibling(child)) {
                values.set(child, List.of());
                meter.release(bytesHeld[child]);
            }
            // A table of one entry is a factor of the whole count. Setting it aside keeps the later numbers short.
            if (entries == 1) {
                result.multiplyBy(sums.get(0));
            }
            values.set(step, entries == 1 ? unit : sums);
        }
        return result.take();
    }
}
