package org.tincture.internal.method.recycler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.IntList;

/** Compares with plain twins the paths that only long rows and large colors take, which the exact check is too small for. */
class PartsTest {
    @Property(tries = 200, seed = "1")
    void repeatsAreThePositionsWhoseColorCameBefore(@ForAll long seed) {
        Random random = new Random(seed);
        int k = 1_000_000_000;
        int[] pool = random.ints(1 + random.nextInt(60), 1, random.nextBoolean() ? 130 : k)
                .toArray();
        List<Integer> colors = random.ints(1 + random.nextInt(80), 0, pool.length)
                .mapToObj(i -> pool[i])
                .toList();
        Index index = new Index(Instance.free(Adjacency.ofPairs(colors.size()), k));
        index.placement.restart(new ColorArray(colors.size(), k));
        IntList neighbors = new IntList();
        for (int color : colors) {
            neighbors.add(neighbors.size());
            index.placement.placeEarliest(color);
        }
        int[] expected = IntStream.range(0, colors.size())
                .filter(j -> colors.indexOf(colors.get(j)) < j)
                .toArray();

        Repeats repeats = new Repeats(index, neighbors);
        assertThat(repeats.count(0)).isEqualTo(expected.length);
        for (int rank = 0; rank < expected.length; rank++) {
            int j = expected[rank];
            assertThat(repeats.locate(0, rank)).isEqualTo(j);
            assertThat(repeats.earlierEqual()).isEqualTo(colors.subList(0, j).lastIndexOf(colors.get(j)));
        }
    }

    @Property(tries = 15, seed = "1")
    void slackAndNeighborsStayRightAroundHubs(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 300;
        int k = 5 + random.nextInt(8);
        IntList ends = new IntList();
        for (int v = 1; v < n; v++) {
            for (int other : new int[] {random.nextInt(v), random.nextInt(v), random.nextInt(Math.min(v, 2))}) {
                ends.add(v);
                ends.add(other);
            }
        }
        Adjacency graph = Adjacency.ofPairs(n, ends.toArray());
        ContractionRecycler recycler = new ContractionRecycler(OrderedInstance.asGiven(Instance.free(graph, k)));
        recycler.start(BitDraws.seeded(seed, 1));
        for (int step = 0; step < 150 && !recycler.holdsExactly(n); step++) {
            recycler.step(n, 1);
            assertConsistent(recycler.index, graph, k);
        }
    }

    private static void assertConsistent(Index index, Adjacency graph, int k) {
        List<Integer> placed = IntStream.range(0, graph.vertexCount())
                .filter(index.placement::isPlaced)
                .boxed()
                .toList();
        assertThat(index.placement.earliestUnplaced())
                .isEqualTo(IntStream.iterate(0, v -> v + 1)
                        .filter(v -> !placed.contains(v))
                        .findFirst()
                        .orElseThrow());
        IntList listed = new IntList();
        List<Integer> wrong = new ArrayList<>();
        for (int v : placed) {
            listed.clear();
            index.virtual.addTargetsTo(listed, v, Integer.MAX_VALUE);
            int degree = listed.size();
            for (int w : placed) {
                degree += graph.adjacent(v, w) ? 1 : 0;
                if (index.placement.adjacent(v, w) != graph.adjacent(v, w)) {
                    wrong.add(v);
                }
            }
            index.listNeighbors(v, listed, Integer.MAX_VALUE);
            if (index.slack(v) != k - degree
                    || IntStream.of(listed.toArray()).distinct().count() != degree) {
                wrong.add(v);
            }
        }
        assertThat(wrong).isEmpty();
    }
}
