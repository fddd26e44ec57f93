package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.tincture.internal.method.Marginals.Ratio;
import org.tincture.internal.questions.Events;
import org.tincture.internal.questions.ExactWays;
import org.tincture.testing.ChiSquare;

/** Every question and every exact method against brute force, on random small problems with and without rules, through the public classes. */
class DifferentialTest {
    private static final List<SamplingMethod> EXACT = Arrays.stream(SamplingMethod.values())
            .filter(method -> method != SamplingMethod.CHAIN)
            .toList();

    @Property(tries = 600, seed = "18")
    @Tag("slow")
    void countsAndListsAgree(@ForAll long seed, @ForAll boolean hasRules) {
        RandomProblem random = new RandomProblem(new Random(seed), hasRules);
        ColoringProblem problem = random.problem;
        BigInteger count = BigInteger.valueOf(random.colorings.size());

        assertThat(ColoringCounter.of(problem).count().exact()).hasValue(count);
        assertThat(ColoringCounter.of(problem)
                        .withMethod(CountingMethod.EXACT)
                        .count()
                        .exact())
                .hasValue(count);
        assertThat(ColoringLister.of(problem)
                        .colorings()
                        .map(DifferentialTest::colors)
                        .sorted(RandomProblem.ORDER)
                        .toList())
                .isEqualTo(random.colorings);
        random.forEachAssignment(
                colors -> assertThat(problem.findFault(colors).isEmpty()).isEqualTo(random.isValid(colors)));
    }

    @Property(tries = 400, seed = "18")
    void probabilitiesAgree(@ForAll long seed, @ForAll boolean hasRules, @ForAll boolean ofPairs) {
        RandomProblem random = new RandomProblem(new Random(seed), hasRules);
        ColoringProblem problem = random.problem;
        int n = problem.size();
        int only = n > 0 && seed % 3 == 0 ? Math.floorMod(seed / 3, n) : -1;
        ColoringProbabilities all =
                ColoringProbabilities.of(problem).withSeed(seed).withThreads(1);
        all = ofPairs ? all.ofPairs() : all;
        ColoringProbabilities wanted = only < 0 ? all : all.ofItem(only);
        if (random.colorings.isEmpty()) {
            assertThatThrownBy(wanted::table).isInstanceOf(NoColoringException.class);
            return;
        }
        List<ProbabilityTable.Row> rows = wanted.table().rows();
        int each = ofPairs ? n - 1 : problem.colors();
        assertThat(rows.stream().map(row -> List.of(row.first(), row.second())).distinct())
                .hasSize(only >= 0 ? each : n * each / (ofPairs ? 2 : 1));
        List<ProbabilityTable.Row> estimates = wanted.withMethod(CountingMethod.ESTIMATE)
                .withError(0.5)
                .table()
                .rows();
        List<IntFunction<Ratio>> ways = ExactWays.all(
                problem.instance(),
                Events.of(ofPairs, n, problem.colors(), only).renumbered(problem.vertexOf()));
        for (int i = 0; i < rows.size(); i++) {
            ProbabilityTable.Row row = rows.get(i);
            long favorable = random.colorings.stream()
                    .filter(colors -> colors.get(row.first()).equals(ofPairs ? colors.get(row.second()) : row.second()))
                    .count();
            String truth =
                    fraction(new Ratio(BigInteger.valueOf(favorable), BigInteger.valueOf(random.colorings.size())));
            assertThat(row.fraction()).contains(truth);
            assertThat(estimates.get(i).fraction().orElse(truth)).isEqualTo(truth);
            for (IntFunction<Ratio> way : ways) {
                assertThat(fraction(way.apply(i))).isEqualTo(truth);
            }
        }
    }

    private static String fraction(Ratio ratio) {
        BigInteger common = ratio.favorable().gcd(ratio.all());
        return ratio.favorable().divide(common) + "/" + ratio.all().divide(common);
    }

    /** Each interval misses with probability 10^-6, so a false alarm has a chance below 0.02%. */
    @Property(tries = 120, seed = "18")
    void estimatesCoverTheCount(@ForAll long seed, @ForAll boolean hasRules) {
        RandomProblem random = new RandomProblem(new Random(seed), hasRules);
        if (!random.colorings.isEmpty()) {
            Count estimate = ColoringCounter.of(random.problem)
                    .withMethod(CountingMethod.ESTIMATE)
                    .withSeed(seed)
                    .withError(0.5)
                    .withConfidence(1 - ChiSquare.LEVEL)
                    .count();
            assertThat(Math.log(random.colorings.size())).isBetween(estimate.lnLow() - 1e-9, estimate.lnHigh() + 1e-9);
        }
    }

    /** There are fewer than 2,000 comparisons at a level of 10^-6, so a false alarm has a chance below 0.2%. */
    @Property(tries = 200, seed = "18")
    void everyExactMethodIsUniformOrRefuses(@ForAll long seed, @ForAll boolean hasRules) {
        RandomProblem random = new RandomProblem(new Random(seed), hasRules);
        int count = random.colorings.size();
        ColoringSampler sampler =
                ColoringSampler.of(random.problem).withSeed(seed).withThreads(1);
        if (count == 0) {
            assertThatThrownBy(sampler::sample).isInstanceOf(NoColoringException.class);
            return;
        }
        for (SamplingMethod method : EXACT) {
            boolean keepsQuotas = Set.of(
                            SamplingMethod.AUTO,
                            SamplingMethod.DEALING,
                            SamplingMethod.COMPLETION,
                            SamplingMethod.BOLTZMANN,
                            SamplingMethod.RERANDOMIZATION)
                    .contains(method);
            if ((method.hasPapersIndex() && random.problem.hasLists())
                    || (!keepsQuotas && random.problem.instance().hasConstraints())) {
                assertThatThrownBy(() -> sampler.withMethod(method)).isInstanceOf(IllegalArgumentException.class);
                continue;
            }
            boolean isFew = count > 1 && count <= 60;
            List<List<Integer>> samples = sampler.withMethod(method)
                    .samples(isFew ? 15L * count : 10)
                    .map(DifferentialTest::colors)
                    .toList();
            assertThat(Set.copyOf(random.colorings).containsAll(samples))
                    .as("%s", method)
                    .isTrue();
            if (isFew) {
                ChiSquare.assertUniform(samples.stream(), count);
            }
        }
    }

    @Property(tries = 400, seed = "18")
    void questionsAboutAlikeColorsAgree(@ForAll long seed, @ForAll boolean hasRules) {
        RandomProblem random = new RandomProblem(new Random(seed), hasRules);
        ColoringProblem problem = random.problem;
        if (problem.hasLists()
                || (random.rules != null
                        && isRefused(() -> ColoringCounter.of(problem).upToRenaming()))) {
            assertThatThrownBy(() -> ColoringCounter.of(problem).upToRenaming())
                    .isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> ChromaticNumber.computation(problem)).isInstanceOf(IllegalArgumentException.class);
            return;
        }
        List<List<Integer>> canonical = random.colorings.stream()
                .filter(DifferentialTest::isInOrderOfFirstUse)
                .toList();
        assertThat(ColoringCounter.of(problem).upToRenaming().count().exact())
                .hasValue(BigInteger.valueOf(canonical.size()));
        assertThat(ColoringLister.of(problem)
                        .upToRenaming()
                        .colorings()
                        .map(DifferentialTest::colors)
                        .sorted(RandomProblem.ORDER)
                        .toList())
                .isEqualTo(canonical);

        if (random.rules != null && !random.rules.rules.stream().allMatch(Rule::isUpperOnly)) {
            assertThatThrownBy(() -> ChromaticNumber.computation(problem)).isInstanceOf(IllegalArgumentException.class);
            return;
        }
        if (random.rules != null && (canonical.isEmpty() || isRefused(() -> ChromaticNumber.computation(problem)))) {
            return;
        }
        int fewest = canonical.stream()
                .mapToInt(colors -> Set.copyOf(colors).size())
                .min()
                .orElse(problem.colors() + 1);
        assertThat(Math.min(ChromaticNumber.computation(problem).compute().value(), problem.colors() + 1))
                .isEqualTo(fewest);

        if (random.rules != null) {
            return;
        }
        ChromaticPolynomial.Computation polynomial = ChromaticPolynomial.computation(problem.graph());
        polynomial = problem.colorsEdges() ? polynomial.ofEdges() : polynomial;
        polynomial = random.distanceTwo ? polynomial.atDistanceTwo() : polynomial;
        assertThat(polynomial.compute().evaluate(problem.colors())).isEqualTo(random.colorings.size());
    }

    private static boolean isRefused(ThrowingCallable question) {
        return catchThrowable(question) instanceof IllegalArgumentException;
    }

    private static boolean isInOrderOfFirstUse(List<Integer> colors) {
        List<Integer> used = colors.stream().distinct().toList();
        return IntStream.range(0, used.size()).allMatch(i -> used.get(i) == i + 1);
    }

    private static List<Integer> colors(Coloring coloring) {
        return Arrays.stream(coloring.toArray()).boxed().toList();
    }
}
