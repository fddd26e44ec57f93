package org.tincture;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A random {@link Rule#similar} on a column of numbers and one of two words, scored by the inverse of their correlations. */
final class RandomBalance {
    private static final double TIE = 1e-9;

    final Rule rule;
    final List<List<String>> columns;

    private final int[] blockOf;
    private final double[] first;
    private final double[] second;
    private final boolean isL2;
    private final int percent;
    private double limit = Double.POSITIVE_INFINITY;

    RandomBalance(Random random, int size, int[] blockOf, String... headings) {
        this.blockOf = blockOf;
        int[] numbers = random.ints(size, -3, 5).toArray();
        int[] words = random.ints(size, 0, 2).toArray();
        columns = List.of(
                Arrays.stream(numbers).mapToObj(x -> "" + (x + 0.5)).toList(),
                Arrays.stream(words).mapToObj(x -> x == 0 ? "no" : "yes").toList());
        first = standardized(numbers);
        second = standardized(words);
        isL2 = random.nextBoolean();
        percent = random.nextBoolean() ? 0 : 1 + random.nextInt(100);
        limit = percent == 0 ? random.nextInt(12) / 2.0 : limit;
        Similarity similarity = percent == 0 ? Similarity.atMost(limit) : Similarity.keeping(percent / 100.0);
        rule = Rule.similar(headings).withSimilarity(isL2 ? similarity.withMetric(Similarity.Metric.L2) : similarity);
    }

    /** Until {@link #keepBest}, a share allows all. */
    boolean allows(int[] colors) {
        return score(colors) <= limit + TIE;
    }

    /** Given the colorings that keep the other rules, it removes those past its share. */
    void keepBest(List<List<Integer>> colorings) {
        if (percent > 0 && !colorings.isEmpty()) {
            double[] scores =
                    colorings.stream().mapToDouble(this::score).sorted().toArray();
            limit = scores[(percent * scores.length + 99) / 100 - 1];
            colorings.removeIf(colors -> score(colors) > limit + TIE);
        }
    }

    private double score(List<Integer> colors) {
        return score(colors.stream().mapToInt(color -> color).toArray());
    }

    private double score(int[] colors) {
        double r = IntStream.range(0, first.length)
                        .mapToDouble(v -> first[v] * second[v])
                        .sum()
                / Math.max(1, first.length - 1);
        double score = 0;
        for (int block : Arrays.stream(colors)
                .map(color -> blockOf[color - 1])
                .distinct()
                .toArray()) {
            int[] own = IntStream.range(0, colors.length)
                    .filter(v -> blockOf[colors[v] - 1] == block)
                    .toArray();
            double x = Arrays.stream(own).mapToDouble(v -> first[v]).average().orElseThrow();
            double y = Arrays.stream(own).mapToDouble(v -> second[v]).average().orElseThrow();
            score += own.length
                    * (isL2 ? x * x + y * y : 1 - r * r < TIE ? x * x : (x * x - 2 * r * x * y + y * y) / (1 - r * r));
        }
        return score;
    }

    private static double[] standardized(int[] numbers) {
        double mean = Arrays.stream(numbers).average().orElseThrow();
        double squares =
                Arrays.stream(numbers).mapToDouble(x -> (x - mean) * (x - mean)).sum();
        return Arrays.stream(numbers)
                .mapToDouble(x -> squares == 0 ? 0 : (x - mean) / Math.sqrt(squares / (numbers.length - 1)))
                .toArray();
    }
}
