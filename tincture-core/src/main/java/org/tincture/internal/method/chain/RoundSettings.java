package org.tincture.internal.method.chain;

import java.util.List;
import org.tincture.internal.model.Instance;

/**
 * All that fixes the law of a block of rounds. A round is some visits to proper colorings, and then sweeps.
 *
 * @param longest the moves after which an excursion is undone
 * @param visits the visits in a round
 * @param roundWork what a round is expected to take
 */
record RoundSettings(MoveSchedule moveSchedule, TunedWeights levels, long longest, long visits, long roundWork) {
    private static final long SHORT_EXCURSION = 1000;
    private static final long LEAST_VISITS = 4;
    private static final long FIRST_VISITS = 1500;
    private static final long WORK_PER_HOP = 200;
    private static final long WORK_PER_CLUSTER = 1000;

    /** The plan before any burn-in. */
    static RoundSettings guessed(MoveSchedule moveSchedule, Instance instance) {
        int edges = instance.graph().edgeCount();
        double moveWork = WORK_PER_HOP + WORK_PER_CLUSTER / (moveSchedule.hopsPerCluster() + 1.0);
        return balanced(
                moveSchedule,
                TunedWeights.guessed(moveSchedule.cap(), edges),
                SHORT_EXCURSION,
                (moveSchedule.cap() + 1) * moveWork,
                (double) sweepsWork(instance));
    }

    /** About what the sweeps of one round take. */
    static long sweepsWork(Instance instance) {
        long members = instance.constraints().stream()
                .mapToLong(each -> each.members().length)
                .sum();
        return 70L * instance.size() + 8L * instance.graph().edgeCount() + 200 * members;
    }

    /** The plan with as many visits as give the moves their share of the work. */
    static RoundSettings balanced(
            MoveSchedule moveSchedule, TunedWeights levels, long longest, double visitWork, double sweepsWork) {
        long visits = Math.max(LEAST_VISITS, (long) (moveSchedule.movesPerSweeps() * sweepsWork / visitWork));
        return new RoundSettings(moveSchedule, levels, longest, visits, (long) (visits * visitWork + sweepsWork));
    }

    /** This plan for blocks of about so much work, with weights of its own to tune. */
    RoundSettings forBlocksOf(long work) {
        long moves = moveSchedule.patient() ? Math.max(SHORT_EXCURSION, work / WORK_PER_HOP) : SHORT_EXCURSION;
        return new RoundSettings(moveSchedule, levels.copy(), moves, visits, roundWork);
    }

    /**
     * This plan with rounds long enough to tune guessed weights, however short a block may be. Untuned, a chain may
     * hardly ever pass through a conflict, and the check would not notice in a Latin square.
     */
    RoundSettings forFirstBurnIn() {
        long more = Math.max(visits, FIRST_VISITS);
        return new RoundSettings(moveSchedule, levels, longest, more, roundWork * more / visits);
    }

    /** How many rounds take about so much work; at least one. */
    long roundsIn(long work) {
        return Math.max(1, work / roundWork);
    }

    /**
     * A way for a chain to divide its work. Each has the uniform law as its stationary law; which one mixes sooner
     * depends on the graph, so the check tries each.
     *
     * @param cap the most conflicts that an excursion may have
     * @param hopsPerCluster how many hops there are to a cluster move
     * @param movesPerSweeps the work of a round's moves, over that of its sweeps
     * @param patient whether an excursion may last as long as a block
     */
    record MoveSchedule(int cap, int hopsPerCluster, double movesPerSweeps, boolean patient) {
        /** For graphs with some slack, or in which Kempe components are small: sweeps, and short excursions. */
        static final MoveSchedule SWEEPING = new MoveSchedule(4, 1, 0.2, false);

        /** For graphs whose colorings lie far apart: long excursions, in which conflicts wander. */
        static final MoveSchedule ROAMING = new MoveSchedule(8, 100, 9, true);

        static final List<MoveSchedule> ALL = List.of(SWEEPING, ROAMING);
    }
}
