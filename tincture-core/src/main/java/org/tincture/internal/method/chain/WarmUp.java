package org.tincture.internal.method.chain;

import java.util.List;

/** Tunes the weights of one chain as it walks, and measures what its visits and sweeps take. */
final class WarmUp {
    // The gain falls as 1 / moves, over all the warm-ups of a move schedule.
    private static final double MOST_GAIN = 0.03;
    private static final double GAIN_TIMES_MOVES = 20;

    private final RoundPlan pace;
    private long moves;
    private long visits;
    private long visitsWork;
    private long sweeps;
    private long sweepsWork;

    /** Changes the weights of this pace. */
    WarmUp(RoundPlan pace, long earlierMoves) {
        this.pace = pace;
        moves = earlierMoves;
    }

    /** The pace that several finished warm-ups agree on. */
    static RoundPlan settle(List<WarmUp> all) {
        RoundPlan first = all.get(0).pace;
        TunedWeights levels =
                TunedWeights.mean(all.stream().map(one -> one.pace.levels()).toList());
        double visitWork = 0;
        double sweepWork = 0;
        for (WarmUp one : all) {
            visitWork += (double) one.visitsWork / one.visits / all.size();
            sweepWork += (double) one.sweepsWork / one.sweeps / all.size();
        }
        return RoundPlan.balanced(first.moveSchedule(), levels, first.longest(), visitWork, sweepWork);
    }

    /** The moves of this warm-up and the earlier ones. */
    long moves() {
        return moves;
    }

    void moved(int conflicts) {
        pace.levels().discourage(conflicts, Math.min(MOST_GAIN, GAIN_TIMES_MOVES / ++moves));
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
