package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tincture.TraceStep.Change;
import org.tincture.TraceStep.Condition;
import org.tincture.TraceStep.Kind;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.WatchedDraws;
import org.tincture.internal.method.paper.PaperMethod;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

class TraceTest {
    /** Sparse random graphs have several components and isolated vertices, and the sampler renumbers them. */
    @Property(seed = "1", tries = 60)
    void aTraceReplaysToTheSampleThatIsDrawnWithoutIt(
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll long seed,
            @ForAll boolean paper,
            @ForAll boolean edges) {
        Graph graph = Graphs.gnp(n, Math.min(1, 2.0 / n), seed);
        ColoringProblem problem = edges
                ? ColoringProblem.ofEdges(graph, 4 * graph.maxDegree() + 1)
                : ColoringProblem.of(graph, graph.maxDegree() + 3);
        ColoringSampler plain = ColoringSampler.of(problem)
                .withMethod(paper ? SamplingMethod.PAPER : SamplingMethod.SYMMETRIC)
                .withSeed(seed);
        List<TraceStep> steps = new ArrayList<>();
        List<Coloring> traced =
                plain.withTrace(steps::add).withThreads(4).samples(3).toList();

        assertThat(steps).map(TraceStep::sample).isSorted();
        for (Coloring coloring : plain.samples(3).toList()) {
            Coloring twin = traced.get((int) coloring.number() - 1);
            List<TraceStep> own = steps.stream()
                    .filter(step -> step.sample() == coloring.number())
                    .toList();
            assertThat(twin).isEqualTo(coloring);
            assertThat(twin.randomBits()).isEqualTo(coloring.randomBits());
            assertThat(replay(own, problem.size())).isEqualTo(coloring.toArray());
            assertThat(own.stream().filter(step -> step.kind() != Kind.ISOLATED))
                    .hasSize((int) coloring.steps());
        }
    }

    @Test
    void eachLineChangesWhatThePaperSays() {
        List<TraceStep> steps = new ArrayList<>();
        symmetric(ColoringProblem.of(Graphs.grid(4, 4), 5))
                .withTrace(steps::add)
                .samples(100)
                .forEach(coloring -> {});

        assertThat(steps.stream().map(TraceTest::summary).distinct())
                .containsExactlyInAnyOrder(
                        "REMOVE_IGNORED 3: UNRESTRICTED, 0 frozen",
                        "REMOVE_IGNORED 4: as before, 1 frozen",
                        "REMOVE_FROZEN 3: IGNORED, 0 frozen",
                        "RELEASE 0: UNRESTRICTED, 0 frozen",
                        "REMOVE_FORBIDDEN 0: FROZEN, 0 frozen",
                        "REMOVE_FORBIDDEN 1: UNRESTRICTED, 0 frozen",
                        "REMOVE_FORBIDDEN 4: UNRESTRICTED, 0 frozen",
                        "REMOVE_FORBIDDEN 5: UNRESTRICTED, 1 frozen",
                        "REMOVE_FORBIDDEN 6: UNRESTRICTED, 0 frozen",
                        "REMOVE_FORBIDDEN 8: FROZEN, 1 frozen",
                        "REMOVE_FORBIDDEN 9: FROZEN, 2 frozen");
    }

    @Test
    void itemsThatBelongTogetherChangeTogether() {
        Roster roster = Roster.builder("name", "family", "desk")
                .addRow("a", "x", "1")
                .addRow("b", "", "1")
                .addRow("c", "x", "2")
                .addRow("d", "", "2")
                .build();
        ColoringProblem problem = ColoringProblem.of(roster, 3).withRules(Rule.together("family"), Rule.apart("desk"));
        List<TraceStep> steps = new ArrayList<>();
        Coloring coloring = symmetric(problem).withTrace(steps::add).sample();

        assertThat(replay(steps, 4)).isEqualTo(coloring.toArray());
        assertThat(steps).map(TraceStep::item).contains(0).doesNotContain(2);
    }

    /** The scheduler drops about one run in ten million, so this one is dropped by hand. */
    @Test
    void aRunThatIsDroppedIsUndone() {
        ColoringProblem problem = ColoringProblem.of(Graphs.grid(5, 5), 7);
        List<TraceStep> steps = new ArrayList<>();
        Draws draws = new WatchedDraws(BitDraws.seeded(1, 1), new Tracer(problem, 1, steps::add));
        Sampler.Drawer drawer = PaperMethod.paper()
                .prepare(problem.instance())
                .advance(0, RunContext.NONE)
                .result()
                .newDrawer();
        assertThat(drawer.start(draws).advance(400, RunContext.NONE).result()).isNull();
        int dropped = steps.size();
        int[] colors =
                drawer.start(draws).advance(1_000_000, RunContext.NONE).result().colors();

        assertThat(steps.get(dropped).kind()).isEqualTo(Kind.RESTART);
        assertThat(steps.get(dropped).changes())
                .isNotEmpty()
                .allMatch(change -> change.condition() == Condition.IGNORED);
        assertThat(replay(steps, 25)).isEqualTo(colors);
    }

    @Test
    void theConsumerCanEndARunThatStalls() {
        RuntimeException enough = new IllegalStateException();
        ColoringSampler sampler = symmetric(ColoringProblem.of(Graphs.grid(30, 30), 3))
                .withTrace(step -> {
                    if (step.number() == 5000) {
                        throw enough;
                    }
                });
        assertThatThrownBy(sampler::sample).isSameAs(enough);
        assertThatThrownBy(() -> sampler.samples(2).toList()).isSameAs(enough);
    }

    @Test
    void aTraceIsRefusedWhereStepsWouldBeMissing() {
        ColoringSampler auto = ColoringSampler.of(Graphs.petersen(), 9);
        ColoringSampler traced = auto.withMethod(SamplingMethod.PAPER).withTrace(step -> {});
        assertRefused("trace-needs-recycler", () -> auto.withTrace(step -> {}));
        assertRefused("trace-needs-recycler", () -> traced.withMethod(SamplingMethod.CONTRACTION));
        assertRefused("trace-of-chain", () -> traced.withApproximation(true));
    }

    @Test
    void randomBitsCountEveryDraw() {
        // An edge takes one draw from 5 colors for each attempt, and so does each of the isolated vertices.
        GraphBuilder builder = Graph.builder().addEdge("a", "b");
        builder.vertex("c");
        builder.vertex("d");
        Graph graph = builder.build();
        symmetric(ColoringProblem.of(graph, 5))
                .samples(50)
                .forEach(coloring ->
                        assertThat(coloring.randomBits()).isEqualTo(3 * (coloring.steps() - coloring.repairs() + 2)));
        assertThat(ColoringSampler.of(graph, 5).sample().randomBits()).isZero();
    }

    private static void assertRefused(String code, Runnable call) {
        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(call::run)
                .satisfies(refusal -> assertThat(refusal.diagnostic().code()).isEqualTo(code));
    }

    private static ColoringSampler symmetric(ColoringProblem problem) {
        return ColoringSampler.of(problem).withMethod(SamplingMethod.SYMMETRIC).withSeed(1);
    }

    /** What became of the step's own item, and how many others it froze, up to two. */
    private static String summary(TraceStep step) {
        String own = step.changes().stream()
                .filter(change -> change.item() == step.item())
                .map(change -> change.condition().name())
                .findAny()
                .orElse("as before");
        long frozen = step.changes().stream()
                .filter(change -> change.item() != step.item() && change.condition() == Condition.FROZEN)
                .count();
        return step.kind() + " " + step.line() + ": " + own + ", " + Math.min(2, frozen) + " frozen";
    }

    private static int[] replay(List<TraceStep> steps, int items) {
        Change[] state = new Change[items];
        Arrays.setAll(state, item -> new Change(item, Condition.IGNORED, 0, 0));
        long number = 0;
        for (TraceStep step : steps) {
            assertThat(step.number()).isEqualTo(++number);
            Change before = state[step.item()];
            for (Change change : step.changes()) {
                assertThat(change).isNotEqualTo(state[change.item()]);
                state[change.item()] = change;
            }
            if (step.kind() == Kind.REMOVE_FORBIDDEN && step.line() < 9) {
                assertThat(state[step.item()].color())
                        .isEqualTo(step.line() < 6 ? before.color() : before.forbiddenColor());
            }
        }
        assertThat(state).allMatch(change -> change.condition() == Condition.UNRESTRICTED);
        return Stream.of(state).mapToInt(Change::color).toArray();
    }
}
