package org.tincture.internal.schedule.sampling;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.BitSet;
import org.tincture.internal.method.Sweep;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** The pilot that finds the blocks on which a long batch should not even try the sweep, and from which sample on. */
final class SlowBlocks {
    /** From this sample on, the pilot is a small part of the batch. */
    static final int FIRST_SAMPLE = 64;

    static final SlowBlocks NONE = new SlowBlocks(new BitSet(), new long[0]);

    private static final int MOST_SWEEPS = 16;
    private static final int UNITS_OF_ALL_SWEEPS = 1 << 14;

    // A block is slow if it takes more than this, which is a little more than a walk down tables.
    private static final int WORK_PER_BLOCK = 300;
    private static final int WORK_PER_VERTEX = 120;
    private static final int WORK_PER_UNIT = 30;

    /** What it costs to find a small block's favorite. The samples so far must have taken as much. */
    private static final long RANKING_WORK = 2 * MILLISECOND;

    private final BitSet slow;
    private final long[] slowFrom;

    private SlowBlocks(BitSet slow, long[] slowFrom) {
        this.slow = slow;
        this.slowFrom = slowFrom;
    }

    static SlowBlocks find(Sweep sweep, OrderedInstance ordered, int[] blockEnds, Watch watch) {
        long units = ordered.unitsBefore(ordered.instance().size());
        int sweeps = (int) Math.min(MOST_SWEEPS, 1 + UNITS_OF_ALL_SWEEPS / (units + 1));
        long[] work = new long[blockEnds.length];
        Draws draws = Bidder.pilotStream();
        for (int i = 0; i < sweeps; i++) {
            sweep.start(draws);
            for (int block = 0, from = 0; block < blockEnds.length; from = blockEnds[block++]) {
                long before = sweep.work();
                sweep.moveTo(from, blockEnds[block]);
                boolean isEasy = sweep.open(watch.silent());
                // A block that is left unfinished would have taken much more.
                work[block] += (sweep.work() - before) * (isEasy ? 1 : 4);
            }
        }
        BitSet slow = new BitSet();
        for (int block = 0, from = 0; block < blockEnds.length; from = blockEnds[block++]) {
            long size = ordered.unitsBefore(blockEnds[block]) - ordered.unitsBefore(from);
            long fair = WORK_PER_BLOCK + (long) WORK_PER_VERTEX * (blockEnds[block] - from) + WORK_PER_UNIT * size;
            long mean = work[block] / sweeps;
            slow.set(block, mean > fair);
            work[block] = RANKING_WORK / (mean + 1);
        }
        return slow.isEmpty() ? NONE : new SlowBlocks(slow, work);
    }

    boolean isSlow(int block, long sample) {
        return slow.get(block) && sample >= slowFrom[block];
    }
}
