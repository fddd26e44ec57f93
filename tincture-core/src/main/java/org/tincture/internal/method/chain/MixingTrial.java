package org.tincture.internal.method.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.ComponentSample.Diagnostics;
import org.tincture.internal.run.RunContext;

/**
 * One move schedule's tries at the check for mixing. Each is a burn-in that tunes the weights, and then blocks of one
 * length with frozen weights, with a draw after each.
 */
final class MixingTrial {
    private final List<ChainRunner> chains;
    private final WatchedStatistics statistics;
    private final int threads;
    private final List<BurnIn> burnIns = new ArrayList<>();
    private RoundSettings plan;
    private long blockWork;
    private long tunedMoves;

    /** Null before the first burn-in is over, and when a try starts afresh. */
    private @Nullable MixingCheck check;

    private boolean isOver;

    private Diagnostics verdict = Diagnostics.NONE;

    MixingTrial(RoundSettings plan, List<ChainRunner> chains, WatchedStatistics statistics, int threads) {
        this.plan = plan;
        this.chains = chains;
        this.statistics = statistics;
        this.threads = threads;
    }

    /** Begins a try, with blocks of about so much work. Reusing the last try's draws, if it took them all, saves half. */
    void begin(long newBlockWork) {
        if (check != null && !MixingCheck.isHopeless(verdict) && newBlockWork == 2 * blockWork) {
            check.thin();
        } else {
            check = null;
        }
        isOver = false;
        blockWork = newBlockWork;
        for (ChainRunner chain : chains) {
            RoundSettings own = (tunedMoves == 0 ? plan.forFirstBurnIn() : plan).forBlocksOf(blockWork);
            BurnIn burnIn = new BurnIn(own, tunedMoves);
            burnIns.add(burnIn);
            chain.plan(own, own.roundsIn(blockWork), burnIn);
        }
    }

    /** Goes on for about this much work, or to the end of a block, and returns what it spent. */
    long advance(long work, RunContext context) {
        long spent = ChainRunner.advanceAll(chains, work, blockWork, threads, context);
        return chains.stream().allMatch(ChainRunner::hasArrived) ? spent + endBlock(context) : spent;
    }

    private long endBlock(RunContext context) {
        List<int[]> states = chains.stream().map(ChainRunner::colors).toList();
        if (check == null || !burnIns.isEmpty()) {
            plan = BurnIn.settle(burnIns);
            tunedMoves = burnIns.stream().mapToLong(BurnIn::moves).sum() / burnIns.size();
            burnIns.clear();
            check = check != null ? check : new MixingCheck(statistics, states);
        } else {
            Diagnostics found = check.add(states, threads, context);
            if (found != null) {
                verdict = found;
                isOver = true;
            }
        }
        chains.forEach(chain -> chain.plan(plan, rounds(), null));
        return chains.size() * statistics.work();
    }

    boolean isOver() {
        return isOver;
    }

    /** Of the latest try that is over. */
    Diagnostics verdict() {
        return verdict;
    }

    /** Takes a pass back, because of these statistics. */
    void fail(BitSet stuck) {
        verdict = new Diagnostics(
                false,
                verdict.rHat(),
                verdict.effectiveSize(),
                check().verticesOf(stuck.stream().boxed()));
    }

    /** Of the try that has just ended. */
    MixingCheck check() {
        return Objects.requireNonNull(check);
    }

    RoundSettings plan() {
        return plan;
    }

    /** The rounds in a block. */
    long rounds() {
        return plan.roundsIn(blockWork);
    }
}
