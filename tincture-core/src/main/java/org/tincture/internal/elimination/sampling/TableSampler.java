package org.tincture.internal.elimination.sampling;

import java.util.function.Function;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.elimination.orders.EliminationTree;
import org.tincture.internal.elimination.orders.Filling;
import org.tincture.internal.elimination.orders.PlannedTask;
import org.tincture.internal.elimination.orders.Planner;
import org.tincture.internal.elimination.orders.StepPrice;
import org.tincture.internal.elimination.tables.Choice;
import org.tincture.internal.elimination.tables.ColorKinds;
import org.tincture.internal.elimination.tables.Join;
import org.tincture.internal.elimination.tables.TableForecast;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Task;

/** The finished tables of an instance that has a coloring, with a bound for each entry. Safe to share between threads. */
public final class TableSampler {
    private static final int BYTES_PER_STEP = 80;
    private static final int WORK_PER_VERTEX_DRAWN = 100;

    final ColorKinds kinds;
    final EliminationTree plan;
    final Ceilings ceilings;
    final int[][] terms; // by step, as TermRecorder groups them
    final long[][] bounds; // by step and entry

    private TableSampler(ColorKinds kinds, EliminationTree plan, Ceilings ceilings) {
        this.kinds = kinds;
        this.plan = plan;
        this.ceilings = ceilings;
        terms = new int[plan.steps()][];
        bounds = new long[plan.steps()][];
    }

    /** Builds the tables of a connected instance, in the best order that it finds. */
    public static Task<TableSampler> prepare(Instance component, Meter meter) {
        return prepare(component, price -> Planner.searching(component, price, false, meter), Ceilings.PRECISE, meter);
    }

    /** Builds the tables of any instance in this order of elimination, within {@link Task#MOST_BYTES}. */
    public static Task<TableSampler> prepare(Instance instance, int[] order) {
        return prepare(instance, order, Ceilings.PRECISE);
    }

    static Task<TableSampler> prepare(Instance instance, int[] order, Ceilings ceilings) {
        Meter meter = new Meter(Task.MOST_BYTES);
        return prepare(instance, price -> Planner.given(instance, order, price, meter), ceilings, meter);
    }

    private static Task<TableSampler> prepare(
            Instance instance, Function<StepPrice, Planner> plannerOf, Ceilings ceilings, Meter meter) {
        ColorKinds kinds = new ColorKinds(instance);
        return PlannedTask.withTrial(
                plannerOf.apply(new TableForecast(instance, kinds, 0)),
                plan -> new TableSampler(kinds, plan, ceilings).new Unfinished(instance, meter),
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
            sum += plan.separatorSize(step) == 0 ? Ceilings.ln(bounds[step][0]) : 0;
        }
        return sum;
    }

    /** A bound on the colorings that the term at this place in a step's row stands for. */
    long weight(int step, int term) {
        int[] row = terms[step];
        long weight = Ceilings.of(Choice.ways(row[term], kinds), 0);
        int at = term;
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
            weight = ceilings.times(weight, bounds[child][row[++at]]);
        }
        return weight;
    }

    private final class Unfinished implements Filling<TableSampler> {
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
                bounds[step][entry] = ceilings.sum(weights, count);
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
}
