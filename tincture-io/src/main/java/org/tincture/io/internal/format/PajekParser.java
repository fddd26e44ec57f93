package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Token;

/** Pajek networks and projects: numbered vertices, then sections of pairs, lists or matrices. */
public final class PajekParser {
    public static final Format FORMAT = new Format() {
        @Override
        public boolean isSigned(Head head) {
            return isSection(head.firstLine("%#"));
        }

        @Override
        public void read(Intake intake) throws IOException {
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
                throw new BadInput(
                        0, "no-graph", "the file has no network", "give a .net file with *Vertices and *Edges");
            }
        }
    };

    private static final String COMMENTS = "%#";
    private static final int SHARED_LABEL = -1;
    private static final Set<String> DRAWING_WORDS = Set.of(
            "ellipse box diamond triangle cross empty house man woman ic bc bw lc fos s_size x_fact y_fact".split(" "));

    /** Blocks of a project file that have a *Vertices line of their own, and are no network. */
    private static final Set<String> OTHER_DATA =
            Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

    private final Cursor in;
    private final GraphSink sink;
    private final Token quoted;
    private final long count;

    /** The number of vertices in the first mode, or 0 in a network with one mode. */
    private final long firstMode;

    private final Map<String, Integer> vertexOfLabel = new LinkedHashMap<>();
    private long vertexRows;
    private boolean hasEdgeSection;

    /** Reads the section *Vertices, after its keyword. */
    private PajekParser(Cursor in, GraphSink sink) throws IOException {
        this.in = in;
        this.sink = sink;
        sink.nodes().preferLabels();
        sink.at(in.line());
        quoted = new Token(in);
        count = in.natural("the number of vertices");
        firstMode = Math.max(in.word().natural(), 0);
        if (firstMode > count) {
            throw new BadInput(
                    in.line(), "bad-header", "the first mode has more vertices than the network", "correct the line");
        }
        sink.addNumbered(1, count, 0);
        while (nextRow(in)) {
            sink.at(in.line());
            readVertex();
        }
    }

    private static boolean isSection(String line) {
        String keyword = line.split("\\s", 2)[0].toLowerCase(Locale.ROOT);
        return keyword.equals("*vertices") || keyword.equals("*network") || OTHER_DATA.contains(keyword);
    }

    private void complete(Intake intake) throws IOException {
        intake.complete(sink, graph -> {
            if (!hasEdgeSection && vertexRows > 0 && vertexRows < count) {
                throw BadInput.truncated(in.line(), "the file ends after " + vertexRows + " of " + count + " vertices");
            } else if (!hasEdgeSection) {
                graph.notes().add(0, "no-edges", "the file has no section of edges; check that it is complete");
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
            skipRelation();
            sink.edge(nextEnd(), nextEnd());
        }
        if (listed < claimed && in.peek() == Cursor.END) {
            throw BadInput.truncated(headerLine, "the section has " + listed + " of its " + claimed + " edges");
        }
    }

    private void readLists() throws IOException {
        while (nextRow(in)) {
            sink.at(in.line());
            int vertex = nextEnd();
            while (in.hasWord()) {
                sink.edge(vertex, nextEnd());
            }
        }
    }

    /** The matrix of a two-mode network joins the first mode to the second. */
    private void readMatrix() throws IOException {
        in.skipLine();
        int firstColumn = (int) firstMode;
        int rows = firstColumn > 0 ? firstColumn : sink.vertexCount();
        for (int row = 0; row < rows; row++) {
            for (int column = firstColumn; column < sink.vertexCount(); column++) {
                if (MatrixMarketParser.nextValue(in) != 0) {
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

    /** A number, then perhaps a label, coordinates, and words on how to draw it. */
    private void readVertex() throws IOException {
        int vertex = sink.inRange(in.natural("a vertex number"), count);
        vertexRows++;
        if (!in.hasWord()) {
            return;
        }
        boolean bare = in.peek() != '"';
        StringBuilder label = new StringBuilder(name().text());
        Token word = in.word();
        while (bare && continuesLabel(word.text()) && label.length() <= Limits.maxNameLength()) {
            label.append(' ').append(word.text());
            word = in.word();
        }
        String text = Entities.decode(label.toString());
        vertexOfLabel.merge(text, vertex, (one, other) -> SHARED_LABEL);
        sink.nodes().label(vertex, text);
        double x = word.decimal();
        sink.nodes().place(vertex, x, -in.word().decimal());
    }

    private static boolean continuesLabel(String word) {
        return !word.isEmpty() && !word.startsWith("[") && !Numbers.isDecimal(word) && !DRAWING_WORDS.contains(word);
    }

    /** An edge may start with the number of its relation, as in "2: 1 5". */
    private void skipRelation() throws IOException {
        int ahead = 0;
        while (ahead < 9 && Character.isDigit(in.peek(ahead))) {
            ahead++;
        }
        if (ahead > 0 && in.peek(ahead) == ':') {
            in.word();
        }
    }

    /** The end of an edge: a number, whose sign belongs to the edge, or a label. */
    private int nextEnd() throws IOException {
        in.hasWord();
        if (in.peek() == '-') {
            in.read();
        }
        boolean inQuotes = in.peek() == '"';
        Token word = name();
        if (word.natural() >= 0 && !(inQuotes && vertexOfLabel.containsKey(word.text()))) {
            return sink.inRange(word.natural(), count);
        }
        int vertex = vertexOfLabel.getOrDefault(Entities.decode(word.text()), SHARED_LABEL);
        if (vertex == SHARED_LABEL) {
            throw in.expected("a vertex number", word);
        }
        return vertex;
    }

    /** Pajek has no escape for a quote, so only one before a blank closes the name. */
    private Token name() throws IOException {
        if (in.peek() != '"') {
            return in.word();
        }
        in.read();
        quoted.clear();
        while (in.peek() != '"' || in.peek(1) > ' ') {
            if (Cursor.endsLine(in.peek())) {
                throw new BadInput(in.line(), "unclosed-quote", "a quote opens here and never closes", "close it");
            }
            if (in.lookingAt("\\\"") && !Cursor.endsLine(in.peek(2))) {
                in.read();
            }
            quoted.append(in.read());
        }
        in.read();
        return quoted;
    }
}
