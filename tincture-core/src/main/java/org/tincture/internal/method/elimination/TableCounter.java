package org.tincture.internal.method.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.util.ProductTree;

/** Counts the colorings of one component, with a big integer for each entry. It drops each table once it is used. */
public final class TableCounter implements PlannedTask.Tables<BigInteger> {
    /** More than a sampler gets, since the price of a number is a generous one. */
    public static final long MOST_BYTES = 1L << 30;

    private static final long BYTES_PER_NUMBER = 64;
    private static final List<BigInteger> UNIT = List.of(BigInteger.ONE);

    private final EliminationTree plan;
    private final Join join;
    private final IntFunction<BigInteger> waysOfFresh;
    private final Meter meter;
    private final List<List<BigInteger>> values; // by step and entry
    private final long[] bytesHeld; // by step
    private final ProductTree term;
    private final ProductTree result;
    private List<BigInteger> sums = new ArrayList<>(2);
    private int step;

    private TableCounter(
            Instance component, ColorKinds kinds, EliminationTree plan, IntFunction<BigInteger> ways, Meter meter) {
        this.meter = meter;
        this.plan = plan;
        waysOfFresh = ways;
        join = new Join(component, kinds, plan, this::add, meter);
        values = new ArrayList<>(Collections.nCopies(plan.steps(), List.of()));
        bytesHeld = new long[plan.steps()];
        term = new ProductTree(meter);
        result = new ProductTree(meter);
    }

    /** Counts a connected instance. */
    public static Task<BigInteger> count(Instance component, Meter meter) {
        ColorKinds kinds = new ColorKinds(component);
        int bitsPerVertex = BigInteger.valueOf(component.colors() - 1L).bitLength();
        IntFunction<BigInteger> ways = fresh -> BigInteger.valueOf(Choice.ways(fresh, kinds));
        return task(component, kinds, Math.max(1, bitsPerVertex - 1), ways, meter);
    }

    /** The count with 2^bits colors, for a component without lists that has more colors than vertices. */
    public static Task<BigInteger> countWithPowerOfTwo(Instance component, int bits, Meter meter) {
        BigInteger colors = BigInteger.ONE.shiftLeft(bits);
        IntFunction<BigInteger> ways = fresh -> colors.subtract(BigInteger.valueOf(Choice.taken(fresh)));
        return task(component, new ColorKinds(component), bits, ways, meter);
    }

    private static Task<BigInteger> task(
            Instance component, ColorKinds kinds, int bitsPerVertex, IntFunction<BigInteger> ways, Meter meter) {
        Planner planner = Planner.searching(component, new TableForecast(component, kinds, bitsPerVertex), true, meter);
        return new PlannedTask<>(planner, plan -> new TableCounter(component, kinds, plan, ways, meter), true, meter);
    }

    @Override
    public boolean proceed(int nextStep, long until) {
        step = nextStep;
        if (!join.proceed(step, until)) {
            return false;
        }
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
            values.set(child, List.of());
            meter.release(bytesHeld[child]);
        }
        // A table of one entry is a factor of the whole count. Setting it aside keeps the later numbers short.
        if (sums.size() == 1) {
            result.multiplyBy(sums.get(0));
            meter.release(bytesHeld[step]);
            bytesHeld[step] = 0;
        }
        values.set(step, sums.size() == 1 ? UNIT : sums);
        sums = new ArrayList<>(2);
        return true;
    }

    @Override
    public boolean isEmpty() {
        return join.entries() == 0;
    }

    @Override
    public BigInteger result() {
        return result.take();
    }

    private void add(int entry, int choice, int[] childEntries) {
        if (Choice.isFresh(choice)) {
            term.multiplyBy(waysOfFresh.apply(choice));
        }
        int at = 0;
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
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
}
