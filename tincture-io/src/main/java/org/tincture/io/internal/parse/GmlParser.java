package org.tincture.io.internal.parse;

import java.io.IOException;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Nesting;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Source;
import org.tincture.io.internal.scan.Token;

/** GML: nested lists of keys and values, of which only graph, node and edge matter here. */
public final class GmlParser {
    private final GraphSink sink;
    private final Cursor in;
    private final Token key;
    private final Token value;
    private int depth;
    private boolean valueIsList;
    private boolean yPointsDown;

    private GmlParser(Cursor in, GraphSink sink) {
        this.sink = sink;
        this.in = in;
        key = new Token(in);
        value = new Token(in);
    }

    /** Whether the head is keys and values up to the opening of a graph. */
    public static boolean fits(Head head, Hints hints) {
        if (head.text().indexOf('[') < 0) {
            return false;
        }
        Cursor in = new Head(head.text(), true).cursor();
        GmlParser parser = new GmlParser(in, new GraphSink(hints, new Notes("")));
        try {
            while (parser.nextPair()) {
                if (parser.valueIsList && parser.key.is("graph")) {
                    return true;
                }
                parser.skipValue();
            }
            return false;
        } catch (IOException notGml) {
            return false;
        }
    }

    public static void parse(Source source, GraphSink sink) throws IOException {
        sink.nodes().preferLabels();
        new GmlParser(sink.open(source.text()), sink).readFile();
        sink.nodes().requireDeclared();
    }

    private void readFile() throws IOException {
        boolean anyGraph = false;
        while (nextPair()) {
            boolean graph = valueIsList && key.is("graph");
            anyGraph |= graph;
            if (graph && sink.nextGraph()) {
                readGraph();
            } else {
                yPointsDown |= key.is("creator") && value.text().matches("(?is).*(yfiles|cytoscape).*");
                skipValue();
            }
        }
        if (!anyGraph) {
            throw new BadInput(0, "there is no list 'graph [ ... ]'", "name the format with --input-format");
        }
    }

    private void readGraph() throws IOException {
        while (nextPair()) {
            if (valueIsList && key.is("node")) {
                readNode();
            } else if (valueIsList && key.is("edge")) {
                readEdge();
            } else {
                skipValue();
            }
        }
    }

    private void readNode() throws IOException {
        Node node = new Node(in.line());
        while (nextPair()) {
            if (valueIsList && key.is("graphics")) {
                while (nextPair()) {
                    offer(node, key.is("x") || key.is("y"));
                }
            } else if (!valueIsList && key.is("id")) {
                node.setId(text());
            } else {
                offer(node, Node.uses(key.text()));
            }
        }
        String id = node.id() == null ? node.label() : node.id();
        if (id == null) {
            throw new BadInput(node.line(), "a node has no id", "give it one");
        } else if (yPointsDown) {
            node.flip();
        }
        node.declareIn(sink.nodes(), id);
    }

    private void offer(Node node, boolean relevant) throws IOException {
        if (relevant && !valueIsList) {
            node.offer(key.text(), text());
        }
        skipValue();
    }

    private void readEdge() throws IOException {
        long line = in.line();
        int source = -1;
        int target = -1;
        while (nextPair()) {
            if (!valueIsList && key.is("source") && source < 0) {
                source = sink.nodes().mention(text(), in.line());
            } else if (!valueIsList && key.is("target") && target < 0) {
                target = sink.nodes().mention(text(), in.line());
            }
            skipValue();
        }
        if (source < 0 || target < 0) {
            throw new BadInput(line, "an edge lacks its source or its target", "give it both");
        }
        sink.edge(source, target);
    }

    private String text() {
        return Entities.decode(value.text());
    }

    private void skipValue() throws IOException {
        int outer = valueIsList ? depth - 1 : depth;
        while (depth > outer) {
            nextPair();
        }
    }

    /** Reads a key and its value, or the bracket that opens it; false at the end of the enclosing list. */
    private boolean nextPair() throws IOException {
        if (!in.skipToContent("#")) {
            if (depth > 0) {
                throw BadInput.truncated(in.line(), "the file ends inside a list");
            }
            return false;
        } else if (in.peek() == ']' && depth > 0) {
            in.read();
            depth--;
            return false;
        }
        if (!Character.isLetter(in.peek()) && in.peek() != '_') {
            throw in.expected("a key", in.word());
        }
        readBare(key);
        in.skipToContent("#");
        valueIsList = in.peek() == '[';
        if (valueIsList) {
            in.read();
            Nesting.check(++depth, in.line());
        } else if (in.peek() == '"') {
            readString();
        } else if (readBare(value).isEmpty()) {
            throw in.expected("a value for " + key.quoted(), in.word());
        }
        return true;
    }

    private Token readBare(Token token) throws IOException {
        token.clear();
        for (int b = in.peek(); b > ' ' && b != '[' && b != ']' && b != '"'; b = in.peek()) {
            token.append(in.read());
        }
        return token;
    }

    /** GML has no backslash escapes, but some writers use one for a quote in the middle of a string. */
    private void readString() throws IOException {
        long line = in.line();
        in.read();
        value.clear();
        for (int b = in.read(); b != '"'; b = in.read()) {
            if (b == Cursor.END) {
                throw BadInput.truncated(line, "a quote opens here and never closes");
            }
            boolean escape = b == '\\' && in.peek() == '"' && in.peek(1) > ' ' && in.peek(1) != ']';
            value.append(escape ? in.read() : b);
        }
    }
}
