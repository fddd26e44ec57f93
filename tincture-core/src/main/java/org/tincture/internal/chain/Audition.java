package org.tincture.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.chain.check.CheckCascade;
import org.tincture.internal.chain.check.Probes;
import org.tincture.internal.chain.check.Snapshot;
import org.tincture.internal.run.SideBySide;
import org.tincture.internal.run.Watch;

/** One gait's tries at the check for mixing. Each is a warm-up, and then blocks of one length with frozen weights. */
final class Audition {
    private final List<Walker> walkers;
    private final Probes probes;
    private final int threads;
    private final List<WarmUp> warmUps = new ArrayList<>();
    private Pace pace;
    private long blockWork;
    private long tunedMoves;
    private double memory = Double.POSITIVE_INFINITY;

    /** Null during a warm-up. */
    private @Nullable CheckCascade check;

    Audition(Pace pace, List<Walker> walkers, Probes probes, int threads) {
        this.pace = pace;
        this.walkers = walkers;
        this.probes = probes;
        this.threads = threads;
    }

    /** Begins a try, with blocks of about so much work. */
    void begin(long newBlockWork) {
        blockWork = newBlockWork;
        check = null;
        warmUps.clear();
        for (Walker walker : walkers) {
            Pace own = (tunedMoves == 0 ? pace.forFirstWarmUp() : pace).forBlocksOf(blockWork);
            WarmUp warmUp = new WarmUp(own, tunedMoves);
            warmUps.add(warmUp);
            walker.plan(own, own.roundsIn(blockWork / 2), warmUp);
        }
    }

    /** Goes on for about this much work, or to the end of a block, and returns what it spent. */
    long advance(long work, Watch watch) {
        List<Walker> going = walkers.stream().filter(one -> !one.hasArrived()).toList();
        long each = 1 + work / going.size();
        long spent = SideBySide.advance(going, threads, Math.min(each, blockWork), one -> one.advance(each, watch));
        return walkers.stream().allMatch(Walker::hasArrived) ? spent + endBlock(watch) : spent;
    }

    private long endBlock(Watch watch) {
        Snapshot[] snapshots = new Snapshot[walkers.size()];
        long work = probes.snapshotWork();
        long spent =
                SideBySide.advance(IntStream.range(0, snapshots.length).boxed().toList(), threads, work, i -> {
                    watch.check();
                    snapshots[i] = probes.snapshot(walkers.get(i).colors());
                    return work;
                });
        if (check == null) {
            pace = WarmUp.settle(warmUps);
            tunedMoves = warmUps.stream().mapToLong(WarmUp::moves).sum() / warmUps.size();
            check = new CheckCascade(probes, List.of(snapshots));
        } else {
            spent += check.add(List.of(snapshots), watch);
            memory = check.memory();
        }
        walkers.forEach(walker -> walker.plan(pace, pace.roundsIn(blockWork), null));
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

    Pace pace() {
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
}
