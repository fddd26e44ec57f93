package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import org.tincture.internal.constraint.Quota;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;

/**
 * When a race gives up. It is counted in work and never read from a clock, which keeps a result a function of its seed.
 *
 * @param base what a race gets, or a third of it if no task holds out any hope
 * @param reach past the base, a race goes on only while some forecast is at most this
 */
public record WorkBudget(double base, double reach) {
    /** For a user who gave no limit. */
    public static final WorkBudget USUAL = new WorkBudget(8 * SECOND, 20 * SECOND);

    /** For a count, which is one answer and so may take longer than each of many samples. */
    public static final WorkBudget THOROUGH = new WorkBudget(8 * SECOND, 90 * SECOND);

    /** What exact counts get before an estimate is considered. */
    public static final WorkBudget HEAD_START = new WorkBudget(400 * MILLISECOND, 2 * SECOND);

    /** Before a Markov chain takes over. */
    public static final WorkBudget SHORT = new WorkBudget(2 * SECOND, 3 * SECOND);

    /** For finding out whether some other number of colors would work. */
    public static final WorkBudget TRIAL = new WorkBudget(100 * MILLISECOND, 100 * MILLISECOND);

    /** For a run that a limit ends. */
    public static final WorkBudget ENDLESS = new WorkBudget(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    // For each vertex and edge, so that slow but linear work fits at any size.
    private static final int BASE_PER_UNIT = 100;
    private static final int REACH_PER_UNIT = 5_000;

    /** A task may be unlucky, or its forecast wrong, by this factor. */
    private static final int MOST_REACHES = 6;

    /** Beyond quotas an estimate rests on rare successes, and is seldom cheap. So an exact count may go on for longer. */
    static WorkBudget headStartOf(Instance component) {
        return component.constraints().stream().allMatch(Quota.class::isInstance)
                ? HEAD_START
                : new WorkBudget(HEAD_START.base, 5 * SECOND);
    }

    /** This budget, or an endless one if a timeout or an effort takes its place. */
    public WorkBudget unlessLimited(RunContext context) {
        return context.isLimited() ? ENDLESS : this;
    }

    public WorkBudget scaledTo(Instance instance) {
        double units = (double) instance.units();
        return new WorkBudget(base + BASE_PER_UNIT * units, reach + REACH_PER_UNIT * units);
    }

    /** What is left for the next component, where several share one budget. */
    public WorkBudget less(double spent) {
        return new WorkBudget(Math.max(0, base - spent), Math.max(0, reach - spent));
    }

    public WorkBudget doubled() {
        return new WorkBudget(2 * base, 2 * reach);
    }

    boolean isOver(long spent, double forecast) {
        boolean isHopeless = forecast > Race.AGES && spent > base / 3;
        return isHopeless || (spent > base && (forecast > reach || spent > base + MOST_REACHES * reach));
    }
}
