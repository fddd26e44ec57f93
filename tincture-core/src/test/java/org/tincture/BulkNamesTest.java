package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BulkNamesTest {
    private static final List<String> PIECES =
            List.of("", "0", "1", "2", "07", "2147483648", "-", "a", "Aa", "BB", "é", "中", "😀");

    @Property(seed = "1", tries = 100)
    void namesInBytesAreTheNamesInText(@ForAll long seed) {
        Random random = new Random(seed);
        GraphBuilder plain = Graph.builder();
        GraphBuilder bulk = Graph.builder();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int[] bounds = new int[400];
        int[] expected = new int[bounds.length / 2];
        for (int i = 0; i < expected.length; i++) {
            String name = PIECES.get(random.nextInt(PIECES.size())) + PIECES.get(random.nextInt(PIECES.size()));
            expected[i] = plain.vertex(name);
            bounds[2 * i] = bytes.size();
            bytes.writeBytes(name.getBytes(StandardCharsets.UTF_8));
            bounds[2 * i + 1] = bytes.size();
        }
        assertThat(bulk.vertices(bytes.toByteArray(), bounds)).isEqualTo(expected);
        Graph graph = bulk.build();
        for (int v = 0; v < plain.vertexCount(); v++) {
            assertThat(graph.name(v)).isEqualTo(plain.name(v));
            assertThat(bulk.indexOf(plain.name(v))).isEqualTo(v);
        }
    }

    @Property(seed = "2", tries = 100)
    void numbersInBulkAreTheNumbersOneByOne(@ForAll long seed) {
        Random random = new Random(seed);
        GraphBuilder plain = Graph.builder();
        GraphBuilder bulk = Graph.builder();
        for (int batch = 0; batch < 4; batch++) {
            int[] numbers = batch == 0
                    ? new int[] {1, 2, 1, 3}
                    : random.ints(50, -2, 1 << random.nextInt(12))
                            .map(n -> n == 5 ? Integer.MAX_VALUE : n)
                            .toArray();
            assertThat(bulk.numberedVertices(numbers))
                    .isEqualTo(Arrays.stream(numbers).map(plain::numberedVertex).toArray());
        }
    }

    @Test
    void unpairedSurrogatesKeepNamesApart() {
        Graph graph = Graph.builder()
                .addEdge("\ud83d", "\ud83e")
                .addEdge("?", "\ud83d")
                .build();
        assertThat(List.of(graph.name(0), graph.name(1), graph.name(2))).containsExactly("\ud83d", "\ud83e", "?");
    }
}
