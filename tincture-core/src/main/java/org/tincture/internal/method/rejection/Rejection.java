package org.tincture.internal.method.rejection;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Neighborhoods;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.RejectionSampler;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.method.trial.WeightedMean;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.stats.Weights;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * Sequential rejection. It colors in steps, each with a bound on its number of ways, and starts again whenever a draw
 * below the bound is no way. It suits graphs that are mostly cliques. Without rejecting, the same steps estimate the
 * count.
 */
public final class Rejection implements Method {
    /** Each step loses some trials, so a larger instance has a chance only with so many colors that a recycler is best. */
    private static final int MOST_VERTICES = 50_000;

    private static final int LEAST_EFFECTIVE_SIZE = 2_000;

    @Override
    public String name() {
        return "rejection";
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return sequences(component).map(best -> new RejectionSampler(best.sequence()::newRunner, best.odds()));
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        // Two vertices are alike in one trial of k, and if they have many neighbors in common, those trials hold most
        // of the count.
        int leastSize = (int) Math.max(LEAST_EFFECTIVE_SIZE, request.unseenEvents() * instance.colors());
        return Task.then(
                sequences(instance), best -> new WeightedMean.Pilot(best.sequence()::newRunner, leastSize, request));
    }

    private static Task<SequenceSearch.Surveyed> sequences(Instance instance) {
        return Task.later(
                () -> instance.size() > MOST_VERTICES || Neighborhoods.bytes(instance.graph()) > Task.MOST_BYTES
                        ? (work, context) -> Report.unfit(0, "the graph is too large for it")
                        : new SequenceSearch(instance));
    }

    /** Runs the planners one after another, and offers each sequence that is cheaper than those before it. */
    private static final class SequenceSearch implements Task<SequenceSearch.Surveyed> {
        private final VertexBounds bounds;
        private final Deque<StepPlanner> planners;
        private long surveyWork;

        /** The least bound that the planner in hand has reached. */
        private double lnLeast = Double.POSITIVE_INFINITY;

        private @Nullable Surveyed best;

        SequenceSearch(Instance instance) {
            bounds = new VertexBounds(instance);
            planners = new ArrayDeque<>(StepPlanner.all(instance, bounds));
        }

        @Override
        public Report<Surveyed> advance(long work, RunContext context) {
            long before = spent();
            StepSequence promising = null;
            while (!planners.isEmpty() && spent() - before < work) {
                context.check();
                StepPlanner planner = planners.getFirst();
                StepSequence sequence = planner.isDone() ? null : planner.step();
                if (sequence != null && sequence.lnBound() < lnLeast) {
                    promising = sequence;
                    lnLeast = sequence.lnBound();
                }
                if (planner.isDone()) {
                    planners.removeFirst();
                    lnLeast = Double.POSITIVE_INFINITY;
                    if (promising != null) {
                        break;
                    }
                }
            }
            if (promising != null && promising.lnBound() == Double.NEGATIVE_INFINITY) {
                return Report.impossible(spent() - before);
            }
            Surveyed better = promising == null ? null : surveyIfBetter(promising, context);
            Report.State state = planners.isEmpty() ? Report.State.ENDED : Report.State.GOING;
            return new Report<>(state, Math.max(1, spent() - before), better, Report.UNKNOWN, this::account);
        }

        private @Nullable Surveyed surveyIfBetter(StepSequence sequence, RunContext context) {
            // No trial is quicker than one unit of work, so this much is known without a survey.
            if (best != null && sequence.lnBound() > best.lnScore()) {
                return null;
            }
            Surveyed survey = Surveyed.of(sequence, context);
            surveyWork += survey.work();
            if (best != null && survey.lnScore() >= best.lnScore()) {
                return null;
            }
            best = survey;
            return survey;
        }

        private Account account() {
            return best == null
                    ? Account.of("it was still preparing")
                    : best.odds().account();
        }

        private long spent() {
            return bounds.work() + surveyWork;
        }

        /** A sequence, and what some runs of it with a fixed stream say of the count and of the work of a trial. */
        record Surveyed(StepSequence sequence, Weights weights, double trialWork, long work) {
            private static final int MOST_RUNS = 2048;
            private static final int ENOUGH_EFFECTIVE_RUNS = 12;
            private static final long MOST_WORK = 10 * MILLISECOND;

            static Surveyed of(StepSequence sequence, RunContext context) {
                StepSequence.Runner runner = sequence.newRunner();
                Draws draws = BitDraws.seeded(2, 0);
                Weights weights = new Weights();
                do {
                    context.check();
                    weights.add(runner.lnWeight(draws));
                } while (weights.effectiveSize() < ENOUGH_EFFECTIVE_RUNS
                        && weights.count() < MOST_RUNS
                        && runner.work() < MOST_WORK);
                return new Surveyed(sequence, weights, runner.trialWork() / weights.count(), runner.work());
            }

            /** The logarithm of the work of a sample, but for a term that all sequences share: that of the count. */
            double lnScore() {
                return sequence.lnBound() + Maths.log(trialWork);
            }

            /** If no run reached a coloring, the guess is that there is one. */
            SuccessRate odds() {
                double lnTrials = Math.max(0, sequence.lnBound() - Math.max(0, weights.lnMean()));
                return new SuccessRate(lnTrials, trialWork, work / weights.count(), weights.effectiveSize() > 0);
            }
        }
    }
}
