package org.tincture.internal.method.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.tincture.internal.run.RunContext;

/**
 * The second part of the check for mixing. Chains may leave a state in which they were stuck, and then agree only because
 * it is as slow to enter again. So fresh chains are put back at the starts that had such states, and timed until they leave.
 */
final class Escapes {
    /** A state that holds a chain for more blocks than this fails the check. */
    private static final int MOST_BLOCKS = 64;

    private final MixingCheck check;
    private final RoundSettings plan;
    private final long rounds;
    private final Function<int[], ChainRunner> chainFrom;
    private final Deque<Start> waiting = new ArrayDeque<>();
    private final List<Walker> walkers = new ArrayList<>();
    private int blocks;
    private int mostBlocks;

    @SuppressWarnings("ArrayRecordComponent")
    private record Start(int[] colors, BitSet unusual) {}

    /** A chain, and the statistics that have not yet had their usual value in it. */
    private record Walker(ChainRunner chain, BitSet unusual) {}

    /** For a check that has passed, with blocks of so many rounds. Each statistic is tried from one start. */
    Escapes(
            MixingCheck check,
            BitSet suspects,
            List<int[]> starts,
            RoundSettings plan,
            long rounds,
            Function<int[], ChainRunner> chainFrom) {
        this.check = check;
        this.plan = plan;
        this.rounds = rounds;
        this.chainFrom = chainFrom;
        BitSet untried = check.seldomChanged();
        untried.and(suspects);
        for (int[] start : starts) {
            BitSet unusual = (BitSet) untried.clone();
            check.keepUnusual(unusual, start);
            if (!unusual.isEmpty()) {
                waiting.add(new Start(start, unusual));
                untried.andNot(unusual);
            }
        }
    }

    /** Goes on for about this much work, or to the end of a block, and returns what it spent. */
    long advance(long work, int threads, RunContext context) {
        if (walkers.isEmpty()) {
            setOut(waiting.remove());
        }
        List<ChainRunner> chains = walkers.stream().map(Walker::chain).toList();
        long spent = ChainRunner.advanceAll(chains, work, rounds * plan.roundWork(), threads, context);
        if (chains.stream().allMatch(ChainRunner::hasArrived)) {
            mostBlocks = Math.max(mostBlocks, ++blocks);
            for (Walker walker : walkers) {
                spent += check.keepUnusual(walker.unusual(), walker.chain().colors());
                walker.chain().plan(plan, rounds, null);
            }
            walkers.removeIf(walker -> walker.unusual().isEmpty());
        }
        return spent;
    }

    private void setOut(Start start) {
        blocks = 0;
        while (walkers.size() < Starts.CHAINS) {
            ChainRunner chain = chainFrom.apply(start.colors());
            chain.plan(plan, rounds, null);
            walkers.add(new Walker(chain, (BitSet) start.unusual().clone()));
        }
    }

    boolean isOver() {
        return walkers.isEmpty() ? waiting.isEmpty() : blocks == MOST_BLOCKS;
    }

    /** Once it is over: the statistics that some chain did not get out of. */
    BitSet stuck() {
        BitSet stuck = new BitSet();
        walkers.forEach(walker -> stuck.or(walker.unusual()));
        return stuck;
    }

    /** The slowest of eight takes about three mean times, so this takes the state's autocorrelation down to about e^−6. */
    long blocksToForget() {
        return 2L * mostBlocks;
    }
}
