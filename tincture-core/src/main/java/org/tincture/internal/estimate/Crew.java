package org.tincture.internal.estimate;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.tincture.internal.method.Request;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.OrderedBatches;
import org.tincture.internal.run.Watch;

/**
 * Runs numbered passes on several threads. Each pass has its own random stream, and blocks of them are added up in
 * order. So the threads do not change how a sum is rounded, and a quick pass never overtakes a slow one into a tally.
 */
final class Crew {
    private static final int VERTICES_PER_BLOCK = 1 << 15;

    /** Each thread holds tallies the size of the graph, and more threads than this would only share the cores. */
    private static final int MOST_THREADS = 4 * Runtime.getRuntime().availableProcessors();

    private final Supplier<Passes> newWorker;
    private final Queue<Passes> idle = new ConcurrentLinkedQueue<>();
    private final Request request;
    private final int blockSize;
    private long finished;

    Crew(Supplier<Passes> newWorker, int vertices, Request request) {
        this.newWorker = newWorker;
        this.request = request;
        blockSize = 1 + VERTICES_PER_BLOCK / vertices;
    }

    int blockSize() {
        return blockSize;
    }

    /** Adds new passes to the tally. Progress counts them, and {@code later} more as still to come. */
    void run(Tally tally, long passes, long later, PassPatience patience, Watch watch) {
        long start = finished;
        long end = start + passes;
        OrderedBatches.Maker<Tally> maker = (block, one, results) -> {
            long from = start + block * blockSize;
            results.accept(runBlock(from, Math.min(end, from + blockSize), tally.blank(), patience, watch));
        };
        long blockCount = (passes + blockSize - 1) / blockSize;
        try (OrderedBatches<Tally> blocks =
                new OrderedBatches<>(0, blockCount, 1, Math.min(request.threads(), MOST_THREADS), maker)) {
            blocks.forEachRemaining(block -> {
                tally.absorb(block);
                finished += block.passes();
                watch.progress(finished, end + later);
            });
        }
    }

    private Tally runBlock(long from, long to, Tally block, PassPatience patience, Watch watch) {
        Passes reused = idle.poll();
        Passes worker = reused != null ? reused : newWorker.get();
        for (long pass = from; pass < to; pass++) {
            worker.run(
                    BitDraws.seeded(request.seed(), ~pass),
                    block,
                    patience,
                    watch); // samples have the positive streams
        }
        idle.add(worker);
        return block;
    }
}
