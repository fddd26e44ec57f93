package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Graphs;

/** Lists as people keep them, grids, and rows for repeated edges. */
class KeptListsTest {
    private static final ColoringProblem LONERS =
            ColoringProblem.of(Graphs.gnp(2, 0, 1).withNames(List.of("a", "b")), 3);
    private static final ColoringProblem CELLS = ColoringProblem.of(Graphs.gnp(6, 0, 1), 3);
    private static final ColoringProblem MATCHES = ColoringProblem.ofEdges(
            Graph.builder()
                    .keepRepeats()
                    .addEdge("a", "b")
                    .addEdge("b", "a")
                    .addEdge("a", "b")
                    .build(),
            3);

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }

    /** The colors that each item takes in some proper coloring, such as "12 3". */
    private static String allowed(ColoringProblem free, ListsReader reader, String text) throws InputException {
        ColoringProblem problem = free.withLists(reader.read(bytes(text), "in").lists());
        List<Set<Integer>> seen =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(free.size()).toList();
        for (int code = 0; code < Math.pow(3, free.size()); code++) {
            int[] coloring = new int[free.size()];
            for (int item = 0, rest = code; item < coloring.length; item++, rest /= 3) {
                coloring[item] = 1 + rest % 3;
            }
            if (problem.findFault(coloring).isEmpty()) {
                IntStream.range(0, coloring.length)
                        .forEach(item -> seen.get(item).add(coloring[item]));
            }
        }
        return seen.stream()
                .map(colors -> colors.toString().replaceAll("\\D", ""))
                .collect(Collectors.joining(" "));
    }

    private static String days(String text) throws InputException {
        return allowed(LONERS, ListsReader.of(LONERS).withColorNames(List.of("Mon", "Tue", "Wed")), text);
    }

    private static List<String> colorings(ColoringReader reader, String text) throws InputException {
        List<String> entries = new ArrayList<>();
        reader.read(
                bytes(text),
                "in",
                entry -> entries.add(
                        entry.fault().orElse(Arrays.toString(entry.colors()).replaceAll("\\D", ""))));
        return entries;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vertex,forbidden/a,Tue/b,",
                "forbidden,vertex/Tue,a",
                "Wed,Tue,Mon,vertex/1,0,1,a",
                "vertex,Mon,Tue,Wed,Remarks/a,1,0,1,ill",
                "Exam;Not available/a;Tue",
                "vertex,forbidden_colors,remark/a,2,ill/b,,",
                "vertex,allowed,excluded/a,\"Mon,Tue,Wed\",Tue/b,,",
                "vertex,color,unavailable/a,,Tue",
                "vertex,Mon,Tue,Wed/a,1,0,1/b,1,1,1",
                "Plan/,Wed,Mon,Tue/a,x,X,/b,yes,TRUE,y",
                "vertex 1 2 3/a 1 0 1",
                "Mon Tue Wed/a 1 0 1",
                "unavailable,Tue/a,x/b,",
                "a,\"['Mon', 'Wed']\""
            })
    void aIsKeptFromTuesday(String text) throws InputException {
        assertThat(days(text)).isEqualTo("13 123");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vertex,Mon,Tue,Sun/a,1,1,1|'Sun' is no color", "vertex,Mon,Tue/a,1,maybe|'maybe' is no tick",
                        "vertex,Mon,Tue/a,1,0/a,0,1|second row",
                "vertex,color,available/a,1,0|holds ticks", "vertex,day,forbidden/a,Mon,Tue|allows or forbids",
                        "typo 1 2/a 1|no vertex 'typo'"
            })
    void whatIsUnclearIsRefused(String text, String cause) {
        assertThatThrownBy(() -> days(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 . 2/. 3 .",
                "1 0 2//0 3 0/",
                "1.2/.3.",
                "1.2.3.",
                "102030",
                "1,,2/,3,",
                "1 . | 2/----+--/. 3 | ."
            })
    void aGridPinsItsCells(String text) throws InputException {
        assertThat(allowed(CELLS, ListsReader.of(CELLS).withGrid(2, 3), text)).isEqualTo("1 123 2 123 3 123");
    }

    @Test
    void rowsThatAreListsStayLists() throws InputException {
        ListsReader reader = ListsReader.of(CELLS).withGrid(2, 3);
        assertThat(allowed(CELLS, reader, "1 2 3/2 3 1")).isEqualTo("23 13 123 123 123 123");
        assertThatThrownBy(() -> allowed(CELLS, reader, "1 . 2")).hasMessageContaining("1 rows, and the grid 2");
        assertThatThrownBy(() -> allowed(CELLS, reader, "1 . 2/. . ./. . ."))
                .hasMessageContaining("in:3: a second grid");
        assertThatThrownBy(() -> allowed(CELLS, reader, "1 . 2/. 4 ."))
                .hasMessageContaining("in:2: vertex '5' has color 4");
    }

    @Test
    void gridsAreColoringsToo() throws InputException {
        ColoringReader reader = ColoringReader.of(CELLS);
        assertThat(colorings(reader.withGrid(2, 3), "1 2 3/2 3 1//3 3 3//1 1 1/2 . 2"))
                .containsExactly("123231", "vertex '4' has no color", "vertex '5' has no color");
        assertThat(colorings(reader.withGrid(3, 2), "1 2/2 3/3 1//1 1/1 1/1 1")).containsExactly("122331", "111111");
        for (String text : List.of(
                "1 1/2 2/3 3/4 1/5 2/6 3",
                "1 2 3 1 2 3",
                "123123",
                "1,2,3,1,2,3",
                "1,1,1/1,2,2/1,3,3/1,4,1/1,5,2/1,6,3")) {
            assertThat(colorings(reader.withGrid(3, 2), text)).containsExactly("123123");
            assertThat(colorings(reader.withGrid(2, 3), text)).containsExactly("123123");
        }
    }

    @Test
    void repeatsTakeTheirRowsInOrderAndByDirection() throws InputException {
        assertThat(allowed(MATCHES, ListsReader.of(MATCHES), "b a 1")).isEqualTo("23 1 23");
        assertThat(allowed(MATCHES, ListsReader.of(MATCHES), "a b 3/a b 1")).isEqualTo("3 2 1");
        assertThat(colorings(ColoringReader.of(MATCHES), "source,target,color/b,a,1/a,b,2/a,b,3"))
                .containsExactly("213");
        assertThat(colorings(ColoringReader.of(MATCHES), "source,target,color/a,b,1/a,b,2/a,b,3"))
                .containsExactly("132");
    }

    @Test
    void caseIsIgnoredOnRequest() throws InputException {
        assertThat(allowed(LONERS, ListsReader.of(LONERS).withIgnoreCase(true), "B,2"))
                .isEqualTo("123 2");
    }
}
