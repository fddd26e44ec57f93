package org.tincture.internal.method.paper;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.internal.graph.Adjacency;

/** The proof in docs/paper-recycler.md, in its notation. */
class LinearTimeBoundTest {
    private static final BigFraction Y = BigFraction.of(3, 4);
    private static final BigFraction DELTA = BigFraction.of(1, 40);
    private static final BigFraction Z = ONE.add(Y).add(DELTA);

    @ParameterizedTest
    @CsvSource({"0,1", "1,2", "2,8", "3,11", "4,14", "5,17", "16,53", "1000000000,3200000001"})
    void thresholds(int maxDegree, long colors) {
        assertThat(LinearTimeBound.colorsWithoutRelease(maxDegree)).isEqualTo(colors);
    }

    @Test
    void everyStepLowersThePotentialEnoughAtTheThreshold() {
        IntStream.concat(IntStream.rangeClosed(2, 200), IntStream.of(1_000_003, 600_000_000))
                .forEach(maxDegree -> {
                    long k = LinearTimeBound.colorsWithoutRelease(maxDegree);
                    BigFraction needed = BigFraction.of(-1, 50L * maxDegree);
                    assertAtMost(DELTA.negate(), needed);
                    assertAtMost(ignoredDrift(maxDegree, k), needed);
                    assertAtMost(forbiddenDrift(maxDegree, k), needed);
                });
    }

    @Test
    void theSameInequalitiesFailALittleBelowTheThreshold() {
        assertThat(ignoredDrift(100, 311).signum()).isPositive();
        assertThat(forbiddenDrift(100, 311).signum()).isPositive();
    }

    @Test
    void theShippedStepsObeyTheBoundsFromEveryIndexReached() {
        for (Adjacency graph : List.of(
                Adjacency.ofPairs(3, 0, 1, 1, 2, 0, 2),
                Adjacency.ofPairs(4, 0, 1, 0, 2, 1, 3, 2, 3),
                Adjacency.ofPairs(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3))) {
            int k = (int) LinearTimeBound.colorsWithoutRelease(graph.maxDegree());
            new StepLaws(graph, k).explore(Integer.MAX_VALUE, (from, law) -> assertDrift(graph, k, from, law));
        }
    }

    /** A vertex of full degree, whose neighbors are as free to be equal as they can be, is the proof's worst case. */
    @Test
    void aForbiddenHubObeysTheBound() {
        Adjacency star = Adjacency.ofPairs(4, 0, 1, 0, 2, 0, 3);
        int k = (int) LinearTimeBound.colorsWithoutRelease(3);
        StepLaws laws = new StepLaws(star, k);
        PaperState.aboutToFree(0, 4, k, 3).forEach(from -> assertDrift(star, k, from, laws.stepFrom(from)));
    }

    private static void assertDrift(Adjacency graph, int k, PaperState from, StepLaws.Law law) {
        BigFraction total = ZERO;
        BigFraction change = ZERO;
        for (Map.Entry<PaperState, Map<Long, BigFraction>> to : law.masses().entrySet()) {
            BigFraction mass = to.getValue().values().stream().reduce(ZERO, BigFraction::add);
            total = total.add(mass);
            change = change.add(mass.multiply(potential(graph, to.getKey()).subtract(potential(graph, from))));
        }
        BigFraction bound = from.frozen().isEmpty() ? ignoredDrift(graph.maxDegree(), k) : DELTA.negate();
        assertAtMost(change.divide(total), from.forbidden().isEmpty() ? bound : forbiddenDrift(graph.maxDegree(), k));
    }

    private static BigFraction potential(Adjacency graph, PaperState state) {
        return Z.multiply(state.frozen().size())
                .add(Y.multiply(state.forbidden().size()).divide(graph.maxDegree()))
                .add(state.ignoredCount(graph));
    }

    private static BigFraction ignoredDrift(int maxDegree, long k) {
        return ONE.add(Z).add(Y.divide(2)).divide(beta(maxDegree, k).add(1)).subtract(1);
    }

    private static BigFraction forbiddenDrift(int maxDegree, long k) {
        BigFraction beta = beta(maxDegree, k);
        BigFraction lineFive = Z.add(Y.divide(2)).divide(beta);
        BigFraction rejection = Z.add(Y).divide(beta.pow(2).multiply(2));
        BigFraction frozenNeighbors = Z.divide(beta.pow(2));
        return lineFive.add(rejection)
                .add(frozenNeighbors)
                .divide(beta)
                .subtract(Y)
                .divide(maxDegree);
    }

    private static BigFraction beta(int maxDegree, long k) {
        return BigFraction.of(k - maxDegree - 1, maxDegree);
    }

    private static void assertAtMost(BigFraction value, BigFraction bound) {
        assertThat(bound.subtract(value).signum()).as("%s <= %s", value, bound).isNotNegative();
    }
}
