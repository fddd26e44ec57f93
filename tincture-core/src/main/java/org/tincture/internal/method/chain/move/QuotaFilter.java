package org.tincture.internal.method.chain.move;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.model.Instance;

/**
 * Gives the moves their quotas. A move that is reversible for the weight of the conflicts asks here last, and a
 * Metropolis step makes it reversible for that weight times a factor for each unit of {@linkplain Trackers#excess excess}.
 * Without quotas it admits everything, and draws nothing.
 */
final class QuotaFilter {
    private final int[] colors;
    private final @Nullable Trackers trackers;
    private final int[] single = new int[1];
    private long work;

    QuotaFilter(Instance instance, int[] colors) {
        this.colors = colors;
        trackers = instance.hasConstraints() ? instance.newTrackers() : null;
    }

    boolean hasQuotas() {
        return trackers != null;
    }

    long excess() {
        return trackers == null ? 0 : trackers.excess();
    }

    /** Counts the trackers afresh. */
    void load() {
        if (trackers != null) {
            trackers.clear();
            for (int v = 0; v < colors.length; v++) {
                trackers.add(v, colors[v]);
            }
        }
    }

    /** Whether v may take this color. If so the trackers have changed, and the caller must change the color. */
    boolean admits(int v, int color, double factor, Chance chance) {
        if (trackers == null || color == colors[v]) {
            return true;
        }
        single[0] = v;
        return admits(single, 1, colors[v] ^ color, factor, chance);
    }

    /** The same for the first vertices of an array, which swap two colors whose exclusive or is {@code flip}. */
    boolean admits(int[] vertices, int size, int flip, double factor, Chance chance) {
        if (trackers == null) {
            return true;
        }
        long before = excess();
        for (int i = 0; i < size; i++) {
            shift(vertices[i], colors[vertices[i]], colors[vertices[i]] ^ flip);
        }
        double odds = 1;
        for (long level = before; level < excess() && odds > 0; level++) {
            odds = odds < 1e-200 ? 0 : odds * factor; // Subnormal numbers are slow.
        }
        if (odds >= 1 || (odds > 0 && chance.happens(odds))) {
            return true;
        }
        for (int i = 0; i < size; i++) {
            shift(vertices[i], colors[vertices[i]] ^ flip, colors[vertices[i]]);
        }
        return false;
    }

    /** Changes the trackers without asking. */
    void shift(int v, int from, int to) {
        if (trackers != null) {
            trackers.remove(v, from);
            trackers.add(v, to);
            work += 10 + 15L * trackers.degree(v);
        }
    }

    /** The work since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
