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
    static final int WORK_PER_UNIT = 3;

    /** Pilots grow by at most this factor, until the last is about this many times smaller than the main run. */
    private static final int PILOT_RATIO = 12;

    // The interval rests on the central limit theorem, so small instances, where it is cheap, get passes to spare.
    private static final int LEAST_PASSES = 64;
    private static final int PLENTY_OF_PASSES = 2048;
    private static final int CHEAP_WORK = 1 << 19;

    private static final double MOST_PASSES = 1e17;

    private final Request request;
    private final VertexRatios ratios;
    private final Crew crew;
    private final double target;
    private final long leastPasses;
    private PassPatience patience = PassPatience.FIRST;
    private int warmUps;
    private long earlierWork;
    private Tally current;
    private Tally previous;

    Estimator(OrderedInstance ordered, Request request) {
        this.request = request;
        Instance instance = ordered.instance();
        ratios = new VertexRatios(instance);
        crew = new Crew(() -> new Passes(ordered, ratios, Passes.RESTART_WORK), instance.size(), request);
        target = StrictMath.log1p(request.error());
        long items = (long) instance.size() + instance.graph().edgeCount();
        leastPasses = Math.max(LEAST_PASSES, Math.min(PLENTY_OF_PASSES, CHEAP_WORK / items));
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
        long wholeBlocks = Math.max(1, passes / crew.blockSize()) * crew.blockSize();
        try {
            crew.run(current, Math.min(wholeBlocks, WARM_UP[warmUps] - current.passes()), leastPasses, patience, watch);
        } catch (PassStalled stalled) {
            patience = patience.after(stalled.work);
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
        return workPerPass() * Math.max((double) leastPasses, current.passes() < 2 ? 0 : passesNeeded());
    }

    /** The watch hears of passes, whose total is revised as the pilots finish. */
    @Override
    public Estimate run(Watch watch) {
        patience = request.hasTimeout() ? PassPatience.UNLIMITED : PassPatience.LAST.plus(patience);
        try {
            watch.check();
            runPilots(watch);
            runMain(watch);
            return estimateFrom(current);
        } catch (PassStalled stalled) {
            throw new Stalled(String.valueOf(stalled.getMessage()));
        } catch (TimeUp timeUp) {
            Tally larger = current.givesInterval() && current.passes() > previous.passes() ? current : previous;
            if (!larger.givesInterval()) {
                throw timeUp;
            }
            return estimateFrom(larger);
        }
    }

    private void runPilots(Watch watch) {
        for (double needed = passesNeeded(); needed > 2.0 * PILOT_RATIO * current.passes(); needed = passesNeeded()) {
            runStage(
                    (long) Math.min(needed / PILOT_RATIO, (double) PILOT_RATIO * current.passes()),
                    (long) needed,
                    watch);
        }
    }

    /** Two standard errors of the pilot's variance are added, so that the main run seldom has to be lengthened. */
    private void runMain(Watch watch) {
        double margin = 1 + 2 * StrictMath.sqrt(2.0 / current.passes());
        runStage(Math.max(leastPasses, (long) (margin * passesNeeded())), 0, watch);
        while (!current.givesInterval() || spread(current).halfWidth(current.passes()) > target) {
            long missing = (long) Math.min(passesNeeded() - current.passes(), (double) current.passes());
            crew.run(current, Math.max(0, missing) + current.passes() / 16, 0, patience, watch);
        }
    }

    private void runStage(long passes, long later, Watch watch) {
        startStage();
        crew.run(current, passes, later, patience, watch);
    }

    private void startStage() {
        earlierWork += current.work();
        previous = current;
        current = current.successor();
    }

    private double passesNeeded() {
        return Math.min(MOST_PASSES, spread(current).passesFor(target));
    }

    private Spread spread(Tally tally) {
        return Spread.of(tally, ratios, request.confidence());
    }

    private Estimate estimateFrom(Tally tally) {
        double halfWidth = spread(tally).halfWidth(tally.passes());
        return new Estimate(tally.ln(), halfWidth, tally.passes(), halfWidth > target);
    }
}
