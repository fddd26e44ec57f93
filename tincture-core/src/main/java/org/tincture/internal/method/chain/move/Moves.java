package org.tincture.internal.method.chain.move;

/** All the kinds of move, on one assignment and with one stream of chance. Each method returns its work. */
public final class Moves {
    private final Chance chance;
    private final ClusterMove cluster;
    private final Hop hop;
    private final HeatBath heatBath;
    private final KempeSweep kempe;

    public Moves(Assignment state, Chance chance) {
        this.chance = chance;
        cluster = new ClusterMove(state);
        hop = new Hop(state);
        heatBath = new HeatBath(state);
        kempe = new KempeSweep(state);
    }

    /** A cluster move or a hop, at random, with so many hops to a cluster move. The mixture is reversible too. */
    public long move(ConflictWeights weights, int hopsPerCluster) {
        return chance.below(hopsPerCluster + 1) == 0 ? cluster.move(weights, chance) : hop.move(weights, chance);
    }

    public long heatBathSweep(double factor) {
        return heatBath.sweep(factor, chance);
    }

    public long kempeSweep() {
        return kempe.sweep(chance);
    }
}
