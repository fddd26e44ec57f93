package org.tincture.internal.estimate;

import java.util.Arrays;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.plan.Allowance;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/**
 * Estimates a count as the product of the ratios of all vertices. Pilot runs of growing size settle how many passes are
 * needed, and the result comes from fresh ones, so that the choice of their number does not bias it.
 */
public final class Estimator {
    private static final int[] WARM_UP = {1, 8, 32};

    /** Pilots grow by at most this factor, until the last is about this many times smaller than the main run. */
    private static final int PILOT_RATIO = 12;

    // The interval rests on the central limit theorem, so small instances, where it is cheap, get passes to spare.
    private static final int LEAST_PASSES = 64;
    private static final int PLENTY_OF_PASSES = 2048;
    private static final int CHEAP_WORK = 1 << 19;

    private static final double MOST_PASSES = 1e17;

    private final Request request;
    private final Ratios ratios;
    private final Crew crew;
    private final double target;
    private final long leastPasses;
    private Tally current;
    private Tally previous;

    private Estimator(OrderedInstance ordered, Request request, Allowance allowance, Watch watch) {
        this.request = request;
        Instance instance = ordered.instance();
        ratios = new Ratios(instance);
        crew = new Crew(
                () -> new Passes(ordered, ratios, Passes.PATIENCE, allowance, watch), instance.size(), request, watch);
        target = StrictMath.log1p(request.error());
        long items = (long) instance.size() + instance.graph().edgeCount();
        leastPasses = Math.max(LEAST_PASSES, Math.min(PLENTY_OF_PASSES, CHEAP_WORK / items));
        double[] ones = new double[instance.size()];
        Arrays.fill(ones, 1);
        current = new Tally(ones);
        previous = current;
    }

    /**
     * Estimates the count of an instance that has a vertex, and a color in every list. The watch hears of passes, whose
     * total is revised as the pilots finish.
     *
     * @throws StalledException if a pass uses up the allowance
     * @throws TimeUp if the time runs out before there is any interval
     */
    public static Estimate estimate(OrderedInstance ordered, Request request, Allowance allowance, Watch watch) {
        return new Estimator(ordered, request, allowance, watch).run();
    }

    private Estimate run() {
        try {
            runPilots();
            runMain();
            return estimateFrom(current);
        } catch (TimeUp timeUp) {
            Tally larger = current.givesInterval() && current.passes() > previous.passes() ? current : previous;
            if (!larger.givesInterval()) {
                throw timeUp;
            }
            return estimateFrom(larger);
        }
    }

    private void runPilots() {
        for (int passes : WARM_UP) {
            runStage(passes, leastPasses);
        }
        for (double needed = passesNeeded(); needed > 2.0 * PILOT_RATIO * current.passes(); needed = passesNeeded()) {
            runStage((long) Math.min(needed / PILOT_RATIO, (double) PILOT_RATIO * current.passes()), (long) needed);
        }
    }

    /** Two standard errors of the pilot's variance are added, so that the main run seldom has to be lengthened. */
    private void runMain() {
        double margin = 1 + 2 * StrictMath.sqrt(2.0 / current.passes());
        runStage(Math.max(leastPasses, (long) (margin * passesNeeded())), 0);
        while (!current.givesInterval() || spread(current).halfWidth(current.passes()) > target) {
            long missing = (long) Math.min(passesNeeded() - current.passes(), (double) current.passes());
            crew.run(current, Math.max(0, missing) + current.passes() / 16, 0);
        }
    }

    private void runStage(long passes, long later) {
        if (current.passes() > 0) {
            previous = current;
            current = current.successor();
        }
        crew.run(current, passes, later);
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
