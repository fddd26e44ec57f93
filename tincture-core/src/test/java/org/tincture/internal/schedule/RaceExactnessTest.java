package org.tincture.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.paper.PaperMethod;
import org.tincture.internal.method.recycler.Contraction;
import org.tincture.internal.method.rejection.Rejection;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.Outcomes;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;

/** Races in slices so short that the winner varies. The four statistical tests have a level of one in a million. */
class RaceExactnessTest {
    private static final Slices SHORTEST = new Slices(1, 40);
    private static final Instance SQUARE = Instance.free(Adjacency.ofPairs(4, 0, 1, 1, 2, 2, 3, 3, 0), 3);

    @Test
    void givenTheWinnerAndAllTheWorkEveryColoringHasTheSameChance() {
        assertExact(task -> task);
    }

    @Test
    void theCheckFailsIfAWinningTrialReportsWorkThatDependsOnItsColors() {
        assertThatThrownBy(() -> assertExact(task -> (work, context) -> {
                    Report<ComponentSample> report = task.advance(work, context);
                    ComponentSample drawn = report.result();
                    return drawn == null ? report : report.withWork(report.work() + drawn.colors()[0]);
                }))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void theSchedulersFirstSampleIsUniformWhoeverWins() {
        Instance prism = Instance.free(Adjacency.ofPairs(6, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 3, 1, 4, 2, 5), 4);
        List<Method> methods = List.of(
                prepared(new Contraction()), prepared(PaperMethod.symmetric().alone()), prepared(new Rejection()));
        SampleScheduler.Worker worker = new SampleScheduler(
                        OrderedInstance.of(prism), new MethodSet(methods, null, null, SHORTEST))
                .newWorker();
        Map<String, List<Sample>> byWinner = IntStream.range(0, 20_000)
                .mapToObj(seed -> worker.draw(1, BitDraws.seeded(seed, 1), WorkBudget.USUAL, RunContext.NONE))
                .collect(Collectors.groupingBy(Sample::method));
        int colorings = SmallGraphs.colorings(prism).size();

        assertThat(byWinner.values().stream().filter(won -> won.size() > 8 * colorings))
                .hasSizeGreaterThan(1)
                .allSatisfy(won -> ChiSquare.assertUniform(won.stream().map(RaceExactnessTest::colors), colorings));
        ChiSquare.assertUniform(
                byWinner.values().stream().flatMap(List::stream).map(RaceExactnessTest::colors), colorings);
    }

    /** Enumerates every draw of the first slices of a race. */
    private static void assertExact(UnaryOperator<Task<ComponentSample>> rejectionAs) {
        Sampler contraction = sampler(new Contraction(), SQUARE);
        Sampler rejection = sampler(new Rejection(), SQUARE);
        Map<List<Object>, Map<List<Integer>, BigFraction>> laws = new HashMap<>();
        Outcomes.enumerate(draws -> firstSlices(contraction, rejection, rejectionAs, draws), (end, chance) -> {
            if (end != null) {
                laws.computeIfAbsent(end.getKey(), seen -> new HashMap<>())
                        .merge(end.getValue(), chance, BigFraction::add);
            }
        });

        assertThat(laws.keySet().stream().map(seen -> seen.get(0))).contains("contraction", "rejection");
        assertThat(laws.values()).allSatisfy(law -> {
            assertThat(law.keySet()).isEqualTo(Set.copyOf(SmallGraphs.colorings(SQUARE)));
            assertThat(Set.copyOf(law.values())).hasSize(1);
        });
    }

    private static Map.Entry<List<Object>, List<Integer>> firstSlices(
            Sampler contraction, Sampler rejection, UnaryOperator<Task<ComponentSample>> rejectionAs, Draws draws) {
        Race<ComponentSample> race = new Race<>(SHORTEST);
        race.enter("rejection", rejectionAs.apply(rejection.newDrawer().start(draws)), true);
        race.enter("contraction", contraction.newDrawer().start(draws), true);
        for (int slice = 0; slice < 4; slice++) {
            Race.Result<ComponentSample> result = race.step(RunContext.NONE);
            if (result != null) {
                return Map.entry(
                        List.of(
                                result.method(),
                                slice,
                                race.spent(),
                                result.value().steps()),
                        Arrays.stream(result.value().colors()).boxed().toList());
            }
        }
        return null;
    }

    /** The method with its preparation for free, so that the race is between the draws. */
    private static Method prepared(Method method) {
        return new Method() {
            @Override
            public String name() {
                return method.name();
            }

            @Override
            public Task<Sampler> prepare(Instance component) {
                return (work, context) -> Report.done(1, withoutCost(sampler(method, component)));
            }
        };
    }

    /** With no cost to go by, the race gives each an equal share. */
    private static Sampler withoutCost(Sampler sampler) {
        return new Sampler() {
            @Override
            public Drawer newDrawer() {
                return sampler.newDrawer();
            }
        };
    }

    private static Sampler sampler(Method method, Instance instance) {
        return Tasks.finish(method.prepare(instance), Task.SECOND, RunContext.NONE)
                .result();
    }

    private static List<Integer> colors(Sample sample) {
        return IntStream.range(0, sample.size()).map(sample::color).boxed().toList();
    }
}
