package org.tincture.internal.chain.check;

import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.run.Watch;

/**
 * Checks for mixing on the same chains that look at every block, at every second, and at every fourth. When one fails
 * narrowly, the next is already well on its way, so nothing has been run in vain.
 */
public final class CheckCascade {
    private static final int CHECKS = 3;

    /** A check that held out for this many blocks failed narrowly. */
    private static final int NARROW_FAILURE = 3;

    private final List<MixingCheck> checks = new ArrayList<>();
    private int current;
    private int blocks;

    public CheckCascade(Probes probes, List<Snapshot> first) {
        for (int i = 0; i < CHECKS; i++) {
            checks.add(new MixingCheck(probes, first));
        }
    }

    /** Takes the chains' snapshots at the end of a block, and returns the work. */
    public long add(List<Snapshot> snapshots, Watch watch) {
        blocks++;
        long work = 0;
        for (int i = current; i < CHECKS && blocks % (1 << i) == 0; i++) {
            work += checks.get(i).add(snapshots, watch);
        }
        if (isOver() && !passed() && blocks >= NARROW_FAILURE * stride() && current + 1 < CHECKS) {
            current++;
        }
        return work;
    }

    /** The blocks between the snapshots that now decide. */
    public int stride() {
        return 1 << current;
    }

    public boolean isOver() {
        return checks.get(current).isOver();
    }

    public boolean passed() {
        return checks.get(current).passed();
    }

    /** By how many standard deviations a chain agrees more with its last snapshot than with the others'. */
    public double memory() {
        return checks.get(current).memory();
    }
}
