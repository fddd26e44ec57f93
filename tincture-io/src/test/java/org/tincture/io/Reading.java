package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.Wording;

/** A small input with what reading it should give. Graphs are written as "a b c: a-b b-c". */
final class Reading {
    /** Names settings as the command does, which is how the expected messages are written. */
    static final Wording FLAGS = (setting, value) -> (value.equals("false") ? "--no-" : "--")
            + setting.id().replace('_', '-')
            + (value.matches("|true|false") ? "" : " " + value);

    private final GraphReader reader;
    private final String name;
    private final byte[] bytes;

    private Reading(GraphReader reader, String name, byte[] bytes) {
        this.reader = reader;
        this.name = name;
        this.bytes = bytes;
    }

    static Reading of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Reading of(String name, byte[] bytes) {
        return new Reading(GraphReader.create(), name, bytes);
    }

    /** Input whose name gives no hint. */
    static Reading of(String text) {
        return of("in", text);
    }

    static List<String> worded(List<Diagnostic> notes) {
        return notes.stream().map(note -> note.text(FLAGS)).toList();
    }

    static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static String describe(Graph graph) {
        StringBuilder text = new StringBuilder(IntStream.range(0, graph.vertexCount())
                .mapToObj(graph::name)
                .collect(Collectors.joining(" ", "", ":")));
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int i = 0; i < graph.degree(v); i++) {
                if (graph.neighbor(v, i) > v) {
                    text.append(' ').append(graph.name(v)).append('-').append(graph.name(graph.neighbor(v, i)));
                }
            }
        }
        return text.toString();
    }

    Reading with(UnaryOperator<GraphReader> option) {
        return new Reading(option.apply(reader), name, bytes);
    }

    GraphFile read() throws InputException {
        return reader.read(new ByteArrayInputStream(bytes), name);
    }

    /** Expects this graph, and one note for each of the given fragments. */
    GraphFile gives(String graph, String... notes) throws InputException {
        GraphFile file = read();
        assertThat(describe(file.graph())).as(this::toString).isEqualTo(graph);
        assertThat(file.notes()).as(this::toString).hasSameSizeAs(notes);
        for (String note : notes) {
            assertThat(worded(file.diagnostics())).as(this::toString).anyMatch(text -> text.contains(note));
        }
        return file;
    }

    void gives(InputFormat format, String graph, String... notes) throws InputException {
        assertThat(gives(graph, notes).format()).as(this::toString).isEqualTo(format);
    }

    void isRefused(int line, String... fragments) {
        assertThatThrownBy(this::read, "%s", this)
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.diagnostic().text(FLAGS))
                                .startsWith(name + (line > 0 ? ":" + line : "") + ": ")
                                .contains(fragments.length == 0 ? new String[] {name} : fragments));
    }

    @Override
    public String toString() {
        return new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.UTF_8);
    }
}
