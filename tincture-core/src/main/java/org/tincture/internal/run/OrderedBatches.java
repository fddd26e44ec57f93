package org.tincture.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes numbered results on several threads and yields them in order. Threads take whole batches, so that small
 * results do not pay for the hand-off, and run only a few batches ahead, so that memory stays bounded. Batches start with one result and grow while they are quick, so their sizes must not affect the results.
 */
public final class OrderedBatches<T> implements Iterator<T>, AutoCloseable {
    /** Makes the results with the numbers {@code first} to {@code first + count - 1}, in order. */
    @FunctionalInterface
    public interface Maker<T> {
        void make(long first, int count, Consumer<T> results);
    }

    /** A failure keeps its place in the order, so that what comes before it does not depend on the threads. */
    private record Batch<T>(List<T> results, @Nullable RuntimeException failure) {}

    private static final long NANOS_PER_BATCH = 50_000_000;
    private static final int GROWTH = 4;

    private final Maker<T> maker;
    private final int batchSize;
    private final int threads;
    private final Deque<Supplier<Batch<T>>> ahead = new ArrayDeque<>();
    private JdkPlatform.@Nullable Pool pool;
    private Batch<T> current = new Batch<>(List.of(), null);
    private volatile long nextSize = 1;
    private int taken;
    private long nextNumber;
    private long unassigned;
    private long unyielded;

    /** With one thread, or one batch, the results are made on the thread that asks for them. */
    public OrderedBatches(long first, long count, int batchSize, int threads, Maker<T> maker) {
        this.maker = maker;
        this.batchSize = batchSize;
        this.threads = count <= batchSize ? 1 : threads;
        nextNumber = first;
        unassigned = count;
        unyielded = count;
    }

    @Override
    public boolean hasNext() {
        return unyielded > 0;
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        while (taken == current.results().size()) {
            if (current.failure() != null) {
                close();
                throw current.failure();
            }
            current = threads == 1 ? assign().get() : awaitNext();
            taken = 0;
        }
        if (--unyielded == 0) {
            close();
        }
        return current.results().get(taken++);
    }

    /** Interrupts the threads. They also end by themselves once idle, so closing is a courtesy. */
    @Override
    public void close() {
        unyielded = 0;
        if (pool != null) {
            pool.close();
        }
    }

    private Supplier<Batch<T>> assign() {
        long first = nextNumber;
        int count = (int) Math.min(nextSize, unassigned);
        nextNumber += count;
        unassigned -= count;
        return () -> {
            List<T> results = new ArrayList<>(count);
            try {
                long started = System.nanoTime();
                maker.make(first, count, results::add);
                long thatFit = count * NANOS_PER_BATCH / Math.max(1, System.nanoTime() - started);
                nextSize = Math.max(1, Math.min(Math.min(batchSize, (long) GROWTH * count), thatFit));
                return new Batch<>(results, null);
            } catch (RuntimeException failure) {
                return new Batch<>(results, failure);
            }
        };
    }

    private Batch<T> awaitNext() {
        if (pool == null) {
            pool = new JdkPlatform.Pool(threads);
        }
        while (unassigned > 0 && ahead.size() < 2 * threads) {
            ahead.add(pool.start(assign()));
        }
        try {
            return ahead.remove().get();
        } catch (CancellationException interrupted) {
            return new Batch<>(List.of(), interrupted);
        }
    }
}
