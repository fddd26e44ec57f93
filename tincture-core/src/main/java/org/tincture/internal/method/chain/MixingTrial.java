package org.tincture.internal.method.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;

/** One move schedule's tries at the check for mixing. Each is a warm-up, and then blocks of one length with frozen weights. */
final class MixingTrial {
    private final List<ChainRunner> chains;
    private final WatchedStatistics probes;
    private final int threads;
    private final List<WarmUp> warmUps = new ArrayList<>();
    private RoundPlan pace;
    private long blockWork;
    private long tunedMoves;
    private double memory = Double.POSITIVE_INFINITY;

    /** Null during a warm-up. */
    private @Nullable CheckCascade check;

    MixingTrial(RoundPlan pace, List<ChainRunner> chains, WatchedStatistics probes, int threads) {
        this.pace = pace;
        this.chains = chains;
        this.probes = probes;
        this.threads = threads;
    }

    /** Begins a try, with blocks of about so much work. */
    void begin(long newBlockWork) {
        blockWork = newBlockWork;
        check = null;
        warmUps.clear();
        for (ChainRunner chain : chains) {
            RoundPlan own = (tunedMoves == 0 ? pace.forFirstWarmUp() : pace).forBlocksOf(blockWork);
            WarmUp warmUp = new WarmUp(own, tunedMoves);
            warmUps.add(warmUp);
            chain.plan(own, own.roundsIn(blockWork / 2), warmUp);
        }
    }

    /** Goes on for about this much work, or to the end of a block, and returns what it spent. */
    long advance(long work, RunContext context) {
        List<ChainRunner> going =
                chains.stream().filter(one -> !one.hasArrived()).toList();
        long each = 1 + work / going.size();
        long spent = Parallel.advance(going, threads, Math.min(each, blockWork), one -> one.advance(each, context));
        return chains.stream().allMatch(ChainRunner::hasArrived) ? spent + endBlock(context) : spent;
    }

    private long endBlock(RunContext context) {
        Snapshot[] snapshots = new Snapshot[chains.size()];
        long work = probes.snapshotWork();
        long spent =
                Parallel.advance(IntStream.range(0, snapshots.length).boxed().toList(), threads, work, i -> {
                    context.check();
                    snapshots[i] = probes.snapshot(chains.get(i).colors());
                    return work;
                });
        if (check == null) {
            pace = WarmUp.settle(warmUps);
            tunedMoves = warmUps.stream().mapToLong(WarmUp::moves).sum() / warmUps.size();
            check = new CheckCascade(probes, List.of(snapshots));
        } else {
            spent += check.add(List.of(snapshots), context);
            memory = check.memory();
        }
        chains.forEach(chain -> chain.plan(pace, pace.roundsIn(blockWork), null));
        return spent;
    }

    boolean isOver() {
        return check != null && check.isOver();
    }

    boolean passed() {
        return check != null && check.passed();
    }

    /** How much the chains remembered from block to block, when last measured. */
    double memory() {
        return memory;
    }

    RoundPlan pace() {
        return pace;
    }

    /** How many blocks lay between the snapshots that gave the verdict. */
    int stride() {
        return check == null ? 1 : check.stride();
    }

    /** The rounds between those snapshots. */
    long rounds() {
        return stride() * pace.roundsIn(blockWork);
    }

    /**
     * Checks for mixing on the same chains that look at every block, at every second, and at every fourth. When one fails
     * narrowly, the next is already well on its way, so nothing has been run in vain.
     */
    private static final class CheckCascade {
        private static final int CHECKS = 3;

        /** A check that held out for this many blocks failed narrowly. */
        private static final int NARROW_FAILURE = 3;

        private final List<MixingCheck> checks = new ArrayList<>();
        private int current;
        private int blocks;

        CheckCascade(WatchedStatistics probes, List<Snapshot> first) {
            for (int i = 0; i < CHECKS; i++) {
                checks.add(new MixingCheck(probes, first));
            }
        }

        /** Takes the chains' snapshots at the end of a block, and returns the work. */
        long add(List<Snapshot> snapshots, RunContext context) {
            blocks++;
            long work = 0;
            for (int i = current; i < CHECKS && blocks % (1 << i) == 0; i++) {
                work += checks.get(i).add(snapshots, context);
            }
            if (isOver() && !passed() && blocks >= NARROW_FAILURE * stride() && current + 1 < CHECKS) {
                current++;
            }
            return work;
        }

        /** The blocks between the snapshots that now decide. */
        int stride() {
            return 1 << current;
        }

        boolean isOver() {
            return checks.get(current).isOver();
        }

        boolean passed() {
            return checks.get(current).passed();
        }

        /** By how many standard deviations a chain agrees more with its last snapshot than with the others'. */
        double memory() {
            return checks.get(current).memory();
        }
    }
}
