package org.tincture.io.internal.format.pajek;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Entities;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Token;

/** The *Vertices section of a Pajek network, and the ways in which edges refer to it. */
final class PajekVertices {
    private static final int SHARED_LABEL = -1;
    private static final Set<String> DRAWING_WORDS = Set.of(
            "ellipse",
            "box",
            "diamond",
            "triangle",
            "cross",
            "empty",
            "house",
            "man",
            "woman",
            "ic",
            "bc",
            "bw",
            "lc",
            "fos",
            "s_size",
            "x_fact",
            "y_fact");

    private final Cursor in;
    private final GraphSink sink;
    private final Token quoted;
    private final long count;
    private final long firstMode;
    private final Map<String, Integer> vertexOfLabel = new HashMap<>();
    private long rows;

    /** Reads the rest of the *Vertices line. */
    PajekVertices(Cursor in, GraphSink sink) throws IOException {
        this.in = in;
        this.sink = sink;
        quoted = new Token(in);
        count = in.natural("the number of vertices");
        firstMode = Math.max(in.word().natural(), 0);
        if (firstMode > count) {
            throw new BadInput(in.line(), "the first mode has more vertices than the network", "correct the line");
        }
        sink.addNumbered(1, count, 0);
    }

    /** The number of vertices in the first mode, or 0 in a network with one mode. */
    int firstMode() {
        return (int) firstMode;
    }

    /** A number, then perhaps a label, coordinates, and words on how to draw it. */
    void readRow() throws IOException {
        int vertex = sink.inRange(in.natural("a vertex number"), count);
        rows++;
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

    void requireNoneMissing() throws BadInput {
        if (rows > 0 && rows < count) {
            throw BadInput.truncated(in.line(), "the file ends after " + rows + " of " + count + " vertices");
        }
    }

    /** An edge may start with the number of its relation, as in "2: 1 5". */
    void skipRelation() throws IOException {
        int ahead = 0;
        while (ahead < 9 && in.peek(ahead) >= '0' && in.peek(ahead) <= '9') {
            ahead++;
        }
        if (ahead > 0 && in.peek(ahead) == ':') {
            in.word();
        }
    }

    /** The end of an edge: a number, whose sign belongs to the edge, or a label. */
    int next() throws IOException {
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
                throw new BadInput(in.line(), "a quote opens here and never closes", "close it");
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
