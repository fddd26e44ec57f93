package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Moments;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Orders;

/**
 * The vertices that rules are most likely to hold still. A heavy member of a quota can change its color only while many
 * light ones make up for it, and no edge shows that.
 */
final class KeyVertices {
    private static final int HEAVIEST_OF_A_QUOTA = 16;

    /** The most of either sort. */
    private static final int MOST = 64;

    private static final int PILOT_ROUNDS = 32;

    private final Instance instance;

    /** By vertex: how many times the usual its weight stands out in some quota; 0 unless it is one of the heaviest. */
    private final double[] heaviness;

    private final int[] heaviest;

    KeyVertices(Instance instance) {
        this.instance = instance;
        heaviness = new double[instance.size()];
        instance.impliedQuotas().forEach(this::weigh);
        heaviest = IntStream.range(0, heaviness.length)
                .filter(v -> heaviness[v] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -heaviness[v]))
                .limit(MOST)
                .mapToInt(v -> v)
                .toArray();
    }

    /** A weight counts by its distance from the mean, since under a rule on sizes only differences matter. */
    private void weigh(Quota quota) {
        long[] weights = quota.weights();
        double mean = (double) quota.totalWeight() / weights.length;
        double[] distances = Arrays.stream(weights)
                .mapToDouble(weight -> Math.abs(weight - mean))
                .toArray();
        double usual = Moments.mean(distances);
        IntStream.range(0, weights.length)
                .filter(member -> distances[member] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(member -> -distances[member]))
                .limit(HEAVIEST_OF_A_QUOTA)
                .forEach(member -> {
                    int v = quota.members()[member];
                    heaviness[v] = Math.max(heaviness[v], distances[member] / usual);
                });
    }

    /** The heaviest members of the quotas. */
    int[] heaviest() {
        return heaviest;
    }

    /** How far two colorings differ in which heavy vertices share a color. The heaviest pairs count for nearly all. */
    double distance(int[] first, int[] second) {
        double sum = 0;
        for (int u : heaviest) {
            for (int v : heaviest) {
                double both = heaviness[u] * heaviness[v];
                sum += (first[u] == first[v]) == (second[u] == second[v]) ? 0 : both * both;
            }
        }
        return sum;
    }

    /** Walks this chain for a while, and returns the vertices that changed least often, of those that have a choice. */
    int[] leastMoved(ChainRunner pilot, RoundSettings plan, Draws draws, RunContext context) {
        int[] changes = new int[instance.size()];
        for (int round = 0; round < PILOT_ROUNDS; round++) {
            int[] before = pilot.colors().clone();
            pilot.plan(plan, 1, null);
            pilot.advance(Long.MAX_VALUE, context);
            Arrays.setAll(changes, v -> changes[v] + (pilot.colors()[v] == before[v] ? 0 : 1));
        }
        return Arrays.stream(Orders.sortedBy(Orders.shuffled(changes.length, draws), v -> changes[v]))
                .filter(v -> instance.lists().of(v).size() > 1)
                .limit(MOST)
                .toArray();
    }
}
