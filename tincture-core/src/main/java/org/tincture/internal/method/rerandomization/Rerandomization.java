package org.tincture.internal.method.rerandomization;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.Optional;
import java.util.function.Supplier;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Filter;
import org.tincture.internal.method.trial.Proposal;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.method.trial.Violations;
import org.tincture.internal.model.Instance;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * Draws stratified allocations until one is balanced enough, and keeps every other rule. That is exact, since each coloring
 * is proposed with the same chance. A trial takes about a nanosecond for each vertex, where a deal takes tens.
 */
public final class Rerandomization implements Method {
    private static final long PILOT_WORK = 20 * MILLISECOND;
    private static final int SET_UP_PER_VERTEX = 300;
    private static final int PROPOSALS_SEEN = 20;

    private final boolean takesAll;

    /** In a race it takes only problems whose score it can work out from masks. */
    public Rerandomization() {
        this(false);
    }

    private Rerandomization(boolean takesAll) {
        this.takesAll = takesAll;
    }

    @Override
    public Method alone() {
        return new Rerandomization(true);
    }

    @Override
    public String name() {
        return "rerandomization";
    }

    @Override
    public boolean accepts(Instance instance) {
        return takesAll
                || (instance.hasConstraints()
                        && PartialSums.canScore(Similar.among(instance.constraints()), instance.size()));
    }

    @Override
    public long headStart(Instance component) {
        return 2 * PILOT_WORK;
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return Proposal.samplers(proposal(component));
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        return Task.then(proposal(instance), proposal -> proposal.pilot(request));
    }

    /** A source of scores of uniform colorings, with no regard to the bound, if whatever it draws keeps the other rules. */
    public static Optional<Allocation> forScores(Instance instance) {
        Similar similar = Similar.among(instance.constraints());
        Strata strata = PartialSums.canScore(similar, instance.size()) ? Strata.of(instance) : null;
        return similar == null || strata == null || !strata.keepsAllBut(similar)
                ? Optional.empty()
                : Optional.of(new Allocation(strata, PartialSums.of(similar, strata.order), null));
    }

    static Supplier<Allocation> trials(Instance instance, Strata strata) {
        Similar similar = Similar.among(instance.constraints());
        PartialSums sums = similar != null && PartialSums.canScore(similar, instance.size())
                ? PartialSums.of(similar, strata.order)
                : null;
        boolean keepsAll = strata.keepsAllBut(sums == null ? null : similar);
        return () -> new Allocation(strata, sums, keepsAll ? null : new Filter(instance));
    }

    private static Task<Proposal> proposal(Instance instance) {
        return (work, context) -> {
            Strata strata = Strata.of(instance);
            if (strata == null) {
                return Report.unfit(0, "there are too many colors for it");
            }
            Supplier<Allocation> trials = trials(instance, strata);
            Allocation trial = trials.get();
            Violations seen = new Violations(Violations.constraintsOf(instance), instance.colors());
            Draws draws = BitDraws.seeded(7, 0);
            while (seen.proposals() < PROPOSALS_SEEN && trial.work() + seen.work() < PILOT_WORK) {
                context.check();
                if (trial.propose(draws)) {
                    seen.add(trial.unpack());
                }
            }
            SuccessRate rate = Violations.measure(trial, seen.lossByRule(), 10 * instance.units(), PILOT_WORK, context);
            return Report.done(
                    SET_UP_PER_VERTEX * instance.units() + seen.work() + trial.work(), new Proposal(trials, rate));
        };
    }
}
