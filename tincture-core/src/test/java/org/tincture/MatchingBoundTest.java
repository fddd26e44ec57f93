package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.internal.decompose.OddSet;

class MatchingBoundTest {
    @Test
    void everyQuestionKnowsThatElevenClubsNeedElevenRounds() {
        assertNeeds(Graphs.complete(11), 11, "55 edges among 11 vertices");
        assertThat(ColoringProblem.ofEdges(Graphs.complete(11), 11).findObstacle())
                .isEmpty();
        assertThat(ColoringProblem.ofEdgesAtDistanceTwo(Graphs.complete(11), 10).findObstacle())
                .isPresent();
    }

    /** 13 clubs play 49 matches among themselves, and 6 against a league of 2,000. Every club plays 8. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsThirteenClubsInALargeLeagueHoweverItIsNumbered(int seed) {
        List<int[]> matches = new ArrayList<>();
        for (int step = 1; step <= 4; step++) {
            for (int club = 0; club < 2001; club++) {
                boolean crosses = step == 4 && club < 3;
                matches.add(new int[] {13 + club, crosses ? club : 13 + (club + step) % 2001});
                if (club < 13) {
                    matches.add(new int[] {crosses ? 13 + club + step : club, (club + step) % 13});
                }
            }
        }
        // Both parts are odd, so one match less keeps the large one from being overfull too.
        matches.remove(matches.size() - 1);

        assertNeeds(shuffled(matches, new Random(seed)), 9, "49 edges among 13 vertices");
    }

    @Test
    void agreesWithATrialOfEveryOddSetOnSmallGraphsWithRepeatedEdges() {
        Random random = new Random(1);
        int proper = 0;
        for (int round = 0; round < 3000; round++) {
            int size = 3 + random.nextInt(9);
            int most = 3 + random.nextInt(6);
            int[] degree = new int[size];
            List<int[]> edges = new ArrayList<>();
            for (int tries = 0; tries < 60; tries++) {
                int u = random.nextInt(size);
                int v = (u + 1 + random.nextInt(2)) % size;
                if (degree[u] < most && degree[v] < most) {
                    degree[u]++;
                    degree[v]++;
                    edges.add(new int[] {u, v});
                }
            }
            int maxDegree = IntStream.of(degree).max().orElseThrow();
            int needed = maxDegree;
            for (int set = 1; set < 1 << size; set++) {
                int chosen = set;
                int half = Integer.bitCount(set) / 2;
                if (half > 0 && Integer.bitCount(set) % 2 == 1) {
                    long inside = edges.stream()
                            .filter(e -> (chosen >> e[0] & chosen >> e[1] & 1) == 1)
                            .count();
                    needed = Math.max(needed, (int) (inside + half - 1) / half);
                }
            }
            var found = ColoringProblem.ofEdges(shuffled(edges, random), 1).overfull(maxDegree);

            assertThat(found.map(OddSet::colorsNeeded).orElse(maxDegree)).isEqualTo(needed);
            proper += found.filter(set -> set.vertices().length < size).isPresent() ? 1 : 0;
        }
        assertThat(proper).isGreaterThan(300);
    }

    private static void assertNeeds(Graph graph, int colors, String why) {
        ColoringProblem problem = ColoringProblem.ofEdges(graph, colors - 1);
        assertThatThrownBy(ColoringSampler.of(problem)::sample)
                .isInstanceOf(NoColoringException.class)
                .hasMessageContainingAll("at least " + colors + " colors", why);
        assertThat(ColoringCounter.of(problem).count().exact()).hasValue(BigInteger.ZERO);
        assertThat(ColoringLister.of(problem).colorings()).isEmpty();
        ChromaticNumber number = ChromaticNumber.computation(problem).compute();
        assertThat(number.value()).isEqualTo(colors);
        assertThat(number.proof()).isEqualTo(ChromaticNumber.Proof.MATCHING);
    }

    private static Graph shuffled(List<int[]> edges, Random random) {
        Collections.shuffle(edges, random);
        GraphBuilder builder = Graph.builder().keepRepeats();
        edges.forEach(edge -> builder.addEdge("c" + edge[0], "c" + edge[1]));
        return builder.build();
    }
}
