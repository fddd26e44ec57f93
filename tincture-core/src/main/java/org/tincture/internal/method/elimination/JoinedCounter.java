package org.tincture.internal.method.elimination;

import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.util.ProductTree;

/**
 * Counts by the expansion of Fortuin and Kasteleyn: a sum over sets of edges, with a sign for each edge and a factor k
 * for each component. A table says which vertices of the separator the chosen edges join. On a planar graph only
 * partitions that do not cross arise, whatever k is.
 */
public final class JoinedCounter implements PlannedTask.Tables<BigInteger> {
    private static final int TERMS_PER_STEP = 8;
    private static final long[] SINGLETONS = LongStream.range(0, Bag.CAPACITY).toArray();

    private final EliminationTree plan;
    private final Meter meter;
    private final Bag bag;
    private final JoinedBlocks blocks;
    private final BigInteger colors;
    private final @Nullable SignedTable[] tables; // by step, until the parent has used it
    private final ProductTree result;
    private final long[] labels = new long[Bag.CAPACITY];
    private final long[] adjacentBlocks = new long[Bag.CAPACITY];
    private int adjacentCount;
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
        this.colors = colors;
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
        return new PlannedTask<>(planner, plan -> new JoinedCounter(component, plan, colors, meter), false, meter);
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
            eliminate(source.value((int) cursor));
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
        factor.readLabels(factorEntry, labels);
        for (int i = 0; i < plan.separatorSize(child); i++) {
            if (labels[i] != i && !blocks.join(positionOf(i), positionOf((int) labels[i]))) {
                return;
            }
        }
        target.add(blocks.labels, meter.multiply(source.value(entry), factor.value(factorEntry)));
    }

    private int positionOf(int inChild) {
        return bag.positionOf(plan.separator(child, inChild));
    }

    /**
     * Takes the last vertex out of the partition in hand, which has this value, summing over every choice among its
     * edges. Several edges to one block act as one, since the signs of their choices that are not empty add up to −1.
     */
    private void eliminate(BigInteger value) {
        int last = bag.size() - 1;
        adjacentCount = 0;
        for (long rest = bag.neighbors(last); rest != 0; rest &= ~adjacentBlocks[adjacentCount++]) {
            adjacentBlocks[adjacentCount] = blocks.blockOf(Long.numberOfTrailingZeros(rest));
        }
        long own = blocks.blockOf(last) & ~(1L << last);
        // Alone, the vertex is a finished block, or hangs on one other; all of that leaves the partition as it is.
        BigInteger ways = own == 0 ? colors.subtract(BigInteger.valueOf(adjacentCount)) : BigInteger.ONE;
        if (ways.signum() != 0) {
            target.add(blocks.labels, meter.multiply(value, ways));
        }
        joinMore(0, own, value.negate());
    }

    /** Adds a term for each set of adjacent blocks, from this one on, that can be joined to those so far. */
    private void joinMore(int from, long joined, BigInteger term) {
        long excluded = blocks.neighborsOf(joined);
        for (int i = from; i < adjacentCount; i++) {
            if ((adjacentBlocks[i] & excluded) == 0) {
                long larger = joined | adjacentBlocks[i];
                if (joined != 0) {
                    System.arraycopy(blocks.labels, 0, labels, 0, bag.size());
                    JoinedBlocks.label(larger, labels);
                    target.add(labels, term);
                }
                joinMore(i + 1, larger, term.negate());
            }
        }
    }

    /** Guesses the price of each step as if the graph were planar. It has no bearing on any count. */
    private static final class JoinedForecast implements EliminationTree.StepPrice {
        /** About the share of the partitions that do not cross which keep the ends of one more edge apart. */
        private static final double KEPT_PER_EDGE = 0.74;

        /** The choices among a vertex's edges cannot be paused. */
        private static final int MOST_EDGES = 16;

        private final long bitsPerVertex;
        private final double[] entries; // by step
        private final long[] bits; // by step, the length of its table's numbers

        JoinedForecast(int vertices, BigInteger colors) {
            bitsPerVertex = Math.max(1, colors.bitLength() - 1);
            entries = new double[vertices];
            bits = new long[vertices];
        }

        @Override
        public double terms(EliminationTree plan, int step, Bag bag) {
            int edges = Long.bitCount(bag.neighbors(bag.size() - 1));
            if (edges > MOST_EDGES) {
                return Double.POSITIVE_INFINITY;
            }
            double most = uncrossed(bag, bag.size());
            double size = 1;
            double terms = 0;
            long length = 0;
            for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
                terms += size
                        * entries[child]
                        * (2 + Meter.multiplicationTerms(length, bits[child]) * Long.signum(length));
                size = Math.min(most, size * entries[child]);
                length += bits[child];
            }
            length += bitsPerVertex;
            double choices = size * (1 << edges);
            entries[step] = Math.min(uncrossed(bag, bag.size() - 1), Math.max(1, choices - edges));
            bits[step] = entries[step] > 1 ? length : 0;
            return terms
                    + choices * (1 + Meter.additionTerms(length))
                    + size * Meter.multiplicationTerms(length, bitsPerVertex);
        }

        /** Catalan's number for the first positions of the bag, less the partitions that join neighbors. */
        private static double uncrossed(Bag bag, int positions) {
            double count = 1;
            for (int at = 0; at < positions; at++) {
                count *= (4 * at + 2) / (at + 2.0);
                for (int edge = Long.bitCount(bag.neighbors(at) & ((1L << at) - 1)); edge > 0; edge--) {
                    count *= KEPT_PER_EDGE;
                }
            }
            return Math.max(1, count);
        }
    }
}
