package org.tincture.internal.estimate;

import java.util.Arrays;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Request;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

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

    private final Crew crew;
    private final long amplePilot;
    private final long leastPasses;
    private int warmUps;
    private long earlierWork;
    private Tally current;
    private Tally previous;

    Estimator(OrderedInstance ordered, Request request) {
        Instance instance = ordered.instance();
        crew = new Crew(ordered, request);
        long items = (long) instance.size() + instance.graph().edgeCount();
        leastPasses = Math.max(LEAST_PASSES, Math.min(PLENTY_OF_PASSES, CHEAP_WORK / items));
        amplePilot = Math.max(AMPLE_PILOT, CHEAP_PILOT_WORK / items);
        double[] ones = new double[instance.size()];
        Arrays.fill(ones, 1);
        current = new Tally(ones);
        previous = current;
    }

    /**
     * Goes on with the first pilots for about this many passes, and returns whether they are done. After a stall it can
     * be called again, and then repeats the same passes with more patience, so that a quick pass is never preferred.
     */
    boolean warmUp(long passes, Watch watch) {
        if (current.passes() == WARM_UP[warmUps]) {
            warmUps++;
            startStage();
        }
        long wholeBlocks = Math.max(1, passes / crew.blockSize) * crew.blockSize;
        try {
            crew.run(current, Math.min(wholeBlocks, WARM_UP[warmUps] - current.passes()), leastPasses, watch);
        } catch (PassStalled stalled) {
            crew.patience = crew.patience.after(stalled.work);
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
        Tally latest = current.passes() > 0 ? current : previous;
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
        return workPerPass() * Math.max((double) leastPasses, current.passes() < 2 ? 0 : crew.passesNeeded(current));
    }

    /** The watch hears of passes, whose total is revised as the pilots finish. */
    @Override
    public Estimate run(Watch watch) {
        try {
            MainRun main = plan(watch);
            main.runShare(1, 1, watch);
            return main.finish(watch);
        } catch (PassStalled stalled) {
            throw stalled.ofEstimation();
        } catch (TimeUp timeUp) {
            Tally larger = current.givesInterval() && current.passes() > previous.passes() ? current : previous;
            if (!larger.givesInterval()) {
                throw timeUp;
            }
            return crew.estimateFrom(larger);
        }
    }

    /** Three standard errors of the last pilot's variance are added, so that the run seldom has to be lengthened. */
    MainRun plan(Watch watch) {
        crew.patience = crew.request.hasTimeout() ? PassPatience.UNLIMITED : PassPatience.LAST.plus(crew.patience);
        watch.check();
        double needed = crew.passesNeeded(current);
        while (needed > 2.0 * PILOT_RATIO * current.passes() && current.passes() < amplePilot) {
            long passes = Math.min(
                    amplePilot, (long) Math.min(needed / PILOT_RATIO, (double) PILOT_RATIO * current.passes()));
            startStage();
            try {
                crew.run(current, passes, (long) needed, watch);
            } catch (PassStalled stalled) {
                throw stalled.ofEstimation();
            }
            needed = crew.passesNeeded(current);
        }
        long passes = Math.max(leastPasses, (long) (needed * (1 + 3 * StrictMath.sqrt(2.0 / current.passes()))));
        double largestDeviation = current.largestEffect(crew.ratios::range);
        startStage();
        current = current.associative(passes, largestDeviation);
        return new MainRun(crew, current, passes);
    }

    private void startStage() {
        earlierWork += current.work();
        previous = current;
        current = current.successor();
    }
}
