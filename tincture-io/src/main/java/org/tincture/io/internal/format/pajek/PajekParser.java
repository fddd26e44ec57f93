package org.tincture.io.internal.format.pajek;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Token;

/** Pajek networks and projects: numbered vertices, then sections of pairs, lists or matrices. */
final class PajekParser {
    private static final String COMMENTS = "%#";

    /** Blocks of a project file that have a *Vertices line of their own, and are no network. */
    private static final Set<String> OTHER_DATA =
            Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

    private final Cursor in;
    private final GraphSink sink;
    private final PajekVertices ends;
    private boolean hasEdgeSection;

    /** Reads the section *Vertices, after its keyword. */
    private PajekParser(Cursor in, GraphSink sink) throws IOException {
        this.in = in;
        this.sink = sink;
        sink.nodes().preferLabels();
        sink.at(in.line());
        ends = new PajekVertices(in, sink);
        while (nextRow(in)) {
            sink.at(in.line());
            ends.readRow();
        }
    }

    static boolean isSection(String line) {
        String keyword = line.split("\\s", 2)[0].toLowerCase(Locale.ROOT);
        return keyword.equals("*vertices") || keyword.equals("*network") || OTHER_DATA.contains(keyword);
    }

    static void parse(Intake intake) throws IOException {
        Cursor in = new Cursor(intake.source().text());
        PajekParser network = null;
        boolean anyNetwork = false;
        boolean inOtherData = false;
        while (in.skipToContent(COMMENTS)) {
            Token word = in.word();
            String keyword = word.text().toLowerCase(Locale.ROOT);
            if (!word.startsWith('*')) {
                throw in.expected("a section such as *Vertices", word);
            } else if (network != null && isSection(keyword)) {
                network.complete(intake);
                network = null;
            }
            if (keyword.equals("*network") || OTHER_DATA.contains(keyword)) {
                inOtherData = !keyword.equals("*network");
            } else if (keyword.equals("*vertices") && !inOtherData) {
                anyNetwork = true;
                GraphSink sink = intake.nextGraph();
                if (sink != null) {
                    network = new PajekParser(in, sink);
                    continue;
                }
            } else if (!anyNetwork && !inOtherData) {
                throw in.expected("*Vertices", word);
            }
            if (network != null) {
                network.readSection(keyword, word);
            } else {
                skipSection(in);
            }
        }
        if (network != null) {
            network.complete(intake);
        } else if (!anyNetwork) {
            throw new BadInput(0, "the file has no network", "give a .net file with *Vertices and *Edges");
        }
    }

    private void complete(Intake intake) throws IOException {
        intake.complete(sink, graph -> {
            if (!hasEdgeSection) {
                ends.requireNoneMissing();
                graph.notes().add(0, "the file has no section of edges; check that it is complete");
            }
        });
    }

    private void readSection(String keyword, Token word) throws IOException {
        hasEdgeSection = true;
        switch (keyword) {
            case "*edges", "*arcs" -> readPairs();
            case "*edgeslist", "*arcslist" -> readLists();
            case "*matrix" -> readMatrix();
            default -> throw in.expected("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", word);
        }
    }

    private void readPairs() throws IOException {
        long headerLine = in.line();
        long claimed = in.word().natural();
        long listed = 0;
        for (; nextRow(in); listed++) {
            sink.at(in.line());
            ends.skipRelation();
            sink.edge(ends.next(), ends.next());
        }
        if (listed < claimed && in.peek() == Cursor.END) {
            throw BadInput.truncated(headerLine, "the section has " + listed + " of its " + claimed + " edges");
        }
    }

    private void readLists() throws IOException {
        while (nextRow(in)) {
            sink.at(in.line());
            int vertex = ends.next();
            while (in.hasWord()) {
                sink.edge(vertex, ends.next());
            }
        }
    }

    /** The matrix of a two-mode network joins the first mode to the second. */
    private void readMatrix() throws IOException {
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

    private static void skipSection(Cursor in) throws IOException {
        boolean more = true;
        while (more) {
            more = nextRow(in);
        }
    }

    /** Leaves the current line, and tells whether the section has another row. */
    private static boolean nextRow(Cursor in) throws IOException {
        in.skipLine();
        return in.skipToContent(COMMENTS) && in.peek() != '*';
    }
}
