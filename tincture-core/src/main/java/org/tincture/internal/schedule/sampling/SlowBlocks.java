package org.tincture.internal.schedule.sampling;

import java.util.BitSet;
import org.tincture.internal.method.Sweep;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** The pilot that finds the blocks on which a long batch should not even try the sweep. */
final class SlowBlocks {
    /** From this sample on, the pilot is a small part of the batch. */
    static final int FIRST_SAMPLE = 64;

    private static final int MOST_SWEEPS = 8;
    private static final int UNITS_OF_ALL_SWEEPS = 1 << 14;

    /** A few times the work of a walk down tables, for each vertex and edge. */
    private static final int SLOW_WORK_PER_UNIT = 100;

    /** What it costs to hand a block to another method, and to keep a plan for it. */
    private static final int HANDOVER_WORK = 2_000;

    private SlowBlocks() {}

    static BitSet find(Sweep sweep, OrderedInstance ordered, int[] blockEnds, Watch watch) {
        long units = ordered.unitsBefore(ordered.instance().size());
        int sweeps = (int) Math.min(MOST_SWEEPS, 1 + UNITS_OF_ALL_SWEEPS / (units + 1));
        long[] work = new long[blockEnds.length];
        BitSet slow = new BitSet();
        Draws draws = Bidder.pilotStream();
        for (int i = 0; i < sweeps; i++) {
            sweep.start(draws);
            for (int block = 0, from = 0; block < blockEnds.length; from = blockEnds[block++]) {
                long before = sweep.work();
                sweep.moveTo(from, blockEnds[block]);
                boolean isEasy = sweep.open(watch);
                work[block] += sweep.work() - before;
                long size = ordered.unitsBefore(blockEnds[block]) - ordered.unitsBefore(from);
                if (!isEasy || work[block] > sweeps * (HANDOVER_WORK + SLOW_WORK_PER_UNIT * size)) {
                    slow.set(block);
                }
            }
        }
        return slow;
    }
}
