package org.tincture.internal.method.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Friend;
import org.tincture.internal.constraint.NotAlone;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Share;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;

/**
 * A random problem that is meant to trap the chain, and whose probabilities are known. Its first few vertices are
 * <em>special</em>: they may be parties, heavy or odd, and have edges and any rules. With two colors, many light vertices
 * may follow, which only the size and the total bind, so that a table counts their colorings.
 */
final class SkewedProblem {
    final Instance instance;
    final int special;

    /** By pair of special vertices, the exact chance that they share a color. It is NaN if there is no coloring. */
    final double[][] alike;

    private final Quota size;
    private final Quota total;
    private final List<Constraint> others = new ArrayList<>();

    SkewedProblem(Random random) {
        int light = new int[] {0, 0, 0, 30, 120, 440}[random.nextInt(6)];
        int k = light > 0 ? 2 : 2 + random.nextInt(3);
        special = light > 0 ? 8 : new int[] {14, 10, 8}[k - 2];
        int n = special + light;
        int step = random.nextInt(3) == 0 ? 2 : 1; // With 2, only special vertices can change the total's parity.
        int heavy = 12 + (int) (2 * Math.sqrt(light));
        long[] people = new long[n];
        long[] weights = new long[n];
        for (int v = 0; v < n; v++) {
            people[v] = v < special && random.nextInt(3) == 0 ? 2 + random.nextInt(4) : 1;
            boolean isHeavy = v < 2 || (v < special && random.nextInt(4) == 0);
            weights[v] =
                    isHeavy ? step * heavy / 2 + random.nextInt(step * heavy / 2) : step * (1L + random.nextInt(6));
        }
        size = even("size", people, k, random.nextInt(4) / 3);
        total = even("total", weights, k, random.nextInt(8));
        for (int rules = random.nextInt(5); rules > 0; rules--) {
            others.add(rule(random));
        }
        int[] ends = IntStream.range(0, random.nextInt(3))
                .flatMap(edge -> Arrays.stream(some(2, random)))
                .toArray();
        List<Constraint> all = new ArrayList<>(List.of(size, total));
        all.addAll(others);
        instance = new Instance(Adjacency.ofPairs(n, ends), Lists.free(k), all, List.of());
        alike = exactChances(light == 0 ? new double[][] {{1}} : lightColorings());
    }

    private static Quota even(String name, long[] weights, int k, int slack) {
        long sum = Arrays.stream(weights).sum();
        int[] all = IntStream.range(0, weights.length).toArray();
        return new Quota(
                name, all, weights, null, new long[] {sum / k - slack}, new long[] {(sum + k - 1) / k + slack});
    }

    private Constraint rule(Random random) {
        int[] members = some(2 + random.nextInt(3), random);
        return switch (random.nextInt(4)) {
            case 0, 1 -> new Friend("friend", members, null);
            case 2 -> new NotAlone("not alone", members, null);
            default -> {
                int[][] values = new int[members.length][];
                Arrays.setAll(
                        values,
                        member -> random.ints(0, 3).distinct().limit(2).sorted().toArray());
                yield new Share("share", members, values, null);
            }
        };
    }

    private int[] some(int count, Random random) {
        return random.ints(0, special).distinct().limit(count).toArray();
    }

    /** By their number and their weight, the sets of light vertices that can have the first color. */
    private double[][] lightColorings() {
        double[][] ways = new double[(int) size.high(0) + 1][(int) total.high(0) + 1];
        ways[0][0] = 1;
        for (int v = special; v < instance.size(); v++) {
            int weight = (int) total.weights()[v];
            for (int count = Math.min(v - special + 1, ways.length - 1); count > 0; count--) {
                for (int sum = weight; sum < ways[0].length; sum++) {
                    ways[count][sum] += ways[count - 1][sum - weight];
                }
            }
        }
        return ways;
    }

    private double[][] exactChances(double[][] lightWays) {
        int k = instance.colors();
        double[][] chances = new double[special][special];
        int[] colors = new int[special];
        double all = 0;
        for (int code = 0; code < Math.pow(k, special); code++) {
            for (int v = 0, rest = code; v < special; v++, rest /= k) {
                colors[v] = 1 + rest % k;
            }
            double ways = extensions(colors, lightWays);
            all += ways;
            for (int pair = 0; ways > 0 && pair < special * special; pair++) {
                chances[pair / special][pair % special] += colors[pair / special] == colors[pair % special] ? ways : 0;
            }
        }
        for (int pair = 0; pair < special * special; pair++) {
            chances[pair / special][pair % special] /= all;
        }
        return chances;
    }

    /** With two colors the bounds are symmetric, so the second color keeps them if the first does. */
    private double extensions(int[] colors, double[][] lightWays) {
        double ways = 1;
        for (int color = 1; color <= (instance.size() > special ? 1 : instance.colors()) && ways > 0; color++) {
            long people = 0;
            long weight = 0;
            for (int v = 0; v < special; v++) {
                people += colors[v] == color ? size.weights()[v] : 0;
                weight += colors[v] == color ? total.weights()[v] : 0;
            }
            ways = 0;
            for (long count = Math.max(0, size.low(0) - people);
                    count <= Math.min(lightWays.length - 1, size.high(0) - people);
                    count++) {
                for (long sum = Math.max(0, total.low(0) - weight);
                        sum <= Math.min(lightWays[0].length - 1, total.high(0) - weight);
                        sum++) {
                    ways += lightWays[(int) count][(int) sum];
                }
            }
        }
        return ways > 0 && isValid(colors) ? ways : 0;
    }

    private boolean isValid(int[] colors) {
        boolean[] clashes = {false};
        instance.graph().listTo((u, v) -> clashes[0] |= colors[u] == colors[v]);
        return !clashes[0]
                && others.stream()
                        .allMatch(
                                rule -> rule.breaches(colors, instance.colors()).isEmpty());
    }
}
