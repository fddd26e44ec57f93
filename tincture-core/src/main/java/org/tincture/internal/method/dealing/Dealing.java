package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Marginals;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Filter;
import org.tincture.internal.method.trial.Proposal;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.model.Instance;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * Deals uniformly among the assignments that keep some of the rules, and starts again if any other rule fails. That is
 * exact whichever rules are kept, so the choice affects only speed. With all of them kept, the table holds the exact count
 * and the exact probabilities.
 */
public final class Dealing implements Method {
    /** The end of a kept edge is a kind of its own, and no table holds more of those. */
    private static final int MOST_ENDS = 40;

    /** Each other edge costs a factor of about 1 − 1/k, and e to this power trials would take hours. */
    private static final int MOST_LOSS = 22;

    private final boolean takesPlainGraphs;

    /** In a race it takes only problems that have rules. */
    public Dealing() {
        this(false);
    }

    private Dealing(boolean takesPlainGraphs) {
        this.takesPlainGraphs = takesPlainGraphs;
    }

    @Override
    public Method alone() {
        return new Dealing(true);
    }

    @Override
    public String name() {
        return "dealing";
    }

    @Override
    public boolean accepts(Instance instance) {
        return takesPlainGraphs
                || instance.hasConstraints()
                || !instance.cliques().isEmpty();
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return Proposal.samplers(rounds(component, Double.POSITIVE_INFINITY));
    }

    @Override
    public Task<BigInteger> count(Instance component) {
        return wholeTable(component, Table.Aim.COUNT).map(Table::count);
    }

    @Override
    public Task<Marginals> marginals(Instance instance, boolean ofPairs) {
        return wholeTable(instance, ofPairs ? Table.Aim.PAIRS : Table.Aim.COLORS)
                .map(Table::marginals);
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        return Task.then(rounds(instance, Proposal.successesFor(request)), best -> best.pilot(request));
    }

    @Override
    public Task<int[]> find(Instance component) {
        return Task.then(
                        rounds(component, 1), best -> best.sampler().newDrawer().start(BitDraws.seeded(0, 0)))
                .map(ComponentSample::colors);
    }

    private static Task<Table> wholeTable(Instance instance, Table.Aim aim) {
        return ifWithinReach(instance, () -> WholeTables.of(instance, aim));
    }

    private static Task<Proposal> rounds(Instance instance, double samples) {
        return ifWithinReach(instance, () -> new DealingRounds(instance, samples));
    }

    private static <T> Task<T> ifWithinReach(Instance instance, Supplier<Task<T>> task) {
        return Task.later(() -> {
            if (!DealingTable.takes(instance)) {
                return (work, context) -> Report.unfit(0, "there are too many colors for it");
            }
            return !WholeTables.takesAnyEdges(instance) && hasTooManyEdges(instance)
                    ? (work, context) -> Report.unfit(0, "there are too many edges for it")
                    : task.get();
        });
    }

    private static boolean hasTooManyEdges(Instance instance) {
        Adjacency graph = instance.graph();
        long others = graph.edgeCount();
        for (Quota clique : instance.cliques()) {
            others -= clique.members().length * (clique.members().length - 1L) / 2;
        }
        int[] ends = IntStream.range(0, instance.size())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
                .limit(MOST_ENDS)
                .mapToInt(v -> v)
                .toArray();
        for (int u : ends) {
            others -= Arrays.stream(ends)
                    .filter(v -> v < u && graph.adjacent(u, v))
                    .count();
        }
        return others * -Maths.log1p(-1.0 / Math.max(2, instance.colors())) > MOST_LOSS;
    }

    /** A deal, and a filter for all that the table does not keep. */
    static final class DealingTrial implements Trial {
        private final Table.Deals deals;
        private final Filter filter;
        private final Table.Receiver receiver;
        private final double lnAssignments;

        DealingTrial(Instance instance, Table.Deals deals, double lnAssignments) {
            this.lnAssignments = lnAssignments;
            this.deals = deals;
            filter = new Filter(instance);
            receiver = filter::add;
        }

        @Override
        public boolean attempt(Draws draws) {
            filter.clear();
            return deals.deal(draws, receiver) && filter.keepsConstraints();
        }

        @Override
        public int[] colors() {
            return filter.colors;
        }

        @Override
        public double lnWeight(Draws draws) {
            return attempt(draws) ? lnAssignments : Double.NEGATIVE_INFINITY;
        }

        @Override
        public long work() {
            return deals.work() + filter.work();
        }
    }
}
