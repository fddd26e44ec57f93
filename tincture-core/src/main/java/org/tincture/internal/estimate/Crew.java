package org.tincture.internal.estimate;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Request;
import org.tincture.internal.order.OrderedInstance;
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

    private static final double MOST_PASSES = 1e17;

    final OrderedInstance ordered;
    final Request request;
    final VertexRatios ratios;
    final int blockSize;
    PassPatience patience = PassPatience.FIRST;

    /** The number of the next pass. */
    long next;

    /** Passes that other machines run, which progress leaves out. */
    long skipped;

    private final Queue<Passes> idle = new ConcurrentLinkedQueue<>();

    Crew(OrderedInstance ordered, Request request) {
        this.ordered = ordered;
        this.request = request;
        Instance instance = ordered.instance();
        ratios =
                instance.colors() <= MaskedRatios.MOST_COLORS ? new MaskedRatios(instance) : new HashedRatios(instance);
        blockSize = 1 + VERTICES_PER_BLOCK / instance.size();
    }

    /** Adds the next passes to the tally. Progress counts them, and {@code later} more as still to come. */
    void run(Tally tally, long passes, long later, Watch watch) {
        long start = next;
        long end = start + passes;
        OrderedBatches.Maker<Tally> maker = (block, one, results) -> {
            long from = start + block * blockSize;
            results.accept(runBlock(from, Math.min(end, from + blockSize), tally.blank(), watch));
        };
        try (OrderedBatches<Tally> blocks =
                new OrderedBatches<>(0, blocksFor(passes), 1, Math.min(request.threads(), MOST_THREADS), maker)) {
            blocks.forEachRemaining(block -> {
                tally.absorb(block);
                next += block.passes();
                watch.progress(next - skipped, end - skipped + later);
            });
        }
    }

    long blocksFor(long passes) {
        return (passes + blockSize - 1) / blockSize;
    }

    /** The passes after which the interval should be as narrow as was asked, to judge by this tally. */
    double passesNeeded(Tally tally) {
        return Math.min(MOST_PASSES, spread(tally).passesFor(target()));
    }

    Estimate estimateFrom(Tally tally) {
        double halfWidth = spread(tally).halfWidth(tally.passes());
        return new Estimate(tally.ln(), halfWidth, tally.passes(), halfWidth > target());
    }

    private double target() {
        return StrictMath.log1p(request.error());
    }

    private Spread spread(Tally tally) {
        return Spread.of(tally, ratios, request.confidence());
    }

    private Tally runBlock(long from, long to, Tally block, Watch watch) {
        Passes reused = idle.poll();
        Passes worker = reused != null ? reused : new Passes(ordered, ratios, Passes.RESTART_WORK);
        for (long pass = from; pass < to; pass++) {
            // Samples have the positive streams.
            worker.run(BitDraws.seeded(request.seed(), ~pass), block, patience, watch);
        }
        idle.add(worker);
        return block;
    }
}
