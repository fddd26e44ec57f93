package org.tincture.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.job.internal.run.Host;

/**
 * Works out lines on several threads, and writes them in the order in which they were submitted. A timer writes those
 * that are ready, so that quick lines share a write, and none waits for more input or for a slow line after it.
 */
public final class OrderedLines implements Host.Lines {
    private static final int MOST_THREADS = 1024;
    private static final long WRITE_MILLIS = 50;

    // The memory that waiting lines may hold, in vertices and edges.
    private static final long MOST_SIZE = 1 << 20;
    private static final long LEAST_SIZE = 256;

    private record Pending(long size, Future<String> line) {}

    private final OutputStream out;
    private final int threads;
    private final ExecutorService workers;
    private final ScheduledExecutorService timer;
    private final Deque<Pending> window = new ArrayDeque<>();
    private long windowSize;
    private @Nullable IOException failure;

    public OrderedLines(OutputStream out, int threads) {
        this.out = out;
        this.threads = Math.min(threads, MOST_THREADS);
        ThreadFactory daemons = work -> {
            Thread thread = new Thread(work, "each");
            thread.setDaemon(true);
            return thread;
        };
        workers = Executors.newFixedThreadPool(this.threads, daemons);
        timer = Executors.newSingleThreadScheduledExecutor(daemons);
        Future<?> unused = timer.scheduleWithFixedDelay(this::writeReady, WRITE_MILLIS, WRITE_MILLIS, MILLISECONDS);
    }

    /** Waits while too much is pending. */
    @Override
    public synchronized void submit(long size, Supplier<String> line) throws IOException {
        if (windowSize > MOST_SIZE) {
            writeWhile(() -> windowSize > MOST_SIZE / 2 && window.size() > threads);
        }
        requireNoFailure();
        window.add(new Pending(size + LEAST_SIZE, workers.submit(line::get)));
        windowSize += size + LEAST_SIZE;
    }

    /** Writes the rest. */
    @Override
    public synchronized void close() throws IOException {
        try {
            writeWhile(() -> !window.isEmpty());
        } finally {
            timer.shutdownNow();
            workers.shutdownNow();
        }
    }

    private void writeWhile(BooleanSupplier isTooFull) throws IOException {
        try {
            for (writeReady(); failure == null && isTooFull.getAsBoolean(); writeReady()) {
                // Waiting for the very next line would wake this thread for each.
                wait(1);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        requireNoFailure();
    }

    private synchronized void writeReady() {
        StringBuilder text = new StringBuilder();
        try {
            while (failure == null
                    && !window.isEmpty()
                    && window.getFirst().line().isDone()) {
                Pending first = window.removeFirst();
                windowSize -= first.size();
                text.append(first.line().get()).append('\n');
            }
            if (!text.isEmpty()) {
                out.write(text.toString().getBytes(UTF_8));
                out.flush();
            }
        } catch (IOException failed) {
            failure = failed;
        } catch (ExecutionException | InterruptedException failed) {
            failure = new IOException("a line was lost: " + failed.getMessage(), failed);
        }
    }

    private void requireNoFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }
}
