package org.tincture.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.tincture.Graph;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.output.GraphText;

/** The formats in which a graph is written without colors, as UTF-8 with lines that end in LF. */
public enum ExportFormat {
    /**
     * A row of two names for each edge, and of one for each vertex without edges, under a comment. A name that is not
     * one plain word stands in double quotes. It reads back with the same names and edges.
     */
    EDGE_LIST("edgelist", "edges edgelist txt"),
    /** DIMACS, with vertex v numbered v + 1. A name that differs from that number is kept in a comment. */
    DIMACS("dimacs", "col dimacs clq");

    private final String id;
    private final String extensions;

    ExportFormat(String id, String extensions) {
        this.id = id;
        this.extensions = extensions;
    }

    /**
     * Returns the format with this {@link #id()}, in any letter case.
     *
     * @throws IllegalArgumentException if there is none, listing the ids
     */
    public static ExportFormat fromId(String id) {
        return FormatNames.withId(id, values(), ExportFormat::id);
    }

    /** Returns the format that the extension of a file's name stands for, in any letter case. */
    public static Optional<ExportFormat> fromFileName(String fileName) {
        return FormatNames.forFile(fileName, values(), format -> format.extensions);
    }

    /** Returns the name that the command line uses, such as {@code dimacs}. */
    public String id() {
        return id;
    }

    /** Writes a graph. The stream needs no buffer; it is flushed, and left open. */
    public void write(Graph graph, OutputStream stream) throws IOException {
        Utf8Output out = new Utf8Output(stream);
        try {
            switch (this) {
                case EDGE_LIST -> GraphText.writeEdgeList(graph, out);
                case DIMACS -> GraphText.writeDimacs(graph, out);
            }
            out.drain();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        stream.flush();
    }
}
