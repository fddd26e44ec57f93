package org.tincture.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.tincture.Graph;
import org.tincture.io.internal.encoding.GraphText;
import org.tincture.io.internal.encoding.Utf8Output;

/** The formats in which a graph is written without colors, as UTF-8 with lines that end in LF. */
public enum ExportFormat {
    /**
     * A row of two names for each edge, and of one for each vertex without edges, under a comment. A name that is not
     * one plain word stands in double quotes. It reads back with the same names and edges.
     */
    EDGE_LIST("edgelist", "edges edgelist txt"),
    /** DIMACS, with vertex v numbered v + 1. A name that differs from that number is kept in a comment. */
    DIMACS("dimacs", "col dimacs clq"),
    /** Rows of {@code source,target} under that header. A vertex without edges has an empty target. */
    CSV("csv", "csv"),
    /** The same with tabs. */
    TSV("tsv", "tsv"),
    /** Node-link JSON, with {@code nodes} and {@code links}, for D3 and networkx. */
    JSON("json", "json");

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

    /**
     * Writes a graph. The stream needs no buffer; it is flushed, and left open.
     *
     * @throws org.tincture.LimitException if the format is CSV or TSV, and a name is empty or has a space at an end
     */
    public void write(Graph graph, OutputStream stream) throws IOException {
        Utf8Output.writeTo(stream, out -> {
            switch (this) {
                case EDGE_LIST -> GraphText.writeEdgeList(graph, out);
                case DIMACS -> GraphText.writeDimacs(graph, out);
                case CSV, TSV -> GraphText.writeDelimited(graph, this == TSV ? '\t' : ',', out);
                case JSON -> GraphText.writeJson(graph, out);
            }
        });
    }
}
