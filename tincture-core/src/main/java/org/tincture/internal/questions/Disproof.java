package org.tincture.internal.questions;

import java.math.BigInteger;
import java.util.List;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.WorkBudget;

/**
 * Brings the proof of an exact count of 0 to sampling and to the search for a coloring, so that no question gives up on what a
 * count settles at once. Without constraints it is not needed, since there the methods that count also sample and find.
 */
final class Disproof implements Method {
    /** A problem that is solved within this much work pays nothing for it. */
    private static final long WAIT = 5 * Task.MILLISECOND;

    private final List<Method> counters;

    Disproof(List<Method> counters) {
        this.counters = counters;
    }

    @Override
    public String name() {
        return "counting";
    }

    @Override
    public boolean accepts(Instance instance) {
        return instance.hasConstraints();
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return new ShortCount<>(component);
    }

    @Override
    public Task<int[]> find(Instance component) {
        return new ShortCount<>(component);
    }

    /** The head start that exact counts get in a count. */
    private final class ShortCount<T> implements Task<T> {
        private final Race<BigInteger> race;
        private final Task<BigInteger> count;
        private long offered;

        ShortCount(Instance component) {
            race = Race.of(counters, component, Method::count);
            count = race.asTask();
        }

        @Override
        public Report<T> advance(long work, RunContext context) {
            if (offered < WAIT) {
                offered += Math.min(work, WAIT);
                return Report.notYet(0, Report.UNKNOWN);
            }
            try {
                Report<BigInteger> report = count.advance(work, context);
                if (report.state() == Report.State.IMPOSSIBLE || BigInteger.ZERO.equals(report.result())) {
                    return Report.impossible(report.work());
                }
                boolean isOver = report.state() == Report.State.ENDED || race.isOver(WorkBudget.HEAD_START);
                // It never yields a coloring, so it gets a full share only while no other method has hope either.
                return isOver ? Report.unfit(report.work(), "") : Report.notYet(report.work(), Report.HOPELESS);
            } catch (HeapTooSmallException tooSmall) {
                return Report.unfit(work, "");
            }
        }
    }
}
