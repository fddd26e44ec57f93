package org.tincture.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.recycler.ContractionRecycler;
import org.tincture.internal.util.BitDraws;

class OrderChoiceTest {
    private static final int VERTICES = 30_000;

    @Test
    void aLargeGraphWithColorsToSpareKeepsItsNumbersAndIsEasyInThem() {
        OrderedInstance ordered = OrderedInstance.of(Instance.free(randomGraphAnd(sink -> {}), 30));
        assertThat(ordered.position()).isNull();
        ContractionRecycler recycler = new ContractionRecycler(ordered);
        recycler.start(BitDraws.seeded(1, 1));
        assertThat(recycler.extendTo(VERTICES, 5 * ordered.unitsBefore(VERTICES)))
                .isTrue();
    }

    @Test
    void fewColorsOrAHubOrADensePocketCallForTheSearch() {
        Adjacency.Edges hub = sink -> IntStream.range(1, 50).forEach(v -> sink.edge(0, v));
        Adjacency.Edges pocket = sink -> IntStream.range(0, 196).forEach(edge -> sink.edge(edge % 14, 14 + edge / 14));
        assertThat(OrderChoice.keepsNumbers(Instance.free(randomGraphAnd(sink -> {}), 24)))
                .isFalse();
        assertThat(OrderChoice.keepsNumbers(Instance.free(randomGraphAnd(hub), 30)))
                .isFalse();
        assertThat(OrderChoice.keepsNumbers(Instance.free(randomGraphAnd(pocket), 30)))
                .isFalse();
    }

    /** The mean degree is 10. */
    private static Adjacency randomGraphAnd(Adjacency.Edges more) {
        return Adjacency.of(VERTICES, sink -> {
            Random random = new Random(1);
            for (int edge = 0; edge < 5 * VERTICES; edge++) {
                int u = random.nextInt(VERTICES);
                sink.edge(u, (u + 1 + random.nextInt(VERTICES - 1)) % VERTICES);
            }
            more.listTo(sink);
        });
    }
}
