package org.tincture.internal.method.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.StepListener.Outcome;
import org.tincture.internal.method.paper.StepLaws.Detail;
import org.tincture.testing.SmallGraphs;

/** From the uniform law on an index, one step must give the uniform law on each state that it can end in. */
class PaperExactnessTest {
    /** With {@code -Dtincture.thorough}: every index on five vertices, and many more on six and seven. */
    private static final boolean THOROUGH = Boolean.getBoolean("tincture.thorough");

    private static final Adjacency TREE = Adjacency.ofPairs(6, 0, 3, 1, 3, 2, 3, 3, 4, 4, 5);

    @Test
    void everyStepOfEveryRunIsUniformUpToFiveVertices() {
        assertThat(onSmallGraphs((laws, n, k) -> laws.requireUniformRuns()))
                .contains(Outcome.PLACED, Outcome.CLASHED, Outcome.REMOVED_FROZEN);
    }

    /** One numbering of a small graph reaches few of its indices, so these starts are made directly. */
    @Test
    void everyBranchOfRemoveForbiddenIsReachedAndUniform() {
        Set<Enum<?>> reached = onSmallGraphs((laws, n, k) -> {
            int others = THOROUGH || n < 5 ? n : k < 5 ? 1 : 0;
            for (int v = 0; v < n; v++) {
                laws.requireUniformFrom(PaperState.aboutToFree(v, n, k, others));
            }
        });
        StepLaws star = new StepLaws(new PaperRecycler(Adjacency.ofPairs(5, 0, 1, 0, 2, 0, 3, 0, 4), 6));
        star.requireUniformFrom(PaperState.aboutToFree(0, 5, 6, 4));
        reached.addAll(star.branches);
        assertThat(reached)
                .containsExactlyInAnyOrder(
                        Outcome.LINE_1,
                        Outcome.TOO_FEW_COLORS,
                        Outcome.LINE_4,
                        Outcome.LINE_5,
                        Outcome.LINE_6,
                        Outcome.LINE_8,
                        Outcome.LINE_9,
                        Detail.LINE_9_WITH_THREE,
                        Detail.LINE_9_FORBIDS,
                        Detail.FROZE_A_FORBIDDEN_NEIGHBOR);
    }

    @Test
    void stepsAreUniformOnSixAndSevenVertices() {
        Random random = new Random(6);
        List<Adjacency> graphs = new ArrayList<>(List.of(TREE));
        for (int i = 0; i < 6; i++) {
            graphs.add(SmallGraphs.random(6 + i % 2, 0.55, random));
        }
        for (Adjacency graph : graphs) {
            for (int k = 3; k <= 5; k++) {
                StepLaws laws = new StepLaws(new PaperRecycler(graph, k));
                laws.explore(THOROUGH ? 5000 : 150, laws::requireUniform);
                assertThat(laws.branches).contains(Outcome.REMOVED_FROZEN);
            }
        }
    }

    @Test
    void lineFiveAsPrintedLeavesItsIndex() {
        assertFault("wrong colorings", LineFive.asPrinted(TREE, 5));
    }

    @Test
    void lineFiveAsThePapersAnalysisReadsItIsBiased() {
        assertFault("unequal masses", LineFive.asAnalyzed(TREE, 5));
    }

    @Test
    void workThatTellsLineSixFromLineFourIsCaught() {
        assertFault("wrong colorings", new PaperRecycler(TREE, 5) {
            @Override
            void accept(int v, int b) {
                super.accept(v, b);
                charge(0);
            }
        });
    }

    /** A field that this test does not know could carry colors from step to step unseen. Add it to the state first. */
    @Test
    void theStateCoversEveryFieldThatOutlivesAStep() {
        assertThat(fieldsOf(PaperRecycler.class))
                .containsExactlyInAnyOrder(
                        "graph",
                        "k",
                        "source",
                        "listener",
                        "around",
                        "index",
                        "steps",
                        "repairs",
                        "work",
                        "mostUnrestricted");
        assertThat(fieldsOf(SymmetricRecycler.class)).isEmpty();
        assertThat(fieldsOf(PaperIndex.class))
                .containsExactlyInAnyOrder(
                        "colors", "listing", "reached", "ignored", "forbidden", "forbiddenColor", "frozen");
    }

    private static void assertFault(String fault, PaperRecycler variant) {
        StepLaws laws = new StepLaws(variant);
        assertThatThrownBy(() -> laws.requireUniformRuns())
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith(fault);
    }

    private interface Check {
        void run(StepLaws laws, int n, int k);
    }

    /** Runs a check on all connected graphs up to five vertices, with up to five colors. */
    private static Set<Enum<?>> onSmallGraphs(Check check) {
        Set<Enum<?>> reached = new HashSet<>();
        for (int n = 1; n <= 5; n++) {
            for (Adjacency graph : SmallGraphs.connected(n)) {
                for (int k = 1; k <= 5; k++) {
                    StepLaws laws = new StepLaws(new PaperRecycler(graph, k));
                    check.run(laws, n, k);
                    reached.addAll(laws.branches);
                }
            }
        }
        return reached;
    }

    private static List<String> fieldsOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(Field::getName)
                .toList();
    }
}
