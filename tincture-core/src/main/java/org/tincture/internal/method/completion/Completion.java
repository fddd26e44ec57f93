package org.tincture.internal.method.completion;

import java.math.BigInteger;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Proposal;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.CountScheduler;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;

/**
 * Sets aside a <em>tail</em> of vertices with few edges, draws the rest as a plain coloring problem, and lets the tail make
 * up the sizes. With no tail it is a filter on the samples of the other methods. See {@link CompletionTrial}.
 */
public final class Completion implements Method {
    // The shares of an estimate's error that go to the trials and to the count of the core. Their squares add up to 1.
    private static final double TRIALS_SHARE = 0.8;
    private static final double CORE_SHARE = 0.6;

    /** The count of the core may take this share of the time left, so that the trials too get an interval. */
    private static final double CORE_TIME = 0.75;

    private final MethodSet plain;
    private final boolean takesPlainGraphs;

    /** These methods draw the core. In a race it takes only problems that have quotas. */
    public Completion(MethodSet plain) {
        this(plain, false);
    }

    private Completion(MethodSet plain, boolean takesPlainGraphs) {
        this.plain = plain;
        this.takesPlainGraphs = takesPlainGraphs;
    }

    @Override
    public Method alone() {
        return new Completion(plain, true);
    }

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public boolean accepts(Instance instance) {
        return takesPlainGraphs || instance.hasConstraints();
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return rounds(component, Double.POSITIVE_INFINITY)
                .map(best -> best.proposal().sampler());
    }

    /** It can only tell that the count is 0, where the graph has no coloring even without the quotas. */
    @Override
    public Task<BigInteger> count(Instance component) {
        return disproof(component);
    }

    /** Likewise. */
    @Override
    public Task<int[]> find(Instance component) {
        return disproof(component);
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        EstimateRequest ofTrials = share(request, TRIALS_SHARE, request.seed());
        return Task.then(
                rounds(instance, Proposal.successesFor(ofTrials)),
                best -> best.proposal().pilot(ofTrials).map(trials -> timesCore(trials, best.core(), request)));
    }

    private Task<CompletionRounds.Result> rounds(Instance instance, double samples) {
        return Task.later(() -> new CompletionRounds(instance, plain, samples));
    }

    private <T> Task<T> disproof(Instance instance) {
        return Task.later(() -> {
            WitnessSearch search = new WitnessSearch(instance.withoutConstraints(), plain.exact());
            return (work, context) -> {
                long before = search.spent();
                try {
                    boolean isOver = search.step(context) != null || search.isOver(WorkBudget.ENDLESS, 0);
                    return isOver
                            ? Report.unfit(search.spent() - before, "")
                            : Report.notYet(search.spent() - before + 1, Report.UNKNOWN);
                } catch (Impossible proved) {
                    return Report.impossible(search.spent() - before);
                } catch (Stalled timedOut) {
                    throw new TimeUp();
                }
            };
        });
    }

    /** The trials estimate the colorings of the whole for each coloring of the core. The two errors are independent. */
    private Estimation timesCore(Estimation trials, Instance core, EstimateRequest request) {
        return new Estimation() {
            @Override
            public double cost() {
                return trials.cost();
            }

            @Override
            public Estimate run(RunContext context) {
                CountScheduler.Result count;
                try {
                    count = new CountScheduler(
                                    plain,
                                    share(request, CORE_SHARE, ~request.seed()),
                                    Estimation::run,
                                    context.untilShareOfRest(CORE_TIME))
                            .count(core, true, true);
                } catch (Stalled stalled) {
                    throw stalled.timedOut()
                            ? new TimeUp()
                            : new Abandoned("the colorings without the quotas could not be counted");
                }
                Estimate ofCore = count.estimate() != null ? count.estimate() : new Estimate(0, 0, 0, false);
                Estimate rest = trials.run(context);
                double halfWidth = Maths.hypot(ofCore.halfWidth(), rest.halfWidth());
                return new Estimate(
                        count.factors().ln() + ofCore.ln() + rest.ln(),
                        halfWidth,
                        ofCore.passes() + rest.passes(),
                        halfWidth > request.target());
            }
        };
    }

    private static EstimateRequest share(EstimateRequest request, double share, long seed) {
        return new EstimateRequest(
                Maths.expm1(share * request.target()), request.confidence(), seed, request.threads());
    }
}
