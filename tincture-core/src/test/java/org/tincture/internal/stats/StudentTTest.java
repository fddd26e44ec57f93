package org.tincture.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class StudentTTest {
    private static final double[] LEVELS = {0.01, 0.5, 0.9, 0.95, 0.99, 0.999999};

    @Test
    void agreesWithALibrary() {
        for (int degrees : new int[] {1, 2, 3, 4, 7, 31, 64, 999, 10_000}) {
            for (double level : LEVELS) {
                assertThat(StudentT.criticalValue(level, degrees))
                        .isCloseTo(expected(level, degrees), withinPercentage(1e-4));
            }
        }
    }

    @Test
    void errsOnTheWideSideForVeryManyDegrees() {
        for (double level : LEVELS) {
            assertThat(StudentT.criticalValue(level, 1L << 40))
                    .isBetween(expected(level, 1e12), 1.001 * expected(level, 1e12));
        }
    }

    private static double expected(double level, double degrees) {
        return TDistribution.of(degrees).inverseSurvivalProbability((1 - level) / 2);
    }
}
