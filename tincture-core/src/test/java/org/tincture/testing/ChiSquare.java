package org.tincture.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's test that outcomes are equally likely. */
public final class ChiSquare {
    /** The chance that one test raises a false alarm. */
    public static final double LEVEL = 1e-6;

    private ChiSquare() {}

    public static void assertUniform(Stream<?> samples, int outcomes) {
        Collection<Long> counts = samples.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .values();
        assertThat(counts).hasSizeLessThanOrEqualTo(outcomes);
        double expected = counts.stream().mapToLong(count -> count).sum() / (double) outcomes;
        double statistic = (outcomes - counts.size()) * expected;
        for (long count : counts) {
            statistic += (count - expected) * (count - expected) / expected;
        }
        assertThat(ChiSquaredDistribution.of(outcomes - 1).survivalProbability(statistic))
                .as("p-value over %d outcomes", outcomes)
                .isGreaterThan(LEVEL);
    }
}
