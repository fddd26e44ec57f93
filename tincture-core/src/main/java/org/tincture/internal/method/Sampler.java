package org.tincture.internal.method;

import org.tincture.internal.util.Draws;

/** A finished preparation for one component. Safe to share between threads. */
@FunctionalInterface
public interface Sampler {
    /** Returns a new drawer, which has the buffers that one thread needs and keeps them from sample to sample. */
    Drawer newDrawer();

    /** The mean work of a sample, if the preparation has found it out. Otherwise a pilot measures it. */
    default double cost() {
        return Report.UNKNOWN;
    }

    /** Draws samples, one at a time. */
    @FunctionalInterface
    interface Drawer {
        /**
         * Begins a sample, and drops any that is unfinished. The task depends on the sampler and the draws alone.
         *
         * <p>For an exact method, the coloring is uniform <em>given every report of the task</em>; that is why a race is
         * exact. So a trial or a walk down tables is never paused, and the one that succeeds is reported at a fixed
         * price, since its true work may depend on its colors.
         */
        Task<ComponentSample> start(Draws draws);
    }
}
