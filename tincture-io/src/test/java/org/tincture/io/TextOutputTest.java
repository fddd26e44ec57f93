package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tincture.io.Outputs.anyColoring;
import static org.tincture.io.Outputs.exported;
import static org.tincture.io.Outputs.pathProblem;
import static org.tincture.io.Outputs.pinned;
import static org.tincture.io.Outputs.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Graphs;

class TextOutputTest {
    private final ColoringProblem path = pathProblem(1234, "7", "007", "b");
    private final Coloring[] samples = {pinned(path, 9, 1, 1234, 3), pinned(path, 10, 2, 1, 2)};

    @Test
    void csvHasOneHeaderAndTheSamplesOwnNumbers() throws IOException {
        assertThat(text(ColoringOutput.of(path, OutputFormat.CSV), samples))
                .isEqualTo("sample,vertex,color\n9,7,1\n9,007,1234\n9,b,3\n10,7,2\n10,007,1\n10,b,2\n");
    }

    @Test
    void linesAndJsonLinesHaveASampleOnEach() throws IOException {
        assertThat(text(ColoringOutput.of(path, OutputFormat.LINES), samples)).isEqualTo("1 1234 3\n2 1 2\n");
        assertThat(text(ColoringOutput.of(path, OutputFormat.JSONL), samples)).isEqualTo("""
                {"sample":9,"colors":{"7":1,"007":1234,"b":3}}
                {"sample":10,"colors":{"7":2,"007":1,"b":2}}
                """);
        assertThat(text(ColoringOutput.of(path, OutputFormat.NONE), samples)).isEmpty();
    }

    static Stream<Arguments> edgeColorings() {
        return Stream.of(
                arguments(OutputFormat.CSV, "sample,source,target,color\n1,b,a,dark red\n1,3,b,'=x\n"),
                arguments(OutputFormat.LINES, "\"dark red\" \"=x\"\n"),
                arguments(
                        OutputFormat.JSONL,
                        "{\"sample\":1,\"edges\":[{\"source\":\"b\",\"target\":\"a\",\"color\":\"dark red\"},"
                                + "{\"source\":\"3\",\"target\":\"b\",\"color\":\"=x\"}]}\n"));
    }

    @ParameterizedTest
    @MethodSource
    void edgeColorings(OutputFormat format, String expected) throws IOException {
        ColoringProblem edges = ColoringProblem.ofEdges(
                Graph.builder().addEdge("b", "a").addEdge("3", "b").build(), 2);
        ColoringOutput output = ColoringOutput.of(edges, format).withColorNames(List.of("=x", "dark red"));
        assertThat(text(output, pinned(edges, 1, 2, 1))).isEqualTo(expected);
    }

    static Stream<Arguments> csvFields() {
        return Stream.of(
                arguments("New York", "New York"),
                arguments("a,b", "\"a,b\""),
                arguments("a;b", "\"a;b\""),
                arguments("5\" nail", "\"5\"\" nail\""),
                arguments("a\nb", "\"a\nb\""),
                arguments(" a", "\" a\""),
                arguments("#1", "\"#1\""),
                arguments("", "\"\""),
                arguments("-5", "-5"),
                arguments("+1.5e3", "+1.5e3"),
                arguments("-5+3", "'-5+3"),
                arguments("@SUM(A1)", "'@SUM(A1)"),
                arguments("=f(1,2)", "\"'=f(1,2)\""),
                arguments("\tx", "\"'\tx\""),
                arguments("''=1", "'''=1"),
                arguments("'tis", "'tis"));
    }

    @ParameterizedTest
    @MethodSource
    void csvFields(String name, String field) throws IOException {
        ColoringProblem one = pathProblem(1, name);
        assertThat(text(ColoringOutput.of(one, OutputFormat.CSV), anyColoring(one)))
                .endsWith("\n1," + field + ",1\n");
    }

    @Test
    void defusingCanBeTurnedOff() throws IOException {
        ColoringProblem one = pathProblem(1, "=1+1");
        assertThat(text(ColoringOutput.of(one, OutputFormat.CSV).withFormulasDefused(false), anyColoring(one)))
                .endsWith("\n1,=1+1,1\n");
    }

    @Test
    void jsonEscapesWhatWouldEndAStringOrALine() throws IOException {
        ColoringProblem one = pathProblem(1, "\"\\\n\0é" + (char) 0x2028 + (char) 0xd800);
        assertThat(text(ColoringOutput.of(one, OutputFormat.JSONL), anyColoring(one)))
                .contains("{\"\\\"\\\\\\n\\u0000é\\u2028\\ud800\":1}");
    }

    @Test
    void exportKeepsNamesAndVerticesWithoutEdges() throws IOException {
        GraphBuilder builder = Graph.builder().addEdge("1", "New \"York\"");
        builder.vertex("#alone");
        builder.addEdge("é", "1").vertex("5");
        assertThat(exported(builder.build(), ExportFormat.EDGE_LIST))
                .isEqualTo("# tincture edge list\n1 \"New \"\"York\"\"\"\n\"#alone\"\né 1\n5\n");
        assertThat(exported(builder.build(), ExportFormat.DIMACS)).isEqualTo("""
                c name 2 "New \\"York\\""
                c name 3 "#alone"
                c name 4 "é"
                p edge 5 2
                e 1 2
                e 4 1
                """);
        assertThat(exported(Graphs.path(0), ExportFormat.DIMACS)).isEqualTo("p edge 0 0\n");
    }
}
