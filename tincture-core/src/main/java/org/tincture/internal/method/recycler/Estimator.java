package org.tincture.internal.method.recycler;

import java.util.Arrays;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;

/**
 * Estimates a count as the product of the ratios of all vertices. Pilot runs of growing size settle how many passes are
 * needed, and the result comes from fresh ones, so that the choice of their number does not bias it.
 */
final class Estimator implements Estimation {
    private static final int[] WARM_UP = {1, 8, 32};

    static final int WARM_UP_PASSES = Arrays.stream(WARM_UP).sum();

    /** The nanoseconds of a unit of the recycler's work, with its share of the measuring. */
    static final int WORK_PER_UNIT = 5;

    /** Pilots grow by at most this factor, until the last is about this many times smaller than the main run. */
    private static final int PILOT_RATIO = 12;

    // The interval rests on the central limit theorem, so small instances, where it is cheap, get passes to spare.
    private static final int LEAST_PASSES = 64;
    private static final int PLENTY_OF_PASSES = 2048;
    private static final int CHEAP_WORK = 1 << 19;

    // Every share of a split run repeats the pilots, so they stop growing once they give a good variance.
    private static final int AMPLE_PILOT = 512;
    private static final int CHEAP_PILOT_WORK = 1 << 25;

    private final PassRunner runner;
    private final long amplePilot;
    private final long leastPasses;
    private int warmUps;
    private long earlierWork;
    private RatioSums current;
    private RatioSums previous;

    Estimator(OrderedInstance ordered, EstimateRequest request) {
        Instance instance = ordered.instance();
        runner = new PassRunner(ordered, request);
        long items = instance.units();
        leastPasses = Math.max(LEAST_PASSES, Math.min(PLENTY_OF_PASSES, CHEAP_WORK / items));
        amplePilot = Math.max(AMPLE_PILOT, CHEAP_PILOT_WORK / items);
        double[] ones = new double[instance.size()];
        Arrays.fill(ones, 1);
        current = new RatioSums(ones);
        previous = current;
    }

    /**
     * Goes on with the first pilots for about this many passes, and returns whether they are done. After a stall it can
     * be called again, and then repeats the same passes with a larger budget, so that a quick pass is never preferred.
     */
    boolean warmUp(long passes, RunContext context) {
        if (current.passes() == WARM_UP[warmUps]) {
            warmUps++;
            startStage();
        }
        long wholeBlocks = Math.max(1, passes / runner.blockSize) * runner.blockSize;
        try {
            runner.run(current, Math.min(wholeBlocks, WARM_UP[warmUps] - current.passes()), leastPasses, context);
        } catch (PassWorker.Stalled stalled) {
            runner.budget = runner.budget.after(stalled.work);
            throw stalled;
        }
        return current.passes() == WARM_UP[WARM_UP.length - 1];
    }

    /** The work of all the passes so far. */
    long work() {
        return WORK_PER_UNIT * (earlierWork + current.work());
    }

    /** The mean work of the passes so far, or 0. */
    long workPerPass() {
        RatioSums latest = current.passes() > 0 ? current : previous;
        return WORK_PER_UNIT * latest.work() / Math.max(1, latest.passes());
    }

    long leastPasses() {
        return leastPasses;
    }

    boolean givesInterval() {
        return current.givesInterval() || previous.givesInterval();
    }

    @Override
    public double cost() {
        return workPerPass() * Math.max((double) leastPasses, current.passes() < 2 ? 0 : runner.passesNeeded(current));
    }

    /** The context hears of passes, whose total is revised as the pilots finish. */
    @Override
    public Estimate run(RunContext context) {
        try {
            MainRun main = plan(context);
            main.runShare(1, 1, context);
            return main.finish(context);
        } catch (PassWorker.Stalled stalled) {
            throw stalled.ofEstimation();
        } catch (TimeUp timeUp) {
            RatioSums larger = current.givesInterval() && current.passes() > previous.passes() ? current : previous;
            if (!larger.givesInterval()) {
                throw timeUp;
            }
            return runner.estimateFrom(larger);
        }
    }

    /** Three standard errors of the last pilot's variance are added, so that the run seldom has to be lengthened. */
    MainRun plan(RunContext context) {
        runner.budget = context.isLimited()
                ? PassWorker.Budget.within(context.effort())
                : PassWorker.Budget.LAST.plus(runner.budget);
        context.check();
        double needed = runner.passesNeeded(current);
        while (needed > 2.0 * PILOT_RATIO * current.passes() && current.passes() < amplePilot) {
            long passes = Math.min(
                    amplePilot, (long) Math.min(needed / PILOT_RATIO, (double) PILOT_RATIO * current.passes()));
            startStage();
            try {
                runner.run(current, passes, (long) needed, context);
            } catch (PassWorker.Stalled stalled) {
                throw stalled.ofEstimation();
            }
            needed = runner.passesNeeded(current);
        }
        long passes = Math.max(leastPasses, (long) (needed * (1 + 3 * Math.sqrt(2.0 / current.passes()))));
        double largestDeviation = current.largestEffect(runner.ratios::range);
        startStage();
        current = current.associative(passes, largestDeviation);
        return new MainRun(runner, current, passes);
    }

    private void startStage() {
        earlierWork += current.work();
        previous = current;
        current = current.successor();
    }
}
