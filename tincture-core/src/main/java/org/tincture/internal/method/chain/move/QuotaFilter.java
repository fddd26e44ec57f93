package org.tincture.internal.method.chain.move;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Loads;

/**
 * Gives the moves their quotas. A move that is reversible for the weight of the conflicts asks here last, and a
 * Metropolis step makes it reversible for that weight times a factor for each unit of {@linkplain Loads#excess excess}.
 * Without quotas it admits everything, and draws nothing.
 */
final class QuotaFilter {
    private final int[] colors;
    private final @Nullable Loads loads;
    private final int[] single = new int[1];
    private long work;

    QuotaFilter(Instance instance, int[] colors) {
        this.colors = colors;
        loads = instance.hasQuotas() ? new Loads(instance) : null;
    }

    boolean hasQuotas() {
        return loads != null;
    }

    long excess() {
        return loads == null ? 0 : loads.excess();
    }

    /** Counts the loads afresh. */
    void load() {
        if (loads != null) {
            loads.clear();
            for (int v = 0; v < colors.length; v++) {
                loads.add(v, colors[v]);
            }
        }
    }

    /** Whether v may take this color. If so the loads have changed, and the caller must change the color. */
    boolean admits(int v, int color, double factor, Chance chance) {
        if (loads == null || color == colors[v]) {
            return true;
        }
        single[0] = v;
        return admits(single, 1, colors[v] ^ color, factor, chance);
    }

    /** The same for the first vertices of an array, which swap two colors whose exclusive or is {@code flip}. */
    boolean admits(int[] vertices, int size, int flip, double factor, Chance chance) {
        if (loads == null) {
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

    /** Changes the loads without asking. */
    void shift(int v, int from, int to) {
        if (loads != null) {
            loads.remove(v, from);
            loads.add(v, to);
            work += 10 + 15L * loads.degree(v);
        }
    }

    /** The work since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
