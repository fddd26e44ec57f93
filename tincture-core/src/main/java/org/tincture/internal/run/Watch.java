package org.tincture.internal.run;

/** What long work polls every few milliseconds. Safe to share between threads. */
public interface Watch {
    /** Never stops the work, and reports to nobody. */
    Watch NONE = new Watch() {
        @Override
        public void check() {}

        @Override
        public void progress(long done, long total) {}
    };

    /**
     * Returns if the work may go on.
     *
     * @throws TimeUp if its time has run out
     * @throws java.util.concurrent.CancellationException if it was cancelled
     */
    void check();

    /** Reports how much of the work is done. */
    void progress(long done, long total);

    /** This watch for a part of the work, which is {@code size} of the {@code total} and follows {@code before}. */
    default Watch part(long before, long size, long total) {
        Watch whole = this;
        return new Watch() {
            @Override
            public void check() {
                whole.check();
            }

            @Override
            public void progress(long done, long ownTotal) {
                whole.progress(before + (long) ((double) size * done / Math.max(1, ownTotal)), total);
            }
        };
    }

    /** This watch without its progress reports, for a part of the work that has its own scale. */
    default Watch silent() {
        Watch whole = this;
        return new Watch() {
            @Override
            public void check() {
                whole.check();
            }

            @Override
            public void progress(long done, long total) {}
        };
    }
}
