package org.tincture.io.internal.format.gml;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;

/** GML: nested lists of keys and values, of which only graph, node and edge matter here. */
final class GmlParser {
    private final GmlPairs pairs;
    private final GraphSink sink;
    private final boolean yPointsDown;
    private final Set<String> exactKeys = new HashSet<>();

    private GmlParser(GmlPairs pairs, GraphSink sink, boolean yPointsDown) {
        this.pairs = pairs;
        this.sink = sink;
        this.yPointsDown = yPointsDown;
    }

    /** Whether the head is keys and values up to the opening of a graph. */
    static boolean fits(Head head) {
        if (head.text().indexOf('[') < 0) {
            return false;
        }
        GmlPairs pairs = new GmlPairs(new Head(head.text(), true).cursor());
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

    static void parse(Intake intake) throws IOException {
        GmlPairs pairs = new GmlPairs(new Cursor(intake.source().text()));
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
            throw new BadInput(0, "there is no list 'graph [ ... ]'", "name the format with --input-format");
        }
    }

    private void readGraph() throws IOException {
        sink.nodes().preferLabels();
        while (pairs.next()) {
            sink.at(pairs.line());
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
        Node node = new Node(pairs.line());
        while (pairs.next()) {
            if (pairs.atList("graphics")) {
                while (pairs.next()) {
                    offer(node, pairs.atValue("x") || pairs.atValue("y"));
                }
            } else if (pairs.atValue("id")) {
                node.setId(idOr(node.id(), "id"));
            } else {
                offer(node, Node.uses(pairs.key()) && !pairs.atAnyList());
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
        if (relevant) {
            node.offer(pairs.key(), pairs.text());
        }
        pairs.skipValue();
    }

    private void readEdge() throws IOException {
        long line = pairs.line();
        String source = null;
        String target = null;
        while (pairs.next()) {
            source = idOr(source, "source");
            target = idOr(target, "target");
            pairs.skipValue();
        }
        if (source == null || target == null) {
            throw new BadInput(line, "an edge lacks its source or its target", "give it both");
        }
        sink.edge(sink.nodes().mention(source, line), sink.nodes().mention(target, line));
    }

    /** Keys are read in any letter case, but beside "Source" it is "source" that counts, and of two the first. */
    private @Nullable String idOr(@Nullable String known, String key) {
        boolean exact = pairs.atValue(key) && pairs.key().equals(key) && exactKeys.add(key);
        return exact || (known == null && pairs.atValue(key)) ? pairs.id() : known;
    }
}
