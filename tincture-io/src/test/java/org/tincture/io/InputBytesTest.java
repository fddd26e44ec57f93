package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.Graph;

/** Encodings, gzip, files and streams, which all formats share. */
class InputBytesTest {
    private static final String TEXT = "Zoë,Œuvre €\nZoë,b\n";
    private static final String GRAPH = "Zoë Œuvre € b: Zoë-Œuvre € Zoë-b";

    private static Reading encoded(String text, String charset) {
        return Reading.of("in", text.getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecides(String charset) throws InputException {
        encoded("\ufeff" + TEXT, charset).gives(GRAPH);
        encoded("\ufeff<?xml version='1.0' encoding='UTF-8'?><graphml><graph><node id='ë'/></graph></graphml>", charset)
                .gives("ë:");
    }

    @Test
    void unmarkedEncodings() throws InputException {
        encoded(TEXT, "UTF-16LE").gives(GRAPH);
        encoded(TEXT, "UTF-16BE").gives(GRAPH);
        encoded(TEXT, "windows-1252").gives(GRAPH, "byte 3 is not UTF-8");
        encoded("Zo\303\253,a\nZo\353,b\n", "ISO-8859-1").gives("Zoë a b: Zoë-a Zoë-b", "--encoding");
        encoded("<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><node id='Киев'/></graph></graphml>", "KOI8-R")
                .gives("Киев:");
        encoded("{\"links\":[[\"表ス\",\"b\"]]}", "Shift_JIS").isRefused(1, "--encoding");
        Reading cyrillic = encoded("Киев,Львов\n", "windows-1251");
        cyrillic.isRefused(0, "--encoding");
        cyrillic.with(reader -> reader.withEncoding(Charset.forName("windows-1251")))
                .gives("Киев Львов: Киев-Львов");
        cyrillic.with(reader -> reader.withEncoding(StandardCharsets.UTF_8)).isRefused(0, "not valid UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void lettersSurviveTheEndsOfBuffers(String charset) throws InputException {
        String name = charset.startsWith("UTF") ? "é€😀" : "é€";
        List<String> names = IntStream.range(0, 40_000).mapToObj(i -> name + i).toList();
        Graph graph = encoded(String.join("\r\n", names), charset).read().graph();
        assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList())
                .isEqualTo(names);
    }

    @Test
    void gzip() throws IOException {
        byte[] packed = Reading.gzip(TEXT.getBytes(StandardCharsets.UTF_8));
        Reading.of("in", packed).gives(GRAPH);
        Reading.of("in", Arrays.copyOf(packed, packed.length - 3)).isRefused(0, "truncated");
        Reading.of("g.graph.gz", Reading.gzip("2 1\n2\n1\n".getBytes(StandardCharsets.UTF_8)))
                .gives("1 2: 1-2");
        Reading.of("in", Reading.gzip("3 2\n0 1\n1 2\n".getBytes(StandardCharsets.UTF_8)))
                .gives("0 1 2: 0-1 1-2", "skipped");
        // Between two members, a pipe may have nothing available yet.
        InputStream members = new SequenceInputStream(
                new ByteArrayInputStream(packed), new ByteArrayInputStream(Reading.gzip(new byte[] {'b', ',', 'c'})));
        assertThat(GraphReader.create().read(members, "-").graph().edgeCount()).isEqualTo(3);
    }

    @Test
    void aStreamIsNotReadPastItsEnd() throws InputException {
        List<Integer> results = new ArrayList<>();
        InputStream terminal = new ByteArrayInputStream(TEXT.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                int count = super.read(target, offset, length);
                results.add(count);
                return count;
            }
        };
        GraphReader.create().read(terminal, "-");
        assertThat(results).containsOnlyOnce(-1);
    }

    @Test
    void whatIsNoGraphIsNamed() {
        Reading.of("").isRefused(0, "empty");
        Reading.of(" \n\n").isRefused(0, "empty");
        Reading.of("# only this\n").isRefused(0, "comments");
        Reading.of("PK\3\4rest").isRefused(0, "zip");
        Reading.of("in", new byte[100]).isRefused(0, "binary");
        Reading.of("```csv\na,b\n```\n").isRefused(1, "code fence");
        Reading.of("version https://git-lfs.github.com/spec/v1\nsize 12\n").isRefused(1, "LFS");
        Reading.of("nodedef>name VARCHAR\na\n").isRefused(0, "GDF");
        Reading.of("DL n=3\nformat = edgelist1\ndata:\n1 2\n").isRefused(0, "UCINET");
        Reading.of("1 a\n2 b\n#\n1 2\n").isRefused(0, "Trivial Graph Format");
        Reading.of("p edge 2 1\ne 1 \033[31m\n").isRefused(2, "'[31m'");
    }

    @Test
    void files(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("g.txt"), "3 2\n0 1\n1 2\n");
        List<Long> progress = new ArrayList<>();
        assertThat(GraphReader.create()
                        .withProgress(progress::add)
                        .read(file)
                        .graph()
                        .edgeCount())
                .isEqualTo(2);
        assertThat(progress).endsWith(Files.size(file));
        assertThatThrownBy(() -> GraphReader.create().read(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> GraphReader.create().read(folder.resolve("absent")))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.file()).endsWith("absent"))
                .hasMessageContaining("no such file");
    }

    @Test
    void contentComesBeforeTheExtension() throws InputException {
        Reading.of("g.net", "a b\nb c\n").gives(InputFormat.EDGELIST, "a b c: a-b b-c");
        Reading.of("g.gml", "1 2\n2 3\n").gives(InputFormat.EDGELIST, "1 2 3: 1-2 2-3");
        Reading.of("g.csv", "graph { a }").gives(InputFormat.DOT, "a:");
        Reading.of("g.edges", "4 3\n2 3 4\n1\n1\n1\n").gives(InputFormat.METIS, "1 2 3 4: 1-2 1-3 1-4", "shape");
        Reading.of("g.dot", "digra").isRefused(1, "digraph");
    }

    @Test
    void aStatedFormatOverridesDetection() throws InputException {
        Reading.of("g.graph", "3 3\n2 3\n1 3\n1 2\n")
                .with(reader ->
                        reader.withFormat(InputFormat.fromId("EdgeList")).withHeader(true))
                .gives(InputFormat.EDGELIST, "2 3 1: 2-3 2-1 3-1");
        assertThatThrownBy(() -> InputFormat.fromId("xls")).hasMessageContaining("edgelist, konect");
    }
}
