package org.tincture.internal.chain;

import org.tincture.internal.graph.Instance;

/**
 * All that fixes the law of a block of rounds. A round is some visits to proper colorings, and then sweeps.
 *
 * @param longest the moves after which an excursion is undone
 * @param visits the visits in a round
 * @param roundWork what a round is expected to take
 */
record Pace(Gait gait, Levels levels, long longest, long visits, long roundWork) {
    private static final long SHORT_EXCURSION = 1000;
    private static final long LEAST_VISITS = 4;
    private static final long FIRST_VISITS = 1500;
    private static final long WORK_PER_HOP = 200;
    private static final long WORK_PER_CLUSTER = 1000;

    /** The pace before any warm-up. */
    static Pace guessed(Gait gait, Instance instance) {
        int edges = instance.graph().edgeCount();
        double moveWork = WORK_PER_HOP + WORK_PER_CLUSTER / (gait.hopsPerCluster() + 1.0);
        double sweepsWork = 70.0 * instance.size() + 8.0 * edges;
        return balanced(
                gait, Levels.guessed(gait.cap(), edges), SHORT_EXCURSION, (gait.cap() + 1) * moveWork, sweepsWork);
    }

    /** The pace with as many visits as give the moves their share of the work. */
    static Pace balanced(Gait gait, Levels levels, long longest, double visitWork, double sweepsWork) {
        long visits = Math.max(LEAST_VISITS, (long) (gait.movesPerSweeps() * sweepsWork / visitWork));
        return new Pace(gait, levels, longest, visits, (long) (visits * visitWork + sweepsWork));
    }

    /** This pace for blocks of about so much work, with weights of its own to tune. */
    Pace forBlocksOf(long work) {
        long moves = gait.patient() ? Math.max(SHORT_EXCURSION, work / WORK_PER_HOP) : SHORT_EXCURSION;
        return new Pace(gait, levels.copy(), moves, visits, roundWork);
    }

    /**
     * This pace with rounds long enough to tune guessed weights, however short a block may be. Untuned, a chain may
     * hardly ever pass through a conflict, and the check would not notice in a Latin square.
     */
    Pace forFirstWarmUp() {
        long more = Math.max(visits, FIRST_VISITS);
        return new Pace(gait, levels, longest, more, roundWork * more / visits);
    }

    /** How many rounds take about so much work; at least one. */
    long roundsIn(long work) {
        return Math.max(1, work / roundWork);
    }
}
