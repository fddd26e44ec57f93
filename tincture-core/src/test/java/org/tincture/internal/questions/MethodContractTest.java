package org.tincture.internal.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tincture.internal.method.Task.MILLISECOND;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.SlicedTask;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.SmallGraphs;

/**
 * What every method owes the scheduler, in slices so short that each task is paused often. There are fewer than 300
 * statistical comparisons at a level of one in a million, so a false alarm has a chance below 0.03%.
 */
class MethodContractTest {
    private static final Slices SHORT = new Slices(1, 50 * MILLISECOND);
    private static final long BUDGET = 10 * Task.SECOND;
    private static final List<Instance> SMALL = smallInstances();

    static Stream<Named<Method>> methods() {
        return Stream.concat(Methods.SOLVERS.stream(), Stream.of(Methods.approximate(1, 1)))
                .map(method -> Named.of(method.getClass().getSimpleName(), method.alone()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void answersRightOrNotAtAll(Method method) {
        int answers = 0;
        for (Instance instance : SMALL) {
            List<List<Integer>> colorings = SmallGraphs.colorings(instance);
            long budget = colorings.isEmpty() ? MILLISECOND : BUDGET;
            BigInteger count = answer(method.count(instance), budget, colorings);
            int[] found = answer(method.find(instance), budget, colorings);
            Sampler sampler = answer(method.prepare(instance), budget, colorings);
            ComponentSample drawn = sampler == null
                    ? null
                    : answer(sampler.newDrawer().start(BitDraws.seeded(1, 1)), budget, colorings);
            if (count != null) {
                assertThat(count).isEqualTo(colorings.size());
            }
            if (found != null) {
                assertThat(colorings).contains(boxed(found));
            }
            if (drawn != null) {
                assertThat(colorings).contains(boxed(drawn.colors()));
            }
            answers += count != null || found != null || drawn != null ? 1 : 0;
        }
        for (Instance instance : SMALL.subList(0, 2)) {
            List<List<Integer>> colorings = SmallGraphs.colorings(instance);
            Estimation estimation = answer(
                    method.estimate(instance, new EstimateRequest(0.3, 1 - ChiSquare.LEVEL, 1, 1)), BUDGET, colorings);
            if (estimation != null) {
                Estimate estimate = estimation.run(RunContext.NONE);
                assertThat(estimate.ln()).isCloseTo(Math.log(colorings.size()), within(estimate.halfWidth()));
                answers++;
            }
        }
        assertThat(answers).isPositive();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void samplesUniformlyAndRepeatably(Method method) {
        for (Instance instance : SMALL.subList(0, 8)) {
            List<List<Integer>> colorings = SmallGraphs.colorings(instance);
            Sampler sampler = colorings.size() < 2 ? null : answer(method.prepare(instance), BUDGET, colorings);
            if (sampler == null) {
                continue;
            }
            Sampler.Drawer drawer = sampler.newDrawer();
            ComponentSample first = answer(drawer.start(BitDraws.seeded(2, 0)), BUDGET, colorings);
            List<Integer> firstColors = boxed(first.colors());
            if (first.mixing() == null) {
                ChiSquare.assertUniform(
                        IntStream.rangeClosed(1, 20 * colorings.size())
                                .mapToObj(i -> answer(drawer.start(BitDraws.seeded(2, i)), BUDGET, colorings))
                                .map(drawn -> boxed(drawn.colors())),
                        colorings.size());
            }
            drawer.start(BitDraws.seeded(3, 0)).advance(1, RunContext.NONE); // left unfinished
            Sampler again = answer(method.prepare(instance), BUDGET, colorings);
            for (Sampler.Drawer other : List.of(drawer, again.newDrawer())) {
                assertThat(boxed(answer(other.start(BitDraws.seeded(2, 0)), BUDGET, colorings)
                                .colors()))
                        .isEqualTo(firstColors);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aLongSliceCanBeCancelled(Method method) {
        Instance hopeless = Instance.free(SmallGraphs.random(150, 0.5, new Random(1)), 15);
        RunContext cancelled = RunContext.NONE.withCancellation(() -> true);
        EstimateRequest request = new EstimateRequest(0.1, 0.9, 1, 1);
        for (Task<?> task : List.of(
                method.count(hopeless),
                method.find(hopeless),
                method.prepare(hopeless),
                method.estimate(hopeless, request))) {
            assertThatThrownBy(() -> {
                        Report<?> report = runToEnd(task, cancelled);
                        if (report.result() instanceof Sampler sampler) {
                            report = runToEnd(sampler.newDrawer().start(BitDraws.seeded(1, 1)), cancelled);
                        }
                        assertThat(report.work()).isLessThan(200 * MILLISECOND);
                        throw new CancellationException("it declined at once");
                    })
                    .isInstanceOf(CancellationException.class);
        }
    }

    private static Report<?> runToEnd(Task<?> task, RunContext context) {
        Report<?> report = task.advance(BUDGET, context);
        for (int i = 0; i < 100 && report.state() == Report.State.GOING && report.work() < MILLISECOND; i++) {
            report = task.advance(BUDGET, context);
        }
        return report;
    }

    /** The first result, if there is one. A task may claim that there is no coloring only if there is none. */
    private static <T> T answer(Task<T> task, long budget, List<List<Integer>> colorings) {
        SlicedTask<T> sliced = new SlicedTask<>(task, SHORT);
        Report<T> report;
        do {
            report = sliced.advance(RunContext.NONE);
            assertThat(report.work()).isNotNegative();
        } while (report.state() == Report.State.GOING && report.result() == null && sliced.spent() < budget);
        if (report.state() == Report.State.IMPOSSIBLE) {
            assertThat(colorings).isEmpty();
        } else if (report.result() == null && !colorings.isEmpty()) {
            assertThat(report.state()).isEqualTo(Report.State.ENDED);
        }
        return report.result();
    }

    private static List<Integer> boxed(int[] colors) {
        return Arrays.stream(colors).boxed().toList();
    }

    private static List<Instance> smallInstances() {
        Random random = new Random(4);
        Adjacency cycle = Adjacency.ofPairs(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0);
        List<Instance> instances = new ArrayList<>(
                List.of(Instance.free(cycle, 4), new Instance(cycle, SmallGraphs.randomLists(5, 5, random))));
        for (Adjacency graph : SmallGraphs.connected(5)) {
            instances.add(new Instance(graph, SmallGraphs.randomLists(5, 4, random)));
            instances.add(Instance.free(graph, 3));
        }
        instances.add(Instance.free(Adjacency.ofPairs(1), 1));
        instances.add(Instance.free(cycle, 2));
        return instances;
    }
}
