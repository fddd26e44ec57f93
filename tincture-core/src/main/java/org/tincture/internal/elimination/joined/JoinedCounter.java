package org.tincture.internal.elimination.joined;

import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.budget.ProductTree;
import org.tincture.internal.elimination.orders.Bag;
import org.tincture.internal.elimination.orders.EliminationTree;
import org.tincture.internal.elimination.orders.Filling;
import org.tincture.internal.elimination.orders.PlannedTask;
import org.tincture.internal.elimination.orders.Planner;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Task;

/**
 * Counts by the expansion of Fortuin and Kasteleyn: a sum over sets of edges, with a sign for each edge and a factor k
 * for each component. A table says which vertices of the separator the chosen edges join. On a planar graph only
 * partitions that do not cross arise, whatever k is.
 */
public final class JoinedCounter implements Filling<BigInteger> {
    private static final int TERMS_PER_STEP = 8;
    private static final long[] SINGLETONS = LongStream.range(0, Bag.CAPACITY).toArray();

    private final EliminationTree plan;
    private final Meter meter;
    private final Bag bag;
    private final JoinedBlocks blocks;
    private final EdgeChoices choices;
    private final @Nullable SignedTable[] tables; // by step, until the parent has used it
    private final ProductTree result;
    private final long[] childLabels = new long[Bag.CAPACITY];
    private int currentStep = EliminationTree.NONE;

    // A step multiplies its children into a table over the bag, one by one, and then takes its vertex out.
    private int child;
    private SignedTable source;
    private SignedTable target;
    private long cursor;

    private JoinedCounter(Instance component, EliminationTree plan, BigInteger colors, Meter meter) {
        this.plan = plan;
        this.meter = meter;
        bag = new Bag(component.graph());
        blocks = new JoinedBlocks(bag);
        choices = new EdgeChoices(bag, blocks, colors, meter);
        tables = new SignedTable[plan.steps()];
        result = new ProductTree(meter);
        source = new SignedTable(0, meter);
        target = source;
    }

    /** Whether these tables can be the smaller ones: there are no lists, and not too many edges for a planar graph. */
    public static boolean suits(Instance component) {
        return component.lists().isFree() && component.graph().edgeCount() <= 3L * component.size();
    }

    /** Counts a connected graph with this many colors, whatever lists the instance has. */
    public static Task<BigInteger> count(Instance component, BigInteger colors, Meter meter) {
        Planner planner = Planner.searching(component, new JoinedForecast(component.size(), colors), true, meter);
        return PlannedTask.withoutTrial(planner, plan -> new JoinedCounter(component, plan, colors, meter), meter);
    }

    @Override
    public boolean proceed(int step, long until) {
        if (step != currentStep) {
            begin(step);
        }
        while (child != EliminationTree.NONE) {
            SignedTable factor = Objects.requireNonNull(tables[child]);
            for (; cursor < (long) source.size() * factor.size(); cursor++) {
                if (meter.spent() >= until) {
                    return false;
                }
                multiply((int) (cursor / factor.size()), factor, (int) (cursor % factor.size()));
            }
            factor.release();
            tables[child] = null;
            startPhase(plan.nextSibling(child));
        }
        for (; cursor < source.size(); cursor++) {
            if (meter.spent() >= until) {
                return false;
            }
            blocks.load(source, (int) cursor);
            choices.addTerms(source.value((int) cursor), target);
        }
        source.release();
        // A table of one entry is a factor of the whole count. Setting it aside keeps the later numbers short.
        if (target.size() == 1) {
            result.multiplyBy(target.takeFactor());
        }
        tables[step] = target;
        return true;
    }

    @Override
    public boolean isEmpty() {
        return target.size() == 0;
    }

    @Override
    public BigInteger result() {
        return result.take();
    }

    private void begin(int step) {
        meter.spendTerms(TERMS_PER_STEP);
        currentStep = step;
        plan.fill(bag, step);
        source = new SignedTable(0, meter);
        target = new SignedTable(bag.size(), meter);
        target.add(SINGLETONS, BigInteger.ONE);
        startPhase(plan.firstChild(step));
    }

    private void startPhase(int nextChild) {
        child = nextChild;
        cursor = 0;
        source.release();
        source = target;
        target = new SignedTable(child == EliminationTree.NONE ? bag.size() - 1 : bag.size(), meter);
    }

    private void multiply(int entry, SignedTable factor, int factorEntry) {
        meter.spendTerms(1);
        blocks.load(source, entry);
        factor.readLabels(factorEntry, childLabels);
        for (int i = 0; i < plan.separatorSize(child); i++) {
            if (childLabels[i] != i && !blocks.join(positionOf(i), positionOf((int) childLabels[i]))) {
                return;
            }
        }
        target.add(blocks.labels, meter.multiply(source.value(entry), factor.value(factorEntry)));
    }

    private int positionOf(int inChild) {
        return bag.positionOf(plan.separator(child, inChild));
    }
}
