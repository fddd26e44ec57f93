package org.tincture.internal.method.trial;

import java.util.function.Supplier;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.stats.EstimateRequest;

/** Trials that propose uniformly under some of the rules, and fail on the others. Safe to share between threads. */
public record Proposal(Supplier<? extends Trial> trials, SuccessRate rate) {
    /** A weight is 0 or the number of proposals, so there is no tail, and the interval is the binomial one. */
    private static final int LEAST_SUCCESSES = 100;

    public static Task<Sampler> samplers(Task<Proposal> proposals) {
        return proposals.map(Proposal::sampler);
    }

    /** About how many successes an estimate needs. */
    public static double successesFor(EstimateRequest request) {
        return LEAST_SUCCESSES + 4 / (request.error() * request.error());
    }

    public Sampler sampler() {
        return new RejectionSampler(trials, rate);
    }

    /** The pilot of the estimate of the count, which is the number of proposals times the rate of success. */
    public Task<Estimation> pilot(EstimateRequest request) {
        Task<Estimation> pilot = new WeightedMean.Pilot(trials, LEAST_SUCCESSES, request);
        return (work, context) -> {
            Report<Estimation> report = pilot.advance(work, context);
            return report.state() != Report.State.GOING
                    ? report
                    : Report.notYet(report.work(), LEAST_SUCCESSES * rate.cost(), rate::account);
        };
    }
}
