package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Graphs;

class ColoringReaderTest {
    private static final Graph PATH =
            Graph.builder().addEdge("a", "b").addEdge("b", "=c").build();
    private static final ColoringReader VERTICES = ColoringReader.of(ColoringProblem.of(PATH, 3));
    private static final ColoringReader EDGES = ColoringReader.of(ColoringProblem.ofEdges(PATH, 3));

    /** Each entry as "sample@line", then its colors or its fault. */
    private static List<String> read(ColoringReader reader, String text) throws InputException {
        List<String> entries = new ArrayList<>();
        reader.read(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                "in",
                entry -> entries.add(entry.sample() + "@" + entry.line() + " "
                        + entry.fault().orElse(Arrays.toString(entry.colors()))));
        return entries;
    }

    @Test
    void readsTables() throws InputException {
        assertThat(read(VERTICES, "sample,vertex,color\n5,a,1\n5,b,2\n5,'=c,3\n6,=c,1\n6,b,2\n6,a,1\n"))
                .containsExactly("5@2 [1, 2, 3]", "6@5 [1, 2, 1]");
        assertThat(read(VERTICES, "Sample;Vertex;Color\n1;a;1\n2;a;2\n1;b;2\n2;b;1\n1;=c;3\n2;=c;3\n"))
                .containsExactly("1@2 [1, 2, 3]", "2@3 [2, 1, 3]");
        assertThat(read(VERTICES, "sample,vertex,color\n1,a,1\n1,b,2\n1,=c,3\n".repeat(2)))
                .containsExactly("1@2 [1, 2, 3]", "1@6 [1, 2, 3]");
        for (String text : List.of("a 1\nb 2\n=c 3\n", "a,1\nb,2\n=c,3\n", "1,a,1\n1,b,2\n1,=c,3\n")) {
            assertThat(read(VERTICES, text)).containsExactly("1@1 [1, 2, 3]");
        }
        assertThat(read(EDGES, "sample,source,target,color\n1,'=c,b,2\n1,a,b,1\n"))
                .containsExactly("1@2 [1, 2]");
    }

    @Test
    void readsLinesAndJson() throws InputException {
        assertThat(read(VERTICES, "1 2 3\r\n\r\n3 2 1")).containsExactly("1@1 [1, 2, 3]", "2@3 [3, 2, 1]");
        assertThat(read(ColoringReader.of(ColoringProblem.of(Graphs.path(2), 2)), "1 2\n2 1\n"))
                .containsExactly("1@1 [1, 2]", "2@2 [2, 1]");
        assertThat(read(VERTICES, "\n{\"colors\":{\"b\":2,\"a\":1,\"=c\":3},\"sample\":9}\n"))
                .containsExactly("9@2 [1, 2, 3]");
        assertThat(read(VERTICES.withColorNames(List.of("red", "sky blue", "tan")), "tan \"sky blue\" red\n"))
                .containsExactly("1@1 [3, 2, 1]");
    }

    @Test
    void readsClassesAndRosters() throws InputException {
        assertThat(read(VERTICES, "1: a, '=c\n2:\n3: b\n\n1: a\n2: b\n"))
                .containsExactly("1@1 [1, 3, 1]", "2@5 vertex '=c' has no color");
        assertThat(read(VERTICES, "name,avoid,color\nb,2,1\na,,2\n'=c,x,3\n")).containsExactly("1@2 [2, 1, 3]");
        assertThat(read(VERTICES, "name,color_1,color_2\na,1,3\nb,2,2\n=c,1,1\n"))
                .containsExactly("1@2 [1, 2, 1]", "2@2 [3, 2, 1]");
        // Each line is a vertex and its color, as it was before there were classes.
        assertThat(read(ColoringReader.of(ColoringProblem.of(Graphs.path(3), 3)), "1: 2\n2: 3\n3: 1\n"))
                .containsExactly("1@1 [2, 3, 1]");
    }

    @Test
    void faultsOfAColoringAreHandedOver() throws InputException {
        assertThat(read(VERTICES, "1 2\n1 2 4\n1 -2 3\n1 2 3 1\n"))
                .containsExactly(
                        "1@1 vertex '=c' has no color",
                        "2@2 vertex '=c' has color 4, which is outside 1 to 3",
                        "3@3 vertex 'b' has color -2, which is outside 1 to 3",
                        "4@4 there are 4 colors where 3 are needed");
        assertThat(read(VERTICES, "vertex,color\na,1\na,2\nb,3\n=c,1\n"))
                .containsExactly("1@2 vertex 'a' is given a color twice");
        assertThat(read(EDGES, "{\"edges\":[{\"source\":\"a\",\"target\":\"b\",\"color\":1}]}"))
                .containsExactly("1@1 edge 'b' -- '=c' has no color");
    }

    @Test
    void malformedFilesAreRefused() {
        Map<String, String> faults = Map.of(
                "sample,vertex,color\n1,z,1\n",
                "in:2: the graph has no vertex 'z'",
                "sample,vertex,color\n1,a,red\n",
                "in:2: 'red' is no color number",
                "red green blue\nred green blue\n",
                "in:1: 'red' is no color number",
                "sample,vertex,color\n",
                "in: the file has no coloring",
                "sample,source,target,color\n1,a,b,1\n",
                "in:1: the file is about edges",
                "{\"colors\":{\"a\":1,",
                "in:1: malformed or truncated JSON",
                "{\"a\":1}",
                "in:1: this JSON is no coloring",
                "graph {\n}",
                "in: this is a graph or a picture",
                "",
                "in: the file is empty");
        faults.forEach((text, message) -> assertThatThrownBy(() -> read(VERTICES, text), text)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message));
    }
}
