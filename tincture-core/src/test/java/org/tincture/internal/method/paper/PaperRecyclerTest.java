package org.tincture.internal.method.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.ColorSet;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.SmallGraphs;

class PaperRecyclerTest {
    @Property(seed = "1", tries = 200)
    void finishesWithAProperColoringAtTheThreshold(@ForAll @IntRange(max = 8) int n, @ForAll long seed) {
        Adjacency graph = SmallGraphs.random(n, 0.5, new Random(seed));
        int k = (int) LinearTimeBound.colorsWithoutRelease(graph.maxDegree());
        PaperRecycler recycler = finished(new PaperRecycler(graph, k), seed);
        assertProper(graph, k, recycler);
        assertThat(recycler.mostUnrestricted()).isEqualTo(graph.vertexCount());
        assertThat(recycler.steps() - recycler.repairs()).isGreaterThanOrEqualTo(graph.vertexCount());
    }

    @Property(seed = "2", tries = 50)
    void pausesAndAbandonedRunsChangeNothing(@ForAll long seed, @ForAll @IntRange(min = 1, max = 500) int slice) {
        Adjacency graph = ring(200, 3);
        PaperRecycler fresh = finished(new PaperRecycler(graph, 12), seed);
        PaperRecycler used = new PaperRecycler(graph, 12);
        used.start(BitDraws.seeded(seed, 2));
        assertThat(used.run(4L * slice)).isFalse();

        used.start(BitDraws.seeded(seed, 1));
        for (long limit = 0; !used.run(limit); limit += slice) {
            assertThat(used.work()).isGreaterThan(limit);
        }
        assertThat(colors(graph, used)).isEqualTo(colors(graph, fresh));
        assertThat(PaperState.of(used)).isEqualTo(PaperState.of(fresh));
    }

    @Property(seed = "3", tries = 200)
    void theColorSetAgreesWithAHashSet(@ForAll @Size(max = 40) List<@IntRange(min = 1, max = 60) Integer> colors) {
        ColorSet set = new ColorSet();
        for (int stride : new int[] {1, 1 << 24}) { // The second makes all colors collide.
            Set<Integer> expected = new HashSet<>();
            set.reset(colors.size());
            colors.forEach(color -> assertThat(set.add(color * stride)).isEqualTo(expected.add(color)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void tooFewColorsUseUpTheBudget(int k) {
        PaperRecycler recycler = new PaperRecycler(SmallGraphs.random(4, 1, new Random(0)), k);
        recycler.start(BitDraws.seeded(0, 1));
        assertThat(recycler.run(100_000)).isFalse();
        assertThat(recycler.work()).isBetween(100_001L, 100_013L);
        assertThat(recycler.mostUnrestricted()).isEqualTo(k);
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 256, 100_000, 2_000_000_000})
    void hubsAndHugePalettesFinish(int k) {
        int leaves = Math.min(k / 4, 100_000);
        Adjacency twoHubs = Adjacency.of(
                leaves + 2, sink -> IntStream.range(0, 2 * leaves).forEach(i -> sink.edge(i / 2, leaves + i % 2)));
        PaperRecycler recycler = new PaperRecycler(twoHubs, k);
        for (int seed = 0; seed < 5; seed++) {
            assertProper(twoHubs, k, finished(recycler, seed));
        }
    }

    @Test
    void aMatchingTakesFiveStepsAnEdgeWithTwoColors() {
        int edges = 50_000;
        Adjacency matching =
                Adjacency.ofPairs(2 * edges, IntStream.range(0, 2 * edges).toArray());
        // An edge's steps have a standard deviation of 3√2, so this is five of them: a false alarm below 1e-6.
        assertThat(finished(new PaperRecycler(matching, 2), 0).steps() / (double) edges)
                .isBetween(4.9, 5.1);
    }

    @Test
    void wholeRunsAreUniformEvenAmongThoseThatFinishEarly() {
        Adjacency house = Adjacency.ofPairs(5, 0, 1, 1, 2, 2, 3, 3, 0, 2, 4, 3, 4);
        List<List<Integer>> all = SmallGraphs.colorings(Instance.free(house, 4));
        PaperRecycler recycler = new PaperRecycler(house, 4);
        BitDraws draws = BitDraws.seeded(7, 1);
        List<List<Integer>> early = new ArrayList<>();
        while (early.size() < 300 * all.size()) {
            recycler.start(draws);
            if (recycler.run(200)) {
                early.add(colors(house, recycler));
            }
        }
        assertThat(Set.copyOf(early)).isEqualTo(Set.copyOf(all));
        ChiSquare.assertUniform(early.stream(), all.size());
    }

    private static Adjacency ring(int n, int reach) {
        return Adjacency.of(
                n, sink -> IntStream.range(0, n * reach).forEach(i -> sink.edge(i % n, (i % n + 1 + i / n) % n)));
    }

    private static PaperRecycler finished(PaperRecycler recycler, long seed) {
        recycler.start(BitDraws.seeded(seed, 1));
        assertThat(recycler.run(1_000_000_000)).isTrue();
        return recycler;
    }

    private static List<Integer> colors(Adjacency graph, PaperRecycler recycler) {
        return IntStream.range(0, graph.vertexCount()).mapToObj(recycler::color).toList();
    }

    private static void assertProper(Adjacency graph, int k, PaperRecycler recycler) {
        assertThat(colors(graph, recycler)).allMatch(color -> color >= 1 && color <= k);
        Set<Integer> clashes = new HashSet<>();
        graph.listTo((u, v) -> {
            if (recycler.color(u) == recycler.color(v)) {
                clashes.add(u);
            }
        });
        assertThat(clashes).isEmpty();
    }
}
