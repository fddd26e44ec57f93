package org.tincture.internal.method.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.paper.StepLaws.Branch;
import org.tincture.testing.SmallGraphs;

/** From the uniform law on an index, one step must give the uniform law on each state that it can end in. */
class PaperExactnessTest {
    /** With {@code -Dtincture.thorough}: every index on five vertices, and many more on six and seven. */
    private static final boolean THOROUGH = Boolean.getBoolean("tincture.thorough");

    private static final Adjacency TREE = Adjacency.ofPairs(6, 0, 3, 1, 3, 2, 3, 3, 4, 4, 5);

    @Test
    void everyStepOfEveryRunIsUniformUpToFiveVertices() {
        assertThat(onSmallGraphs((laws, n, k) -> laws.explore(Integer.MAX_VALUE, laws::requireUniform)))
                .contains(Branch.PLACED, Branch.CLASHED, Branch.THAWED);
    }

    /** One numbering of a small graph reaches few of its indices, so these starts are made directly. */
    @Test
    void everyBranchOfRemoveForbiddenIsReachedAndUniform() {
        Set<Branch> reached = onSmallGraphs((laws, n, k) -> {
            int others = THOROUGH || n < 5 ? n : k < 5 ? 1 : 0;
            for (int v = 0; v < n; v++) {
                checkFreeing(laws, PaperState.aboutToFree(v, n, k, others));
            }
        });
        StepLaws star = new StepLaws(Adjacency.ofPairs(5, 0, 1, 0, 2, 0, 3, 0, 4), 6);
        checkFreeing(star, PaperState.aboutToFree(0, 5, 6, 4));
        reached.addAll(star.branches);
        assertThat(reached).isEqualTo(EnumSet.complementOf(EnumSet.of(Branch.PLACED, Branch.CLASHED, Branch.THAWED)));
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
                StepLaws laws = new StepLaws(graph, k);
                laws.explore(THOROUGH ? 5000 : 150, laws::requireUniform);
                assertThat(laws.branches).contains(Branch.THAWED);
            }
        }
    }

    @Test
    void lineFiveAsPrintedLeavesItsIndex() {
        assertFault("wrong colorings", new PaperRecycler(TREE, 5) {
            @Override
            void refuse(int v, int clash) {
                super.refuse(v, clash);
                index.setColor(v, index.forbiddenColor());
            }
        });
    }

    @Test
    void lineFiveAsThePapersAnalysisReadsItIsBiased() {
        assertFault("unequal masses", new PaperRecycler(TREE, 5) {
            @Override
            void refuse(int v, int clash) {
                super.refuse(v, clash);
                index.ignore(v);
            }
        });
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
        assertThat(fieldsOf(PaperIndex.class))
                .containsExactlyInAnyOrder(
                        "colors", "listing", "reached", "ignored", "forbidden", "forbiddenColor", "frozen");
    }

    private static void assertFault(String fault, PaperRecycler variant) {
        StepLaws laws = new StepLaws(TREE, 5, variant);
        assertThatThrownBy(() -> laws.explore(Integer.MAX_VALUE, laws::requireUniform))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith(fault);
    }

    private static void checkFreeing(StepLaws laws, List<PaperState> starts) {
        starts.forEach(from -> laws.requireUniform(from, laws.stepFrom(from)));
    }

    private interface Check {
        void run(StepLaws laws, int n, int k);
    }

    /** Runs a check on all connected graphs up to five vertices, with up to five colors. */
    private static Set<Branch> onSmallGraphs(Check check) {
        Set<Branch> reached = EnumSet.noneOf(Branch.class);
        for (int n = 1; n <= 5; n++) {
            for (Adjacency graph : SmallGraphs.connected(n)) {
                for (int k = 1; k <= 5; k++) {
                    StepLaws laws = new StepLaws(graph, k);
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
