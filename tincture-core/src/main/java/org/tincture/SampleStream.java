package org.tincture;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.plan.Allowance;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.OrderedBatches;
import org.tincture.internal.run.Watch;

/** One stream of numbered samples, drawn in batches. */
final class SampleStream {
    /** The vertices and edges in a batch: a few milliseconds of work, beside which a hand-off is nothing. */
    private static final long UNITS_PER_BATCH = 1 << 19;

    private static final long UNITS_PER_SAMPLE = 128;

    /** A worker's buffers, and the samples that it may be ahead by. */
    private static final long BYTES_PER_ITEM_AND_THREAD = 16;

    private static final int MOST_THREADS = 1024;

    private final Engine engine;
    private final long seed;
    private final Allowance allowance;
    private final Watch watch;
    private long drawn;

    SampleStream(Engine engine, long seed, Allowance allowance, Watch watch) {
        this.engine = engine;
        this.seed = seed;
        this.allowance = allowance;
        this.watch = watch;
    }

    Stream<Coloring> open(long first, long count, int threads) {
        Adjacency graph = engine.problem.instance().graph();
        long units = UNITS_PER_SAMPLE + graph.vertexCount() + graph.edgeCount();
        int usable = (int) Math.min(Math.min(threads, MOST_THREADS), threadsThatFit(graph));
        long batchSize = Math.max(1, Math.min(UNITS_PER_BATCH / units, count / (4L * usable)));
        OrderedBatches<Coloring> batches =
                new OrderedBatches<>(first, count, (int) batchSize, usable, (from, size, results) -> {
                    drawBatch(from, size, results);
                    report(size, count);
                });
        // Not sized: a sized stream would count its samples without drawing them, and so hide a failure.
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(batches, traits), false)
                .onClose(batches::close);
    }

    private void drawBatch(long first, int count, Consumer<Coloring> results) {
        Watch silent = watch.silent();
        // The collector packs old workers side by side, where two threads would write to the same cache lines. A new
        // one
        // lies in its own thread's memory, and a batch of several samples hardly notices making it.
        boolean reuse = count == 1;
        engine.withWorker(silent, reuse, worker -> {
            for (int i = 0; i < count; i++) {
                silent.check();
                results.accept(
                        new Coloring(worker.draw(BitDraws.seeded(seed, first + i), allowance, silent), first + i));
            }
            return results;
        });
    }

    private synchronized void report(int more, long count) {
        drawn += more;
        watch.progress(drawn, count);
    }

    private static long threadsThatFit(Adjacency graph) {
        long spare = Runtime.getRuntime().maxMemory() / 4;
        return Math.max(1, spare / (BYTES_PER_ITEM_AND_THREAD * (graph.vertexCount() + 1L)));
    }
}
