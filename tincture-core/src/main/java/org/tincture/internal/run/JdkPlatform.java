package org.tincture.internal.run;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** All that the core takes from the JDK and a browser lacks. A build for one thread substitutes this class. */
public final class JdkPlatform {
    private JdkPlatform() {}

    public static long heapBytes() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Does the work for each part from 0, on any threads, and waits for all. */
    public static void inParts(int parts, IntConsumer work) {
        IntStream.range(0, parts).parallel().forEach(work);
    }

    /** The SHA-256 of what is written, in hexadecimal. */
    public static String sha256(Consumer<OutputStream> writer) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            writer.accept(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("interrupted");
    }

    /** A lock for long work. A thread that waits for it can still be stopped. */
    public static final class Lock {
        private static final long MILLIS_PER_POLL = 20;

        private final ReentrantLock lock = new ReentrantLock();

        public <T> T holding(RunContext context, Supplier<T> work) {
            try {
                while (!lock.tryLock(MILLIS_PER_POLL, TimeUnit.MILLISECONDS)) {
                    context.check();
                }
            } catch (InterruptedException stop) {
                throw interrupted();
            }
            try {
                return work.get();
            } finally {
                lock.unlock();
            }
        }
    }

    /** Background threads, which end by themselves once idle. */
    static final class Pool {
        private final ThreadPoolExecutor executor;

        Pool(int threads) {
            executor =
                    new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                        Thread thread = new Thread(task, "tincture");
                        thread.setDaemon(true);
                        return thread;
                    });
            executor.allowCoreThreadTimeOut(true);
        }

        /** Starts a job, and returns what waits for its result. That closes the pool if it throws. */
        <T> Supplier<T> start(Supplier<T> job) {
            Future<T> result = executor.submit(job::get);
            return () -> {
                try {
                    return result.get();
                } catch (InterruptedException stop) {
                    close();
                    throw interrupted();
                } catch (ExecutionException failed) {
                    close();
                    if (failed.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw new IllegalStateException(failed);
                }
            };
        }

        /** Interrupts the threads. */
        void close() {
            executor.shutdownNow();
        }
    }
}
