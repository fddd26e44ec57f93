package org.tincture.internal.plan;

import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** All that can be worked out for an instance before its samples are drawn. Safe to share between threads. */
public interface Plan {
    /** Returns a new worker, which has the buffers that one thread needs and keeps them from sample to sample. */
    Worker newWorker();

    /** Draws samples, on one thread at a time. */
    interface Worker {
        /**
         * Draws one. The result depends on the plan and the draws alone.
         *
         * @throws Stalled if the allowance or the time runs out
         * @throws Impossible if there is no coloring
         */
        Sample draw(Draws draws, Allowance allowance, Watch watch);
    }
}
