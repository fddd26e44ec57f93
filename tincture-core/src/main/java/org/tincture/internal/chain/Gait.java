package org.tincture.internal.chain;

import java.util.List;

/**
 * A way for a chain to divide its work. Every gait has the uniform law as its stationary law; which one mixes sooner
 * depends on the graph, so the check tries each.
 *
 * @param cap the most conflicts that an excursion may have
 * @param hopsPerCluster how many hops there are to a cluster move
 * @param movesPerSweeps the work of a round's moves, over that of its sweeps
 * @param patient whether an excursion may last as long as a block
 */
record Gait(int cap, int hopsPerCluster, double movesPerSweeps, boolean patient) {
    /** For graphs with some slack, or in which Kempe components are small: sweeps, and short excursions. */
    static final Gait SWEEPING = new Gait(4, 1, 0.2, false);

    /** For graphs whose colorings lie far apart: long excursions, in which conflicts wander. */
    static final Gait ROAMING = new Gait(8, 100, 9, true);

    static final List<Gait> ALL = List.of(SWEEPING, ROAMING);
}
