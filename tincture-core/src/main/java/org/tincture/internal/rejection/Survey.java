package org.tincture.internal.rejection;

import static org.tincture.internal.method.Task.MILLISECOND;

import org.tincture.internal.random.BitDraws;
import org.tincture.internal.random.Draws;
import org.tincture.internal.rejection.step.Course;
import org.tincture.internal.run.Watch;
import org.tincture.internal.trial.Odds;
import org.tincture.internal.trial.Weights;

/** A course, and what some runs of it with a fixed stream say of the count and of the work of a trial. */
record Survey(Course course, Weights weights, double trialWork, long work) {
    private static final int MOST_RUNS = 2048;
    private static final int ENOUGH_EFFECTIVE_RUNS = 12;
    private static final long MOST_WORK = 10 * MILLISECOND;

    static Survey of(Course course, Watch watch) {
        Course.Runner runner = course.newRunner();
        Draws draws = BitDraws.seeded(2, 0);
        Weights weights = new Weights();
        do {
            watch.check();
            weights.add(runner.lnWeight(draws));
        } while (weights.effectiveSize() < ENOUGH_EFFECTIVE_RUNS
                && weights.count() < MOST_RUNS
                && runner.work() < MOST_WORK);
        return new Survey(course, weights, runner.trialWork() / weights.count(), runner.work());
    }

    /** The logarithm of the work of a sample, but for a term that all courses share: that of the count. */
    double lnScore() {
        return course.lnBound() + StrictMath.log(trialWork);
    }

    /** If no run reached a coloring, the guess is that there is one. */
    Odds odds() {
        double lnTrials = Math.max(0, course.lnBound() - Math.max(0, weights.lnMean()));
        return new Odds(lnTrials, trialWork, work / weights.count(), weights.effectiveSize() > 0);
    }
}
