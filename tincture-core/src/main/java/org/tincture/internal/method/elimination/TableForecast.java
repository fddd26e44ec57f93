package org.tincture.internal.method.elimination;

import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;

/**
 * Guesses the work of each step of a plan, to choose among plans and to refuse hopeless ones early. It uses only
 * arithmetic that every JVM rounds alike, and has no bearing on any count or probability.
 */
final class TableForecast implements EliminationTree.StepPrice {
    private final Instance instance;
    private final int namedColors;
    private final long bitsPerVertex;
    private final long[] bits; // per step, the length of its table's numbers
    private final double[] partitions = new double[Bag.CAPACITY + 1]; // by their number of unnamed classes

    /** Each eliminated vertex lengthens the numbers in the tables by {@code bitsPerVertex}, which may be 0. */
    TableForecast(Instance instance, ColorKinds kinds, long bitsPerVertex) {
        this.instance = instance;
        this.bitsPerVertex = bitsPerVertex;
        namedColors = kinds.count() - 1;
        bits = new long[instance.size()];
    }

    @Override
    public double terms(EliminationTree plan, int step, Bag bag) {
        partitions[0] = 1;
        double entries = 1;
        double terms = 1;
        for (int at = 0; at < bag.size(); at++) {
            entries = terms;
            terms = extend(bag, at, plan.isPlain(step));
        }
        long length = bitsPerVertex;
        long workPerTerm = Join.workPerTerm(bag.size());
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
            // In a product tree a factor meets others of about its own length.
            long partner = Math.min(length, 2 * bits[child]);
            workPerTerm += 1 + Meter.multiplicationTerms(partner, bits[child]);
            length += bits[child];
        }
        bits[step] = entries > 1 ? length : 0; // the counter sets a table of one entry aside
        return terms * (workPerTerm + Meter.additionTerms(length));
    }

    /** Adds one position to the partitions, as if its earlier neighbors had independent classes. Returns how many. */
    private double extend(Bag bag, int at, boolean plain) {
        int neighbors = Long.bitCount(bag.neighbors(at) & ((1L << at) - 1));
        int listSize =
                plain ? instance.colors() : instance.lists().of(bag.vertex(at)).size();
        int named = plain ? 0 : namedColors;
        int mostUnnamed = instance.colors() - named;
        int top = Math.min(at, mostUnnamed);
        partitions[top + 1] = 0;
        double total = 0;
        for (int unnamed = top; unnamed >= 0; unnamed--) {
            int classes = named + unnamed;
            int fresh = unnamed < mostUnnamed ? 1 : 0;
            double allowed = partitions[unnamed] * Math.min(1, listSize / (double) (classes + fresh));
            double open = classes;
            for (int i = 0; i < neighbors && classes > 0; i++) {
                open -= open / classes;
            }
            partitions[unnamed + 1] += allowed * fresh;
            partitions[unnamed] = allowed * open;
            total += allowed * (open + fresh);
        }
        return Math.max(1, total);
    }
}
