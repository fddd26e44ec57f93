package org.tincture.io.internal.format;

import java.io.IOException;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Nesting;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.scan.Token;

/** GML: nested lists of keys and values, of which only graph, node and edge matter here. */
public final class GmlParser {
    public static final Format FORMAT = new Format() {
        /** Whether the head is keys and values up to the opening of a graph. */
        @Override
        public boolean isSigned(Head head) {
            if (head.text().indexOf('[') < 0) {
                return false;
            }
            Pairs pairs = new Pairs(new Head(head.text(), true).cursor());
            try {
                while (pairs.next()) {
                    if (pairs.atList("graph")) {
                        return true;
                    }
                    pairs.skipValue();
                }
                return false;
            } catch (IOException notGml) {
                return false;
            }
        }

        @Override
        public void read(Intake intake) throws IOException {
            Pairs pairs = new Pairs(new Cursor(intake.source().text()));
            boolean anyGraph = false;
            boolean yPointsDown = false;
            while (pairs.next()) {
                anyGraph |= pairs.atList("graph");
                GraphSink sink = pairs.atList("graph") ? intake.nextGraph() : null;
                if (sink != null) {
                    new GmlParser(pairs, sink, yPointsDown).readGraph();
                    intake.complete(sink, graph -> graph.nodes().requireDeclared());
                } else {
                    yPointsDown |= pairs.atValue("creator") && pairs.text().matches("(?is).*(yfiles|cytoscape).*");
                    pairs.skipValue();
                }
            }
            if (!anyGraph) {
                throw new BadInput(
                        0,
                        "no-graph",
                        "there is no list 'graph [ ... ]'",
                        "name the format with ",
                        Remedy.give(Settings.INPUT_FORMAT));
            }
        }
    };

    private final Pairs pairs;
    private final GraphSink sink;
    private final boolean yPointsDown;
    private final Set<String> exactKeys = new LinkedHashSet<>();

    private GmlParser(Pairs pairs, GraphSink sink, boolean yPointsDown) {
        this.pairs = pairs;
        this.sink = sink;
        this.yPointsDown = yPointsDown;
    }

    private void readGraph() throws IOException {
        sink.nodes().preferLabels();
        while (pairs.next()) {
            sink.at(pairs.in.line());
            exactKeys.clear();
            if (pairs.atList("node")) {
                readNode();
            } else if (pairs.atList("edge")) {
                readEdge();
            } else {
                pairs.skipValue();
            }
        }
    }

    private void readNode() throws IOException {
        Node node = new Node(pairs.in.line());
        while (pairs.next()) {
            if (pairs.atList("graphics")) {
                while (pairs.next()) {
                    offer(node, pairs.atValue("x") || pairs.atValue("y"));
                }
            } else if (pairs.atValue("id")) {
                node.setId(idOr(node.id(), "id"));
            } else {
                offer(node, Node.uses(pairs.key.text()) && !pairs.valueIsList);
            }
        }
        String id = node.id() == null ? node.label() : node.id();
        if (id == null) {
            throw new BadInput(node.line(), "missing-id", "a node has no id", "give it one");
        } else if (yPointsDown) {
            node.flip();
        }
        node.declareIn(sink.nodes(), id);
    }

    private void offer(Node node, boolean relevant) throws IOException {
        if (relevant) {
            node.offer(pairs.key.text(), pairs.text());
        }
        pairs.skipValue();
    }

    private void readEdge() throws IOException {
        long line = pairs.in.line();
        String source = null;
        String target = null;
        while (pairs.next()) {
            source = idOr(source, "source");
            target = idOr(target, "target");
            pairs.skipValue();
        }
        if (source == null || target == null) {
            throw new BadInput(line, "missing-end", "an edge lacks its source or its target", "give it both");
        }
        sink.edge(sink.nodes().mention(source, line), sink.nodes().mention(target, line));
    }

    /** Keys are read in any letter case, but beside "Source" it is "source" that counts, and of two the first. */
    private @Nullable String idOr(@Nullable String known, String key) {
        boolean exact = pairs.atValue(key) && pairs.key.text().equals(key) && exactKeys.add(key);
        return exact || (known == null && pairs.atValue(key)) ? pairs.id() : known;
    }

    /** The keys and values of GML, one pair at a time. */
    private static final class Pairs {
        private final Cursor in;
        private final Token key;
        private final Token value;
        private int depth;
        private boolean valueIsList;
        private boolean quoted;

        Pairs(Cursor in) {
            this.in = in;
            key = new Token(in);
            value = new Token(in);
        }

        /** Whether a list with this key has just opened. */
        boolean atList(String name) {
            return valueIsList && key.is(name);
        }

        /** Whether a number or a string with this key has just been read. */
        boolean atValue(String name) {
            return !valueIsList && key.is(name);
        }

        String text() {
            return Entities.decode(value.text());
        }

        /** The value as an id. Ids are integers, so 01 and +1 are 1; a string stays as it is. */
        String id() {
            String text = text();
            boolean spelledOddly =
                    !quoted && !text.isEmpty() && "+-0".indexOf(text.charAt(0)) >= 0 && text.length() > 1;
            return spelledOddly && text.matches("[+-]?\\d{1,30}") ? new BigInteger(text).toString() : text;
        }

        void skipValue() throws IOException {
            int outer = valueIsList ? depth - 1 : depth;
            while (depth > outer) {
                next();
            }
        }

        /** Reads a key and its value, or the bracket that opens it; false at the end of the enclosing list. */
        boolean next() throws IOException {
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
            quoted = in.peek() == '"';
            if (valueIsList) {
                in.read();
                Nesting.check(++depth, in.line());
            } else if (quoted) {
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
}
