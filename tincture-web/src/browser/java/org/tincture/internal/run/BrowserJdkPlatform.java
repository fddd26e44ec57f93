package org.tincture.internal.run;

import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.tincture.web.browser.Browser;
import org.tincture.web.portable.Sha256;

/** Stands in for {@link JdkPlatform}. There is one thread. */
public final class BrowserJdkPlatform {
    private BrowserJdkPlatform() {}

    public static long heapBytes() {
        return Browser.HEAP_BYTES;
    }

    public static void inParts(int parts, IntConsumer work) {
        for (int part = 0; part < parts; part++) {
            work.accept(part);
        }
    }

    public static String sha256(Consumer<OutputStream> writer) {
        Sha256 digest = new Sha256();
        writer.accept(digest);
        return digest.hex();
    }

    public static final class Lock {
        public <T> T holding(RunContext context, Supplier<T> work) {
            return work.get();
        }
    }

    /** Does a job when its result is asked for. */
    static final class Pool {
        Pool(int threads) {}

        <T> Supplier<T> start(Supplier<T> job) {
            return job;
        }

        void close() {}
    }
}
