package org.tincture.internal.chain.anneal;

import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.SideBySide;
import org.tincture.internal.run.Watch;

/** Cools ever more slowly, until runs end at proper colorings with about equal weights. */
public final class AnnealingPilots implements Task<Estimation> {
    private static final int RUNS = 16;
    private static final int LEAST_PROPER_RUNS = 13;

    /**
     * Variances of the logarithm of a run's weight, which fall as 1 / steps.
     *
     * @param pilot what a pilot must reach
     * @param aim what the estimate's own runs are slowed down to
     */
    private record Standard(double pilot, double aim) {}

    private static final Standard STRICT = new Standard(1.5, 0.4);

    /** For runs so long that the strict standard would leave the user with nothing. */
    private static final Standard THRIFTY = new Standard(6, 0.9);

    private static final long LONG_RUN = 400 * MILLISECOND;

    private static final double MOST_GROWTH = 6;

    /** Quick runs are not trusted: slower ones cost next to nothing, and notice more. */
    private static final long LEAST_RUN_WORK = MILLISECOND / 2;

    private static final long FIRST_STREAM = 0xc4a2L << 48;

    private final Instance instance;
    private final Request request;
    private final List<Descent> runs = new ArrayList<>();
    private Cooling cooling;
    private long streams;
    private double forecast = Report.UNKNOWN;
    private String account = "annealing had not yet reached a proper coloring";

    public AnnealingPilots(Instance instance, Request request) {
        this.instance = instance;
        this.request = request;
        cooling = Cooling.hasty(instance);
    }

    @Override
    public Report<Estimation> advance(long work, Watch watch) {
        long spent = 0;
        do {
            while (runs.size() < RUNS) {
                watch.check();
                runs.add(new Descent(instance, cooling, BitDraws.seeded(request.seed(), FIRST_STREAM + streams++)));
            }
            List<Descent> going = runs.stream().filter(run -> !run.isOver()).toList();
            long each = 1 + (work - spent) / going.size();
            spent += SideBySide.advance(going, request.threads(), each, run -> run.advance(each, watch));
            if (runs.stream().allMatch(Descent::isOver) && concludePilot()) {
                return Report.done(spent, estimation());
            }
        } while (spent < work);
        return Report.notYet(spent, forecast, () -> account);
    }

    /** Returns whether the pilot will do, and otherwise sets up a slower one. */
    private boolean concludePilot() {
        long proper = runs.stream().filter(Descent::endedProper).count();
        double variance = variance();
        if (proper >= LEAST_PROPER_RUNS && variance <= standard().pilot() && runWork() >= LEAST_RUN_WORK) {
            return true;
        }
        account = proper == 0
                ? "annealing reached no proper coloring, which does not prove that there is none"
                : "the weights of the annealing runs were too uneven to trust";
        forecast = RUNS * runWork() * Math.max(2, variance);
        cooling = cooling.learnedFrom(runs).slower(Math.max(2, Math.min(MOST_GROWTH, variance)));
        runs.clear();
        return false;
    }

    private Estimation estimation() {
        double variance = variance();
        double slowing = Math.max(1, variance / standard().aim());
        return new AnnealedEstimation(
                instance, cooling.slower(slowing), request, runWork() * slowing, variance / slowing);
    }

    private Standard standard() {
        boolean wouldBeLong = runWork() * variance() / STRICT.aim() > LONG_RUN;
        return wouldBeLong && runs.stream().allMatch(Descent::endedProper) ? THRIFTY : STRICT;
    }

    private double variance() {
        return Moments.variance(runs.stream().mapToDouble(Descent::lnWeight).toArray());
    }

    private double runWork() {
        return (double) runs.stream().mapToLong(Descent::work).sum() / RUNS;
    }
}
