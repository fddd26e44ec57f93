package org.tincture.internal.method.chain.move;

import org.tincture.internal.constraint.Quota;
import org.tincture.internal.math.Maths;
import org.tincture.internal.model.Instance;

/** All the kinds of move, on one assignment and with one stream of chance. Each method returns its work. */
public final class Moves {
    /** With no more conflicts than this, moves that seek them out are worth more than sweeps. */
    public static final int FEW_CONFLICTS = 40;

    /** The last β is this much more than the logarithm of the places for a fault, so that most runs end with none. */
    private static final double FINAL_MARGIN = 6;

    private static final int STEPS_PER_WARM_KEMPE_SWEEP = 4;
    private static final int COLD_HOPS_PER_CLUSTER = 30;
    private static final int SWAPS_PER_OTHER = 2;

    private final Assignment state;
    private final Chance chance;
    private final ClusterMove cluster;
    private final Hop hop;
    private final Swap swap;
    private final HeatBath heatBath;
    private final KempeSweep kempe;

    public Moves(Assignment state, Chance chance) {
        this.chance = chance;
        this.state = state;
        cluster = new ClusterMove(state);
        hop = new Hop(state);
        swap = new Swap(state);
        heatBath = new HeatBath(state);
        kempe = new KempeSweep(state);
    }

    /** An inverse temperature β at which even a dense graph has not settled. A fault multiplies the weight by e^−β. */
    public static double firstBeta(Instance instance) {
        return 1.0 / (instance.graph().maxDegree() + 1);
    }

    public static double lastBeta(Instance instance) {
        long blocks = instance.constraints().stream()
                .mapToLong(each -> each instanceof Quota quota
                        ? quota.blocks(instance.colors())
                        : Math.min(instance.colors(), each.members().length))
                .sum();
        return Maths.log1p((double) (instance.graph().edgeCount() + blocks)) + FINAL_MARGIN;
    }

    /** β rises by a constant factor, since a dense graph settles its phase near 1 / degree and a sparse one near 1. */
    public static double factorAt(double firstBeta, Instance instance, double shareDone) {
        return Maths.exp(-firstBeta * Maths.pow(lastBeta(instance) / firstBeta, shareDone));
    }

    public int[] colors() {
        return state.colors;
    }

    /**
     * A cluster move or a hop, at random, with so many hops to a cluster move. Under quotas, most moves are swaps instead.
     * The mixture is reversible too.
     */
    public long move(ConflictWeights weights, int hopsPerCluster) {
        if (state.quotas.hasQuotas() && chance.below(SWAPS_PER_OTHER + 1) > 0) {
            return withQuotas(swap.move(weights, chance));
        }
        return withQuotas(
                chance.below(hopsPerCluster + 1) == 0 ? cluster.move(weights, chance) : hop.move(weights, chance));
    }

    /** A step of annealing. A cold one seeks the conflicts out. */
    public long settle(ConflictWeights.Geometric weights, long step, boolean isCold) {
        long work = 100 + heatBathSweep(weights.factor());
        work += isCold || step % STEPS_PER_WARM_KEMPE_SWEEP == 0 ? kempeSweep(weights.excessFactor()) : 0;
        for (int i = 0; !isCold && state.quotas.hasQuotas() && i < state.colors.length; i++) {
            work += withQuotas(swap.move(weights, chance));
        }
        for (int i = 0; isCold && i < state.colors.length; i++) {
            work += move(weights, COLD_HOPS_PER_CLUSTER);
        }
        return work;
    }

    public long heatBathSweep(double factor) {
        return withQuotas(heatBath.sweep(factor, chance));
    }

    public long kempeSweep(double factor) {
        return withQuotas(kempe.sweep(factor, chance));
    }

    private long withQuotas(long work) {
        return work + state.quotas.takeWork();
    }
}
