package org.tincture.internal.thinning;

import java.util.function.IntPredicate;
import org.tincture.internal.elimination.sampling.TableSampler;
import org.tincture.internal.elimination.sampling.TableWalk;
import org.tincture.internal.random.Draws;
import org.tincture.internal.trial.Odds;
import org.tincture.internal.trial.Trial;

/**
 * The tables of a graph with fewer edges, and the edges that were dropped. Safe to share between threads.
 *
 * @param dropped for each vertex, the other ends of its dropped edges that a walk colors before it
 */
@SuppressWarnings("ArrayRecordComponent")
record Thinned(TableSampler tables, int[][] dropped, Odds odds) {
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
