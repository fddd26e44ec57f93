package org.tincture.internal.estimate;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.Watch;

/**
 * Runs numbered passes on several threads. Each pass has its own random stream, and blocks of them are added up in
 * order, so the threads change neither a sum's rounding nor which passes it holds when the work is cut short.
 */
final class Crew implements AutoCloseable {
    private static final int VERTICES_PER_BLOCK = 1 << 15;
    private static final int MOST_THREADS = 256;

    private final Supplier<Passes> newWorker;
    private final Queue<Passes> idle = new ConcurrentLinkedQueue<>();
    private final ExecutorService pool;
    private final Watch watch;
    private final long seed;
    private final int window;
    private final int blockSize;
    private long started;
    private long finished;

    Crew(Supplier<Passes> newWorker, int vertices, long seed, int threads, Watch watch) {
        this.newWorker = newWorker;
        this.seed = seed;
        this.watch = watch;
        int poolSize = Math.min(threads, MOST_THREADS);
        pool = Executors.newFixedThreadPool(poolSize, task -> {
            Thread thread = new Thread(task, "tincture-estimator");
            thread.setDaemon(true);
            return thread;
        });
        window = 2 * poolSize;
        blockSize = 1 + VERTICES_PER_BLOCK / vertices;
    }

    /** Adds new passes to the tally. Progress counts them, and {@code later} more as still to come. */
    void run(Tally tally, long passes, long later) {
        long end = started + passes;
        Queue<Future<Tally>> blocks = new ArrayDeque<>();
        while (finished < end) {
            while (started < end && blocks.size() < window) {
                long from = started;
                long to = Math.min(end, from + blockSize);
                blocks.add(pool.submit(() -> runBlock(from, to, tally.blank())));
                started = to;
            }
            Tally block = await(blocks.remove());
            tally.absorb(block);
            finished += block.passes();
            watch.progress(finished, end + later);
        }
    }

    /** Interrupts the threads, which the watch takes as cancellation, and waits for them to end. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Tally runBlock(long from, long to, Tally block) {
        watch.check();
        Passes reused = idle.poll();
        Passes worker = reused != null ? reused : newWorker.get();
        for (long pass = from; pass < to; pass++) {
            worker.run(BitDraws.seeded(seed, ~pass), block); // samples have the positive streams
        }
        idle.add(worker);
        return block;
    }

    private static Tally await(Future<Tally> block) {
        try {
            return block.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw e.getCause() instanceof Error error ? error : new AssertionError(e);
        }
    }
}
