package org.tincture.internal.method.trial;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.function.Supplier;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * Repeats a trial until it succeeds. It pauses only between trials, and reports the true work of failed ones alone, so
 * its reports say nothing about the coloring.
 */
public final class RejectionSampler implements Sampler {
    /** After this many times its cost, a forecast is more likely wrong than unlucky. */
    private static final int MOST_COSTS = 10;

    /** What a trial is charged on top of its own count. */
    private static final int WORK_PER_TRIAL = 10;

    private final Supplier<? extends Trial> trials;
    private final SuccessRate odds;

    public RejectionSampler(Supplier<? extends Trial> trials, SuccessRate odds) {
        this.trials = trials;
        this.odds = odds;
    }

    @Override
    public double cost() {
        return odds.cost();
    }

    @Override
    public Drawer newDrawer() {
        Trial trial = trials.get();
        return draws -> new Tries(trial, draws);
    }

    private final class Tries implements Task<ComponentSample> {
        private final Trial trial;
        private final Draws draws;
        private long spent;

        Tries(Trial trial, Draws draws) {
            this.trial = trial;
            this.draws = draws;
        }

        @Override
        public Report<ComponentSample> advance(long work, RunContext context) {
            trial.polling(context);
            long failed = 0;
            long nextPoll = MILLISECOND;
            do {
                long before = trial.work();
                if (trial.attempt(draws)) {
                    return Report.done(failed + odds.price(), ComponentSample.exactly(trial.colors()));
                }
                failed += WORK_PER_TRIAL + trial.work() - before;
                if (failed > nextPoll) {
                    nextPoll = failed + MILLISECOND;
                    context.check();
                }
            } while (failed < work);
            spent += failed;
            return spent > MOST_COSTS * cost()
                    ? Report.notYet(failed, Report.UNKNOWN, odds::accountOfFailure)
                    : Report.notYet(failed, cost(), odds::account);
        }
    }
}
