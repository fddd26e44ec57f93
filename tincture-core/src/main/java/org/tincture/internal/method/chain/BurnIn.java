package org.tincture.internal.method.chain;

import java.util.List;

/** Tunes the weights of one chain as it walks, and measures what its visits and sweeps take. */
final class BurnIn {
    // The gain falls as 1 / moves, over all the burn-ins of a move schedule.
    private static final double MOST_GAIN = 0.03;
    private static final double GAIN_TIMES_MOVES = 20;

    private final RoundSettings plan;
    private long moves;
    private long visits;
    private long visitsWork;
    private long sweeps;
    private long sweepsWork;

    /** Changes the weights of this plan. */
    BurnIn(RoundSettings plan, long earlierMoves) {
        this.plan = plan;
        moves = earlierMoves;
    }

    /** The plan that several finished burn-ins agree on. */
    static RoundSettings settle(List<BurnIn> all) {
        RoundSettings first = all.get(0).plan;
        TunedWeights levels =
                TunedWeights.mean(all.stream().map(one -> one.plan.levels()).toList());
        double visitWork = 0;
        double sweepWork = 0;
        for (BurnIn one : all) {
            visitWork += (double) one.visitsWork / one.visits / all.size();
            sweepWork += (double) one.sweepsWork / one.sweeps / all.size();
        }
        return RoundSettings.balanced(first.moveSchedule(), levels, first.longest(), visitWork, sweepWork);
    }

    /** The moves of this burn-in and the earlier ones. */
    long moves() {
        return moves;
    }

    void moved(int conflicts, boolean hasExcess) {
        double gain = Math.min(MOST_GAIN, GAIN_TIMES_MOVES / ++moves);
        plan.levels().discourage(conflicts, gain);
        plan.levels().tuneExcess(hasExcess, gain);
    }

    void visited(long work) {
        visits++;
        visitsWork += work;
    }

    void swept(long work) {
        sweeps++;
        sweepsWork += work;
    }
}
