package org.tincture.internal.method.chain.move;

/** All the kinds of move, on one assignment and with one stream of chance. Each method returns its work. */
public final class Moves {
    private static final int STEPS_PER_WARM_KEMPE_SWEEP = 4;
    private static final int COLD_HOPS_PER_CLUSTER = 30;

    private final Assignment state;
    private final Chance chance;
    private final ClusterMove cluster;
    private final Hop hop;
    private final HeatBath heatBath;
    private final KempeSweep kempe;

    public Moves(Assignment state, Chance chance) {
        this.chance = chance;
        this.state = state;
        cluster = new ClusterMove(state);
        hop = new Hop(state);
        heatBath = new HeatBath(state);
        kempe = new KempeSweep(state);
    }

    public int[] colors() {
        return state.colors;
    }

    /** A cluster move or a hop, at random, with so many hops to a cluster move. The mixture is reversible too. */
    public long move(ConflictWeights weights, int hopsPerCluster) {
        return chance.below(hopsPerCluster + 1) == 0 ? cluster.move(weights, chance) : hop.move(weights, chance);
    }

    /** A step of annealing, where a conflict multiplies the weight by this factor. A cold one seeks the conflicts out. */
    public long settle(double factor, long step, boolean isCold) {
        long work = 100 + heatBathSweep(factor);
        work += isCold || step % STEPS_PER_WARM_KEMPE_SWEEP == 0 ? kempeSweep() : 0;
        ConflictWeights weights = new ConflictWeights.Geometric(factor);
        for (int i = 0; isCold && i < state.colors.length; i++) {
            work += move(weights, COLD_HOPS_PER_CLUSTER);
        }
        return work;
    }

    public long heatBathSweep(double factor) {
        return heatBath.sweep(factor, chance);
    }

    public long kempeSweep() {
        return kempe.sweep(chance);
    }
}
