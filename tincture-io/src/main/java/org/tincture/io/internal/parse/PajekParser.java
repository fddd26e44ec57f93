package org.tincture.io.internal.parse;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Source;
import org.tincture.io.internal.scan.Token;

/** Pajek networks and projects: numbered vertices, then sections of pairs, lists or matrices. */
public final class PajekParser {
    private static final String COMMENTS = "%#";

    /** Blocks of a project file that have a *Vertices line of their own, and are no network. */
    private static final Set<String> OTHER_DATA =
            Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

    private final GraphSink sink;
    private final Cursor in;
    private @Nullable PajekVertices vertices;
    private boolean inOtherData;
    private boolean wanted;
    private boolean hasEdgeSection;

    private PajekParser(Cursor in, GraphSink sink) {
        this.sink = sink;
        this.in = in;
    }

    public static boolean isSection(String line) {
        String keyword = line.split("\\s", 2)[0].toLowerCase(Locale.ROOT);
        return keyword.equals("*vertices") || keyword.equals("*network") || OTHER_DATA.contains(keyword);
    }

    public static void parse(Source source, GraphSink sink) throws IOException {
        sink.nodes().preferLabels();
        new PajekParser(sink.open(source.text()), sink).readSections();
    }

    private void readSections() throws IOException {
        boolean anyNetwork = false;
        while (in.skipToContent(COMMENTS)) {
            Token word = in.word();
            String keyword = word.text().toLowerCase(Locale.ROOT);
            if (!word.startsWith('*')) {
                throw in.expected("a section such as *Vertices", word);
            } else if (keyword.equals("*network") || OTHER_DATA.contains(keyword)) {
                inOtherData = !keyword.equals("*network");
                wanted = false;
            } else if (keyword.equals("*vertices") && !inOtherData) {
                anyNetwork = true;
                wanted = sink.nextGraph();
            } else if (!anyNetwork && !inOtherData) {
                throw in.expected("*Vertices", word);
            }
            if (wanted) {
                readSection(keyword, word);
            } else {
                skipSection();
            }
        }
        if (!anyNetwork) {
            throw new BadInput(0, "the file has no network", "give a .net file with *Vertices and *Edges");
        } else if (vertices != null && !hasEdgeSection) {
            vertices.requireNoneMissing();
            sink.notes().add(0, "the file has no section of edges; check that it is complete");
        }
    }

    private void readSection(String keyword, Token word) throws IOException {
        if (vertices == null) {
            vertices = new PajekVertices(in, sink);
            while (nextRow()) {
                vertices.readRow();
            }
            return;
        }
        hasEdgeSection = true;
        switch (keyword) {
            case "*edges", "*arcs" -> readPairs(vertices);
            case "*edgeslist", "*arcslist" -> readLists(vertices);
            case "*matrix" -> readMatrix(vertices);
            default -> throw in.expected("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", word);
        }
    }

    private void readPairs(PajekVertices ends) throws IOException {
        long headerLine = in.line();
        long claimed = in.word().natural();
        long listed = 0;
        for (; nextRow(); listed++) {
            ends.skipRelation();
            sink.edge(ends.next(), ends.next());
        }
        if (listed < claimed && in.peek() == Cursor.END) {
            throw BadInput.truncated(headerLine, "the section has " + listed + " of its " + claimed + " edges");
        }
    }

    private void readLists(PajekVertices ends) throws IOException {
        while (nextRow()) {
            int vertex = ends.next();
            while (in.hasWord()) {
                sink.edge(vertex, ends.next());
            }
        }
    }

    /** The matrix of a two-mode network joins the first mode to the second. */
    private void readMatrix(PajekVertices ends) throws IOException {
        in.skipLine();
        int firstColumn = ends.firstMode();
        int rows = firstColumn > 0 ? firstColumn : sink.vertexCount();
        for (int row = 0; row < rows; row++) {
            for (int column = firstColumn; column < sink.vertexCount(); column++) {
                in.skipToContent(COMMENTS);
                Token word = in.word();
                double value = word.decimal();
                if (Double.isNaN(value)) {
                    throw in.expected("a value of the matrix", word);
                } else if (value != 0) {
                    sink.entry(row, column);
                }
            }
        }
    }

    private void skipSection() throws IOException {
        boolean more = true;
        while (more) {
            more = nextRow();
        }
    }

    /** Leaves the current line, and tells whether the section has another row. */
    private boolean nextRow() throws IOException {
        in.skipLine();
        return in.skipToContent(COMMENTS) && in.peek() != '*';
    }
}
