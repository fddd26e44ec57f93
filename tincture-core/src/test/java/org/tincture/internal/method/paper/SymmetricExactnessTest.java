package org.tincture.internal.method.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.StepListener.Outcome;
import org.tincture.internal.method.paper.StepLaws.Detail;
import org.tincture.internal.util.Draws;
import org.tincture.testing.SmallGraphs;

/** The check of {@link PaperExactnessTest}, with indices taken up to a renaming of the colors. */
class SymmetricExactnessTest {
    private static final boolean THOROUGH = Boolean.getBoolean("tincture.thorough");
    private static final Adjacency CYCLE = Adjacency.ofPairs(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0);

    @Test
    void everyStepOfEveryRunIsUniformUpToFourVertices() {
        for (int n = 1; n <= 4; n++) {
            requireUniformRuns(n, 5);
        }
    }

    @Test
    @Tag("slow")
    void everyStepOfEveryRunIsUniformOnFiveVertices() {
        assertThat(requireUniformRuns(5, THOROUGH ? 6 : 5))
                .contains(
                        Outcome.REMOVED_FROZEN,
                        Outcome.RELEASED,
                        Outcome.LINE_5,
                        Outcome.LINE_9,
                        Detail.LINE_4_AT_SECOND_DRAW);
    }

    /** At a hub of degree 3, the shortcut is taken with five colors and not with fewer. */
    @Test
    void everyBranchOfRemoveForbiddenIsUniformWithAndWithoutTheShortcut() {
        for (int k = 4; k <= 5; k++) {
            StepLaws laws = new StepLaws(new SymmetricRecycler(Adjacency.ofPairs(4, 0, 1, 0, 2, 0, 3), k));
            laws.requireUniformFrom(PaperState.aboutToFree(0, 4, k, 3));
            assertThat(laws.branches)
                    .contains(
                            Outcome.LINE_1,
                            Outcome.LINE_4,
                            Outcome.LINE_5,
                            Outcome.LINE_6,
                            Outcome.LINE_8,
                            Outcome.LINE_9)
                    .contains(Detail.FROZE_A_FORBIDDEN_NEIGHBOR)
                    .contains(k == 4 ? Outcome.TOO_FEW_COLORS : Detail.LINE_4_AT_SECOND_DRAW);
        }
    }

    /** With four neighbors and six colors, line 9 has room to freeze three of them, or to forbid b to two. */
    @Test
    @Tag("slow")
    void theShortcutIsUniformAtAHubOfDegreeFour() {
        StepLaws laws = new StepLaws(new SymmetricRecycler(Adjacency.ofPairs(5, 0, 1, 0, 2, 0, 3, 0, 4), 6));
        laws.requireUniformFrom(PaperState.aboutToFree(0, 5, 6, THOROUGH ? 4 : 1));
        assertThat(laws.branches).contains(Outcome.LINE_8).contains(Detail.values());
    }

    @Test
    void aReleaseWhileAnotherVertexIsFrozenIsCaught() {
        assertFault(new SymmetricRecycler(CYCLE, 4) {
            @Override
            Outcome removeFrozen(int v) {
                charge(0);
                return Outcome.RELEASED;
            }
        });
    }

    @Test
    void workThatDependsOnTheNameOfAColorIsCaught() {
        assertFault(new SymmetricRecycler(CYCLE, 4) {
            @Override
            Outcome removeFrozen(int v) {
                charge(index.color(v));
                return super.removeFrozen(v);
            }
        });
    }

    @Test
    void aShortcutThatChangesTheChanceOfLineFourIsCaught() {
        assertFault(new SymmetricRecycler(CYCLE, 4) {
            @Override
            Outcome removeForbidden(int v, int b, Draws draws) {
                charge(0);
                return draws.below(k - 2) == 0 ? survey(v, b, 1, draws) : Outcome.LINE_4;
            }
        });
    }

    @Test
    void workForTheNeighborsThatTheShortcutDidReadIsCaught() {
        assertFault(new SymmetricRecycler(CYCLE, 4) {
            @Override
            Outcome removeForbidden(int v, int b, Draws draws) {
                boolean reads = draws.below(k - 2) == 0;
                charge(reads ? 2 : 0);
                return reads ? survey(v, b, k - 2, draws) : Outcome.LINE_4;
            }
        });
    }

    @Test
    void theReleaseIsNotUniformGivenTheNames() {
        assertThatThrownBy(new StepLaws(new SymmetricRecycler(CYCLE, 4), false)::requireUniformRuns)
                .hasMessageStartingWith("wrong colorings");
    }

    private static void assertFault(SymmetricRecycler variant) {
        assertThatThrownBy(new StepLaws(variant)::requireUniformRuns)
                .isInstanceOf(AssertionError.class)
                .hasMessageMatching("(wrong colorings|unequal masses).*");
    }

    private static Set<Enum<?>> requireUniformRuns(int n, int mostColors) {
        Set<Enum<?>> reached = new HashSet<>();
        for (Adjacency graph : SmallGraphs.connected(n)) {
            for (int k = 1; k <= mostColors; k++) {
                StepLaws laws = new StepLaws(new SymmetricRecycler(graph, k));
                laws.requireUniformRuns();
                reached.addAll(laws.branches);
            }
        }
        return reached;
    }
}
