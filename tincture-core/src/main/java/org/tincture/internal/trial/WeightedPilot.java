package org.tincture.internal.trial;

import java.util.Locale;
import java.util.function.Supplier;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** Finds out whether the weights of some trials are even enough for an estimate, and what one would cost. */
public final class WeightedPilot implements Task<Estimation> {
    /** The share of the effective size that an interval needs, from which its cost can be told. */
    private static final int PILOT_RATIO = 10;

    /** Below this effective size, the weights that matter may not have come up at all. */
    private static final int FIRST_SIGN = 8;

    private final Supplier<? extends Trial> trials;
    private final int leastEffectiveSize;
    private final Request request;
    private final Trial trial;
    private final Draws draws;
    private final Weights weights = new Weights();

    /** An interval is to be given only from this effective sample size on. */
    public WeightedPilot(Supplier<? extends Trial> trials, int leastEffectiveSize, Request request) {
        this.trials = trials;
        this.leastEffectiveSize = leastEffectiveSize;
        this.request = request;
        trial = trials.get();
        draws = BitDraws.seeded(request.seed(), WeightedMean.PILOT_STREAM);
    }

    @Override
    public Report<Estimation> advance(long work, Watch watch) {
        long before = spent();
        double enough = Math.max(2.0 * FIRST_SIGN, (double) leastEffectiveSize / PILOT_RATIO);
        do {
            watch.check();
            for (int i = 0; i < 8; i++) {
                weights.add(trial.lnWeight(draws));
            }
        } while (spent() - before < work && weights.effectiveSize() < enough);
        double size = weights.effectiveSize();
        if (size >= enough) {
            double workPerRun = (double) spent() / weights.count();
            return Report.done(
                    spent() - before, new WeightedMean(trials, leastEffectiveSize, request, weights, workPerRun));
        }
        double forecast = size < FIRST_SIGN ? Report.UNKNOWN : spent() * (leastEffectiveSize / size);
        return Report.notYet(spent() - before, forecast, () -> account(weights));
    }

    static String account(Weights weights) {
        return weights.effectiveSize() == 0
                ? String.format(Locale.ROOT, "none of %,d trials reached a coloring", weights.count())
                : String.format(
                        Locale.ROOT,
                        "%,d trials were worth about %.0f, too few for an interval that can be trusted",
                        weights.count(),
                        weights.effectiveSize());
    }

    private long spent() {
        return trial.work() + WeightedMean.WORK_PER_WEIGHT * weights.count();
    }
}
