package org.tincture.internal.method.elimination;

import java.util.function.Function;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.elimination.orders.EliminationTree;
import org.tincture.internal.method.elimination.orders.PlannedTask;
import org.tincture.internal.method.elimination.orders.Planner;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.util.IntList;

/** The finished tables of an instance that has a coloring, with a bound for each entry. Safe to share between threads. */
public final class TableSampler {
    private static final int BYTES_PER_STEP = 80;
    private static final int WORK_PER_VERTEX_DRAWN = 100;

    final ColorKinds kinds;
    final EliminationTree plan;
    final UpperBounds rounding;
    final int[][] terms; // by step, as TermRecorder groups them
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
        return prepare(
                component, price -> Planner.searching(component, price, false, meter), UpperBounds.PRECISE, meter);
    }

    /** Builds the tables of any instance in this order of elimination, within {@link Task#MOST_BYTES}. */
    public static Task<TableSampler> prepare(Instance instance, int[] order) {
        return prepare(instance, order, UpperBounds.PRECISE);
    }

    static Task<TableSampler> prepare(Instance instance, int[] order, UpperBounds rounding) {
        Meter meter = new Meter(Task.MOST_BYTES);
        return prepare(instance, price -> Planner.given(instance, order, price, meter), rounding, meter);
    }

    private static Task<TableSampler> prepare(
            Instance instance,
            Function<EliminationTree.StepPrice, Planner> plannerOf,
            UpperBounds rounding,
            Meter meter) {
        ColorKinds kinds = new ColorKinds(instance);
        return PlannedTask.withTrial(
                plannerOf.apply(new TableForecast(instance, kinds, 0)),
                plan -> new TableSampler(kinds, plan, rounding).new Unfinished(instance, meter),
                meter);
    }

    /** Returns a new walk, which has the buffers that one thread needs. */
    public TableWalk newWalk() {
        return new TableWalk(this);
    }

    /** A fixed price for one whole walk. */
    public long walkWork() {
        return (long) WORK_PER_VERTEX_DRAWN * plan.steps();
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

    private final class Unfinished implements PlannedTask.Tables<TableSampler> {
        private final Meter meter;
        private final TermRecorder recorder;
        private final Join join;
        private final long[] weights = new long[plan.width() + kinds.count()];

        Unfinished(Instance instance, Meter meter) {
            this.meter = meter;
            recorder = new TermRecorder(meter);
            join = new Join(instance, kinds, plan, recorder, meter);
        }

        @Override
        public boolean proceed(int step, long until) {
            int children = plan.childCount(step);
            recorder.expect(children);
            if (!join.proceed(step, until)) {
                return false;
            }
            int entries = join.entries();
            meter.hold(BYTES_PER_STEP + (long) Long.BYTES * entries + (long) Integer.BYTES * plan.separatorSize(step));
            terms[step] = recorder.grouped(entries);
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
    }

    /** Keeps the terms of one step at a time, and groups them by entry. */
    private static final class TermRecorder implements Join.Terms {
        private final IntList recorded = new IntList(); // for each term its entry, then its row
        private final Meter meter;
        private int children;

        TermRecorder(Meter meter) {
            this.meter = meter;
        }

        /** Says how many children the step in hand has. */
        void expect(int childCount) {
            children = childCount;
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
         * The terms in one array. Those of entry e lie from {@code terms[e]} up to {@code terms[e + 1]}, each a row of its
         * {@link Choice} and then an entry of each child.
         */
        int[] grouped(int entries) {
            meter.hold((long) Integer.BYTES * entries);
            meter.release((long) Integer.BYTES * recorded.size());
            int row = 1 + children;
            int[] terms = new int[entries + 1 + recorded.size() / (row + 1) * row];
            terms[0] = entries + 1;
            for (int at = 0; at < recorded.size(); at += row + 1) {
                terms[recorded.get(at)] += row;
            }
            for (int entry = 1; entry <= entries; entry++) {
                terms[entry] += terms[entry - 1];
            }
            for (int at = 0; at < recorded.size(); at += row + 1) {
                int entry = recorded.get(at);
                terms[entry] -= row;
                for (int i = 0; i < row; i++) {
                    terms[terms[entry] + i] = recorded.get(at + 1 + i);
                }
            }
            recorded.clear();
            return terms;
        }
    }
}
