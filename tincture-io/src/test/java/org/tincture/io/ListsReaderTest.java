package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Graphs;

class ListsReaderTest {
    private static final ColoringProblem LONERS = loners("a", "New York", "=x");

    private static ColoringProblem loners(String... names) {
        GraphBuilder builder = Graph.builder();
        Arrays.stream(names).forEach(builder::vertex);
        return ColoringProblem.of(builder.build(), 3);
    }

    private static ListsFile read(ListsReader reader, String text) throws InputException {
        return reader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "in");
    }

    /** The colors that each item takes in some proper coloring, such as "12 3 123". */
    private static String allowed(ColoringProblem free, ListsFile file) {
        ColoringProblem problem = free.withLists(file.lists());
        List<Set<Integer>> seen =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(free.size()).toList();
        for (int code = 0; code < 27; code++) {
            int[] coloring = Arrays.copyOf(new int[] {1 + code % 3, 1 + code / 3 % 3, 1 + code / 9}, free.size());
            for (int item = 0;
                    item < coloring.length && problem.findFault(coloring).isEmpty();
                    item++) {
                seen.get(item).add(coloring[item]);
            }
        }
        return seen.stream()
                .map(colors -> colors.toString().replaceAll("\\D", ""))
                .collect(Collectors.joining(" "));
    }

    private static String allowed(ColoringProblem free, String text) throws InputException {
        return allowed(free, read(ListsReader.of(free), text));
    }

    @Test
    void anErrorFromASpreadsheetIsNoComment() {
        assertThatThrownBy(() -> read(ListsReader.of(LONERS), "vertex,color\n#N/A,1\na,2\n"))
                .hasMessageContaining("no vertex '#N/A'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a 1 2\n\"New York\" 3\n",
                "# pins\na,1,2\nNew York,3,\n",
                "\ufeffvertex;colors\r\na;1;2\r\n;;\r\nNew York;3",
                "a\t1\t2\nNew York\t3\n",
                "Slots\nexam,slots\na,1 2\nNew York,3\n",
                "vertex,colors\na,\"[1, 2]\"\nNew York,3.0\n",
                "a,1;2\nNew York,3\n",
                "a: 1,2\n\"New York\" 3\n",
                "Color,Vertex,Remark\n1,a,x\n3,New York,y\n2,a,z\n",
                "vertex,color1,color2\na,1,2\nNew York,3,\n"
            })
    void readsTheWaysOfWritingLists(String text) throws InputException {
        assertThat(allowed(LONERS, text)).isEqualTo("12 3 123");
    }

    @Test
    void aSampleWithRowsDeletedPinsTheRest() throws InputException {
        assertThat(allowed(LONERS, "sample,vertex,color\n7,a,2\n7.0,'=x,1\n")).isEqualTo("2 123 1");
        assertThat(allowed(LONERS, "sample,vertex,color\n7,a,\n7,=x,1\n")).isEqualTo("123 123 1");
        assertThat(allowed(LONERS, "sample,vertex,color\n")).isEqualTo("123 123 123");
        assertThat(allowed(loners("1", "2", "3"), "1,2,3\n1,3,1\n")).isEqualTo("123 3 1");
        assertThat(allowed(loners("1", "2", "3"), "1,2,3\n2,3,1\n")).isEqualTo("23 13 123");
    }

    @Test
    void edgesAreNamedByBothEnds() throws InputException {
        ColoringProblem edges = ColoringProblem.ofEdges(Graphs.path(3), 3);
        assertThat(allowed(edges, "2 1 3\n")).isEqualTo("3 12");
        assertThat(allowed(edges, "sample,source,target,color\n1,2,3,1\n")).isEqualTo("23 1");
        assertThatThrownBy(() -> allowed(edges, "1 3 1\n")).hasMessageStartingWith("in:1: the graph has no edge");
        assertThatThrownBy(() -> allowed(edges, "sample,vertex,color\n1,1,1\n"))
                .hasMessageContaining("ColoringProblem.ofEdges");
    }

    @Test
    void colorsMayHaveNames() throws InputException {
        ListsReader reader = ListsReader.of(LONERS).withColorNames(List.of("red", "sky blue", "#0f0"));
        assertThat(allowed(LONERS, read(reader, "a,Red,sky blue\nNew York,#0f0\n=x,2\n")))
                .isEqualTo("12 3 2");
        assertThatThrownBy(() -> read(reader, "a,pink\n")).hasMessageStartingWith("in:1: vertex 'a' has color 'pink'");
        assertThatThrownBy(() -> reader.withColorNames(List.of("red"))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aNearMissGetsASuggestion() {
        assertThatThrownBy(() -> allowed(LONERS, "New York 1\n"))
                .hasMessageEndingWith("'New York' needs double quotes");
        assertThatThrownBy(() -> allowed(LONERS, "A 1\n")).hasMessageContaining("it has 'a'");
    }

    @Test
    void faultsNameTheirLine() {
        Map<String, String> faults = Map.of(
                "typo 1\na 2\n",
                "in:1: the graph has no vertex 'typo'",
                "a 1\n=x 4\n",
                "in:2: vertex '=x' has color 4, which is outside 1 to 3",
                "a 0\n",
                "in:1: vertex 'a' has color 0",
                "a red\n",
                "in:1: 'red' is no color number",
                "a 1\n=x\n",
                "in:2: vertex '=x' has no colors",
                "sample,vertex,color\n1,a,1\n2,a,2\n",
                "in:3: a second sample",
                "sample,vertex,color\n#N/A,a,1\n",
                "in:2: '#N/A' is no sample number",
                "sample,vertex\n1,a\n",
                "in:1: there is no column 'color'",
                "",
                "in: the file is empty");
        faults.forEach((text, message) -> assertThatThrownBy(() -> allowed(LONERS, text), text)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message));
    }
}
