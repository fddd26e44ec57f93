package org.tincture.internal.method.chain;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.stats.Moments;
import org.tincture.internal.util.BitDraws;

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
    private final EstimateRequest request;
    private final List<AnnealingRun> runs = new ArrayList<>();
    private CoolingSchedule cooling;
    private long streams;
    private double forecast = Report.UNKNOWN;
    private String account = "annealing had not yet reached a proper coloring";

    public AnnealingPilots(Instance instance, EstimateRequest request) {
        this.instance = instance;
        this.request = request;
        cooling = CoolingSchedule.hasty(instance);
    }

    @Override
    public Report<Estimation> advance(long work, RunContext context) {
        long spent = 0;
        do {
            while (runs.size() < RUNS) {
                context.check();
                runs.add(
                        new AnnealingRun(instance, cooling, BitDraws.seeded(request.seed(), FIRST_STREAM + streams++)));
            }
            List<AnnealingRun> going =
                    runs.stream().filter(run -> !run.isOver()).toList();
            long each = 1 + (work - spent) / going.size();
            spent += Parallel.advance(going, request.threads(), each, run -> run.advance(each, context));
            if (runs.stream().allMatch(AnnealingRun::isOver) && concludePilot()) {
                return Report.done(spent, estimation(context.isLimited()));
            }
        } while (spent < work);
        return Report.notYet(spent, forecast, () -> Account.of(account));
    }

    /** Returns whether the pilot will do, and otherwise sets up a slower one. */
    private boolean concludePilot() {
        long proper = runs.stream().filter(AnnealingRun::endedProper).count();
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

    private Estimation estimation(boolean isLimited) {
        double variance = variance();
        double slowing = Math.max(1, variance / standard().aim());
        return new AnnealedEstimation(
                instance, cooling.slower(slowing), request, runWork() * slowing, variance / slowing, isLimited);
    }

    private Standard standard() {
        boolean wouldBeLong = runWork() * variance() / STRICT.aim() > LONG_RUN;
        return wouldBeLong && runs.stream().allMatch(AnnealingRun::endedProper) ? THRIFTY : STRICT;
    }

    private double variance() {
        return Moments.variance(
                runs.stream().mapToDouble(AnnealingRun::lnWeight).toArray());
    }

    private double runWork() {
        return (double) runs.stream().mapToLong(AnnealingRun::work).sum() / RUNS;
    }
}
