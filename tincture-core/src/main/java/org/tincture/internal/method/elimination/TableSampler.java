package org.tincture.internal.method.elimination;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.util.IntList;

/** The finished tables of an instance that has a coloring, with a bound for each entry. Safe to share between threads. */
public final class TableSampler {
    private static final int BYTES_PER_STEP = 80;

    final ColorKinds kinds;
    final EliminationTree plan;
    final UpperBounds rounding;
    final int[][] terms; // by step, grouped by entry
    final long[][] bounds; // by step and entry

    private TableSampler(ColorKinds kinds, EliminationTree plan, UpperBounds rounding) {
        this.kinds = kinds;
        this.plan = plan;
        this.rounding = rounding;
        terms = new int[plan.steps()][];
        bounds = new long[plan.steps()][];
    }

    /** Builds the tables of a connected instance, in the best order that it finds. */
    public static Task<TableSampler> prepare(Instance component, Meter meter) {
        return prepare(component, null, UpperBounds.PRECISE, meter);
    }

    /** Builds the tables of any instance in this order of elimination, within {@link Task#MOST_BYTES}. */
    public static Task<TableSampler> prepare(Instance instance, int[] order) {
        return prepare(instance, order, UpperBounds.PRECISE, new Meter(Task.MOST_BYTES));
    }

    static Task<TableSampler> prepare(Instance instance, int @Nullable [] order, UpperBounds rounding, Meter meter) {
        ColorKinds kinds = new ColorKinds(instance);
        TableForecast price = new TableForecast(instance, kinds, 0);
        Planner planner = order == null
                ? Planner.searching(instance, price, false, meter)
                : Planner.given(instance, order, price, meter);
        return new PlannedTask<>(
                planner, plan -> new TableSampler(kinds, plan, rounding).new Unfinished(instance, meter), true, meter);
    }

    /** Returns a new walk, which has the buffers that one thread needs. */
    public TableWalk newWalk() {
        return new TableWalk(this);
    }

    /**
     * The logarithm of the B for which an {@linkplain TableWalk#attempt attempt} gives each coloring with probability
     * exactly 1 / B. B is the count, rounded up by some parts in 10^8 for each vertex.
     */
    public double lnBound() {
        double sum = 0;
        for (int step = 0; step < plan.steps(); step++) {
            sum += plan.separatorSize(step) == 0 ? UpperBounds.ln(bounds[step][0]) : 0;
        }
        return sum;
    }

    /** A bound on the colorings that the term at this place in a step's row stands for. */
    long weight(int step, int term) {
        int[] row = terms[step];
        long weight = UpperBounds.of(Choice.ways(row[term], kinds), 0);
        int at = term;
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
            weight = rounding.times(weight, bounds[child][row[++at]]);
        }
        return weight;
    }

    private final class Unfinished implements PlannedTask.Tables<TableSampler>, Join.Terms {
        private final Meter meter;
        private final IntList recorded = new IntList(); // for each term of the step in hand its entry, then its row
        private final Join join;
        private final long[] weights = new long[plan.width() + kinds.count()];
        private int children;

        Unfinished(Instance instance, Meter meter) {
            this.meter = meter;
            join = new Join(instance, kinds, plan, this, meter);
        }

        @Override
        public boolean proceed(int step, long until) {
            children = plan.childCount(step);
            if (!join.proceed(step, until)) {
                return false;
            }
            int entries = join.entries();
            meter.hold(BYTES_PER_STEP + (long) Long.BYTES * entries + (long) Integer.BYTES * plan.separatorSize(step));
            terms[step] = grouped(entries);
            bounds[step] = new long[entries];
            for (int entry = 0; entry < entries; entry++) {
                int count = 0;
                for (int term = terms[step][entry]; term < terms[step][entry + 1]; term += 1 + children) {
                    weights[count++] = weight(step, term);
                }
                bounds[step][entry] = rounding.sum(weights, count);
            }
            return true;
        }

        @Override
        public boolean isEmpty() {
            return join.entries() == 0;
        }

        @Override
        public TableSampler result() {
            return TableSampler.this;
        }

        @Override
        public void add(int entry, int choice, int[] childEntries) {
            meter.hold((long) Integer.BYTES * (2 * children + 3));
            recorded.add(entry);
            recorded.add(choice);
            for (int child = 0; child < children; child++) {
                recorded.add(childEntries[child]);
            }
        }

        /**
         * The terms in one array. Those of entry e lie from {@code grouped[e]} up to {@code grouped[e + 1]}, each a row of its
         * {@link Choice} and then an entry of each child.
         */
        private int[] grouped(int entries) {
            meter.hold((long) Integer.BYTES * entries);
            meter.release((long) Integer.BYTES * recorded.size());
            int row = 1 + children;
            int[] grouped = new int[entries + 1 + recorded.size() / (row + 1) * row];
            grouped[0] = entries + 1;
            for (int at = 0; at < recorded.size(); at += row + 1) {
                grouped[recorded.get(at)] += row;
            }
            for (int entry = 1; entry <= entries; entry++) {
                grouped[entry] += grouped[entry - 1];
            }
            for (int at = 0; at < recorded.size(); at += row + 1) {
                int entry = recorded.get(at);
                grouped[entry] -= row;
                for (int i = 0; i < row; i++) {
                    grouped[grouped[entry] + i] = recorded.get(at + 1 + i);
                }
            }
            recorded.clear();
            return grouped;
        }
    }
}
