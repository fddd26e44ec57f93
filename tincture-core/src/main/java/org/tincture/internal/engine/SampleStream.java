package org.tincture.internal.engine;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.OrderedBatches;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.sampling.Sample;
import org.tincture.internal.schedule.sampling.Terms;

/** One stream of numbered samples, drawn in batches. */
public final class SampleStream {
    /** The vertices and edges in a batch: a few milliseconds of work, beside which a hand-off is nothing. */
    private static final long UNITS_PER_BATCH = 1 << 19;

    private static final long UNITS_PER_SAMPLE = 128;

    /** A worker's buffers, and the samples that it may be ahead by. */
    private static final long BYTES_PER_ITEM_AND_THREAD = 16;

    private static final int MOST_THREADS = 1024;

    private final Engine engine;
    private final long seed;
    private final Terms terms;
    private final Watch watch;
    private long drawn;

    public SampleStream(Engine engine, long seed, Terms terms, Watch watch) {
        this.engine = engine;
        this.seed = seed;
        this.terms = terms;
        this.watch = watch;
    }

    /** The stream throws what {@code explain} makes of a failure and of the number of samples that came before it. */
    public Stream<Sample> open(
            long first, long count, int threads, BiFunction<RuntimeException, Long, RuntimeException> explain) {
        Adjacency graph = engine.instance.graph();
        long units = UNITS_PER_SAMPLE + graph.vertexCount() + graph.edgeCount();
        int usable = (int) Math.min(Math.min(threads, MOST_THREADS), threadsThatFit(graph));
        long batchSize = Math.max(1, Math.min(UNITS_PER_BATCH / units, count / (4L * usable)));
        OrderedBatches<Sample> batches =
                new OrderedBatches<>(first, count, (int) batchSize, usable, (from, size, results) -> {
                    drawBatch(from, size, results);
                    report(size, count);
                });
        // Not sized: a sized stream would count its samples without drawing them, and so hide a failure.
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        Spliterator<Sample> explained = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, traits) {
            private long yielded;

            @Override
            public boolean tryAdvance(Consumer<? super Sample> action) {
                if (!batches.hasNext()) {
                    return false;
                }
                action.accept(next());
                return true;
            }

            private Sample next() {
                try {
                    Sample sample = batches.next();
                    yielded++;
                    return sample;
                } catch (RuntimeException failure) {
                    throw explain.apply(failure, yielded);
                }
            }
        };
        return StreamSupport.stream(explained, false).onClose(batches::close);
    }

    private void drawBatch(long first, int count, Consumer<Sample> results) {
        Watch silent = watch.silent();
        // The collector packs old workers side by side, where two threads would write to the same cache lines. A new
        // one lies in its own thread's memory, and a batch of several samples hardly notices making it.
        boolean reuse = count == 1;
        engine.withWorker(silent, reuse, worker -> {
            for (int i = 0; i < count; i++) {
                silent.check();
                results.accept(worker.draw(first + i, BitDraws.seeded(seed, first + i), terms, silent));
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
