package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GRAPH and its options, seen through {@code info} and {@code export}. */
class GraphArgumentTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid:3x4       | 12 | 17
            Grid:2X3X4     | 24 | 46
            torus:3x4      | 12 | 24
            triangular:3x4 | 12 | 23
            honeycomb:3x4  | 12 | 13
            path:5         |  5 |  4
            path:0         |  0 |  0
            cycle:1e3      |1000|1000
            complete:5     |  5 | 10
            regular:10,3   | 10 | 15
            gnp:6,1        |  6 | 15
            petersen       | 10 | 15
            """)
    void familiesHaveTheirSizes(String family, int vertices, int edges) {
        assertThat(Run.of("info --json", family).result())
                .contains("\"vertices\":" + vertices + ",\"edges\":" + edges + ",");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid             | write it as grid:AxB or grid:AxBxC
            torus:3x3x3      | write it as torus:AxB
            petersen:5       | write it as petersen
            grid:3xq         | 'q' is not a number
            grid:0x3         | at least 1
            path:-1          | at least 0
            cycle:2          | at least 3
            regular:5,3      | no 3-regular graph
            gnp:5,2          | from 0 to 1
            gird:3x3         | did you mean grid:AxB
            peterson         | did you mean petersen?
            grid:99999x99999 | limit
            no-such-file.csv | no-such-file.csv
            """)
    void aBadGraphIsExplained(String argument, String explanation) {
        assertThat(Run.of("info", argument).failure(2)).contains(explanation);
    }

    @Test
    void infoGivesEveryFigure() {
        Run run = Run.fed("p edge 5 4\ne 1 2\ne 2 3\ne 3 1\ne 4 4\n", "info - --json");
        assertThat(run.result())
                .isEqualTo("{\"format\":\"dimacs\",\"vertices\":5,\"edges\":3,\"max_degree\":2,\"degeneracy\":2,"
                        + "\"components\":3,\"self_loops\":1,\"guaranteed_colors\":6}\n");
        assertThat(run.err()).contains("loop");
        assertThat(Run.of("info", Run.example("us-states.csv")).result())
                .containsPattern("Vertices +49\n")
                .containsPattern("Edges +107\n");
    }

    @Test
    void bothFilesOfTheStatesHaveTheSameBorders() {
        assertThat(Run.of("export", Run.example("us-states.graphml")).lines())
                .containsExactlyInAnyOrderElementsOf(
                        Run.of("export", Run.example("us-states.csv")).lines());
    }

    @Test
    void exportShowsTheRandomGraphThatWasColored() {
        Path graph = folder.resolve("random.col");
        Run.of("export gnp:40,0.1 --graph-seed 5 -o", graph).result();
        String samples = Run.of("sample gnp:40,0.1 --graph-seed 5 -k 9 -n 20").result();
        assertThat(Run.fed(samples, "check", graph, "-").exit()).isZero();
        assertThat(Run.fed(samples, "check gnp:40,0.1 -").exit()).isOne();
    }

    @Test
    void exportWritesDimacs() {
        assertThat(Run.of("export path:3 --format dimacs").lines()).contains("p edge 3 2", "e 1 2", "e 2 3");
    }

    @Test
    void aMalformedFileIsRefusedWithItsLine() throws IOException {
        Path graph = Files.writeString(folder.resolve("bad.col"), "p edge 2 1\ne 1 7\n");
        assertThat(Run.of("info", graph).failure(2)).contains("bad.col:2");
    }

    @Test
    void readingOptionsReachTheReader() {
        assertThat(exported("w,a,b\n9,x,y\n", "--columns a,b")).contains("x y").doesNotContain("9");
        assertThat(exported("from,to\nx,y\n", "--no-header")).contains("from to");
        assertThat(exported("p,q\nx,y\n", "--header")).doesNotContain("p q");
        assertThat(exported("x@y\n", "--delimiter @")).contains("x y");
        assertThat(exported("A_\nBw\n", "--input-format graph6 --graph-index 2 --format dimacs"))
                .contains("p edge 3 3");
        String labelled = "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"y\" ] edge [ source 1 target 2 ] ]";
        assertThat(exported(labelled, "--names labels")).contains("x y");
        assertThat(exported(labelled, "--names ids")).contains("1 2");
        assertThat(Run.fed("a b\nb b\n", "info - --loops error").failure(2)).contains(":2");
    }

    @Test
    void namesInAnotherEncodingComeBackAsUtf8() {
        ByteArrayInputStream in = new ByteArrayInputStream("東京 大阪\n".getBytes(Charset.forName("Shift_JIS")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run.on(in, out, "", "export - --encoding Shift_JIS").result();
        assertThat(out.toString(UTF_8)).contains("東京 大阪");
    }

    @Test
    void quietLeavesOutNotes() {
        assertThat(Run.fed("a b\nb b\n", "sample - -k 2").err()).contains("loop", "seed");
        assertThat(Run.fed("a b\nb b\n", "sample - -k 2 --quiet").err()).isEmpty();
    }

    private static String exported(String graph, String options) {
        return Run.fed(graph, "export - " + options).result();
    }
}
