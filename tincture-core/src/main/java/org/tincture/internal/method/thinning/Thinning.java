package org.tincture.internal.method.thinning;

import java.util.function.IntPredicate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.elimination.TableSampler;
import org.tincture.internal.method.elimination.TableWalk;
import org.tincture.internal.method.trial.Proposal;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.model.Instance;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Draws;

/**
 * Drops edges until elimination fits, draws from the tables of what is left, and starts again when a dropped edge
 * conflicts. It suits graphs that are a little too wide. The count is the thinned graph's times the rate of success.
 */
public final class Thinning implements Method {
    /** The search for an order takes a matrix of all pairs, and a pass over the graph for each move. */
    private static final int MOST_VERTICES = 4096;

    @Override
    public String name() {
        return "thinning";
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return Proposal.samplers(rounds(component, Double.POSITIVE_INFINITY));
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        return Task.then(rounds(instance, Proposal.successesFor(request)), best -> best.pilot(request));
    }

    private static Task<Proposal> rounds(Instance instance, double samples) {
        return instance.size() > MOST_VERTICES
                ? (work, context) -> Report.unfit(0, "the graph is too large for it")
                : Task.later(() -> new ThinningRounds(instance, samples))
                        .map(best -> new Proposal(best::newTrial, best.odds()));
    }

    /**
     * The tables of a graph with fewer edges, and the edges that were dropped. Safe to share between threads.
     *
     * @param dropped for each vertex, the other ends of its dropped edges that a walk colors before it
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Tables(TableSampler tables, int[][] dropped, SuccessRate odds) {
        Trial newTrial() {
            return new Walks();
        }

        private final class Walks implements Trial, IntPredicate {
            private final TableWalk walk = tables.newWalk();
            private final double lnBound = tables.lnBound();
            private final int[] colors = new int[dropped.length];
            private final long workPerVertex = odds.price() / dropped.length;
            private long work;

            @Override
            public boolean attempt(Draws draws) {
                return walk.attempt(draws, colors, this);
            }

            /** Whether the vertex that has just got its color is free of conflict. */
            @Override
            public boolean test(int v) {
                work += workPerVertex;
                for (int u : dropped[v]) {
                    if (colors[u] == colors[v]) {
                        return false;
                    }
                }
                return true;
            }

            @Override
            public double lnWeight(Draws draws) {
                return attempt(draws) ? lnBound : Double.NEGATIVE_INFINITY;
            }

            @Override
            public int[] colors() {
                return colors;
            }

            @Override
            public long work() {
                return work;
            }
        }
    }
}
