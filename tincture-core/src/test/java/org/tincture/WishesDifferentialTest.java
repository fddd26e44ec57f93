package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.tincture.internal.optimize.CostBound;
import org.tincture.internal.run.RunContext;
import org.tincture.testing.ChiSquare;

/** Costs, a bound on them in every question, and the best coloring against brute force, through the public classes. */
class WishesDifferentialTest {
    /** There are at most 200 comparisons at a level of 10^-6, so a false alarm has a chance below 0.02%. */
    @Property(tries = 200, seed = "29")
    @Tag("slow")
    void everyQuestionKeepsABoundOnTheCost(@ForAll long seed) {
        Random random = new Random(seed);
        RandomWishes wishes = new RandomWishes(random);
        long least = wishes.costs.values().stream().min(Long::compare).orElse(0L);
        long most = Math.max(0, least - 1 + random.nextInt(5));
        ColoringProblem problem = wishes.problem.withRules(Rule.maxCost(most));
        wishes.costs.forEach((colors, cost) -> {
            int[] array = colors.stream().mapToInt(color -> color).toArray();
            assertThat(problem.cost(array)).isEqualTo(cost);
            assertThat(problem.brokenWishes(array, Integer::toString).findAny().isEmpty())
                    .isEqualTo(cost == 0);
            assertThat(problem.findFault(array).isEmpty()).isEqualTo(cost <= most);
        });
        List<List<Integer>> valid = wishes.costs.keySet().stream()
                .filter(colors -> wishes.costs.get(colors) <= most)
                .sorted(RandomProblem.ORDER)
                .toList();

        assertThat(ColoringCounter.of(problem).count().exact()).hasValue(BigInteger.valueOf(valid.size()));
        assertThat(ColoringLister.of(problem)
                        .colorings()
                        .map(WishesDifferentialTest::colors)
                        .sorted(RandomProblem.ORDER)
                        .toList())
                .isEqualTo(valid);
        ColoringSampler sampler = ColoringSampler.of(problem).withSeed(seed).withThreads(1);
        if (valid.isEmpty()) {
            assertThatThrownBy(sampler::sample).isInstanceOf(NoColoringException.class);
            assertThatThrownBy(ColoringOptimizer.of(problem).withSeed(seed).withThreads(1)::best)
                    .isInstanceOf(NoColoringException.class);
            return;
        }
        boolean isFew = valid.size() > 1 && valid.size() <= 40;
        List<List<Integer>> samples = sampler.samples(isFew ? 15L * valid.size() : 10)
                .map(WishesDifferentialTest::colors)
                .toList();
        assertThat(Set.copyOf(valid).containsAll(samples)).isTrue();
        if (isFew) {
            ChiSquare.assertUniform(samples.stream(), valid.size());
        }
        boolean ofPairs = random.nextBoolean();
        ColoringProbabilities all =
                ColoringProbabilities.of(problem).withSeed(seed).withThreads(1);
        for (ProbabilityTable.Row row : (ofPairs ? all.ofPairs() : all).table().rows()) {
            long favorable = valid.stream()
                    .filter(colors -> colors.get(row.first()).equals(ofPairs ? colors.get(row.second()) : row.second()))
                    .count();
            assertThat(row.probability()).isCloseTo((double) favorable / valid.size(), within(1e-12));
        }
    }

    @Property(tries = 200, seed = "29")
    @Tag("slow")
    void theBestIsProvedOnSmallProblems(@ForAll long seed) {
        RandomWishes wishes = new RandomWishes(new Random(seed));
        ColoringOptimizer optimizer =
                ColoringOptimizer.of(wishes.problem).withSeed(seed).withThreads(1);
        if (wishes.costs.isEmpty()) {
            assertThatThrownBy(optimizer::best).isInstanceOf(NoColoringException.class);
            return;
        }
        BestColoring best = optimizer.best();
        long least = Collections.min(wishes.costs.values());
        assertThat(List.of(wishes.costs.get(colors(best.coloring())), best.cost(), best.low()))
                .containsOnly(least);
        assertThat(best.isUniformAmongOptima()).isTrue();
    }

    /** The tables would hide a bound that is too low, and be stopped by one that is too high. */
    @Property(tries = 1000, seed = "29")
    @Tag("slow")
    void theBoundWithoutTablesHolds(@ForAll long seed) {
        RandomWishes wishes = new RandomWishes(new Random(seed));
        if (!wishes.costs.isEmpty()) {
            long known = Collections.max(wishes.costs.values());
            CostBound.Result bound =
                    CostBound.of(wishes.problem.instance(), wishes.problem.wishes(), known, RunContext.NONE);
            assertThat(bound.low()).isLessThanOrEqualTo(Collections.min(wishes.costs.values()));
        }
    }

    /** At most 8 comparisons at a level of 10^-6. */
    @Tag("slow")
    @Property(tries = 8, seed = "29")
    void theBestIsUniformAmongTheOptima(@ForAll long seed) {
        RandomWishes wishes = new RandomWishes(new Random(seed));
        long least = wishes.costs.values().stream().min(Long::compare).orElse(0L);
        int optima = Collections.frequency(wishes.costs.values(), least);
        if (optima > 1 && optima <= 12) {
            ColoringOptimizer optimizer = ColoringOptimizer.of(wishes.problem).withThreads(1);
            ChiSquare.assertUniform(
                    LongStream.range(0, 10L * optima)
                            .mapToObj(each ->
                                    colors(optimizer.withSeed(each).best().coloring())),
                    optima);
        }
    }

    private static List<Integer> colors(Coloring coloring) {
        return Arrays.stream(coloring.toArray()).boxed().toList();
    }
}
