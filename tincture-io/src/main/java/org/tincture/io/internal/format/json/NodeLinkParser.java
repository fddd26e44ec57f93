package org.tincture.io.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Json;

/** Node-link JSON, as networkx and D3 write it, and its cousins from vis.js, Cytoscape, graphology and JSON Graph. */
public final class NodeLinkParser {
    /** It takes all JSON that no other format claims. */
    public static final Format FORMAT = new Format() {
        @Override
        public boolean isSigned(Head head) {
            return head.isJson();
        }

        @Override
        public void read(Intake intake) throws IOException {
            Json.parse(intake.source().text(), json -> new NodeLinkParser(json, intake).readFile());
        }
    };

    private final JsonParser json;
    private final Intake intake;
    private boolean anyGraph;

    private NodeLinkParser(JsonParser json, Intake intake) {
        this.json = json;
        this.intake = intake;
    }

    private void readFile() throws IOException {
        while (json.nextToken() != null) {
            offer(readContainer());
        }
        if (!anyGraph) {
            throw new BadInput(
                    0,
                    "no-graph",
                    "the JSON has no list 'links' or 'edges', and is no map",
                    "write node-link data, as networkx's node_link_data does, or an object of names and their neighbors");
        }
    }

    private void offer(@Nullable NodeLinkGraph graph) throws IOException {
        if (graph != null) {
            anyGraph = true;
            GraphSink sink = intake.nextGraph();
            if (sink != null) {
                intake.complete(sink, graph::addTo);
            }
        }
    }

    /** The graph in this value, if there is one. Its own lists come before any in a wrapper. */
    private @Nullable NodeLinkGraph readContainer() throws IOException {
        NodeLinkGraph graph = new NodeLinkGraph();
        NodeLinkGraph wrapped = null;
        if (json.currentToken() == JsonToken.START_ARRAY) {
            readElements(graph);
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            while (Json.nextMember(json)) {
                String key = json.currentName().toLowerCase(Locale.ROOT);
                boolean array = json.currentToken() == JsonToken.START_ARRAY;
                if (key.equals("elements") || (key.equals("graph") && !array)) {
                    NodeLinkGraph inner = readContainer();
                    wrapped = inner == null ? wrapped : inner;
                } else if (key.equals("graphs") && array) {
                    while (Json.nextElement(json)) {
                        offer(readContainer());
                    }
                } else if (key.equals("nodes") || key.equals("vertices")) {
                    readNodes(graph);
                } else if ((key.equals("links") || key.equals("edges")) && array) {
                    readLinks(graph, key);
                } else if (key.equals("adjacency") && array) {
                    readAdjacency(graph);
                } else {
                    json.skipChildren();
                }
            }
        }
        return graph.hasLinkList ? graph : wrapped;
    }

    private void readNodes(NodeLinkGraph graph) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (Json.nextElement(json)) {
                graph.nodes.add(NodeLinkItem.read(json).asNode());
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            while (Json.nextMember(json)) {
                String id = json.currentName();
                Node node = NodeLinkItem.read(json).asNode();
                node.setId(id);
                graph.nodes.add(node);
            }
        }
    }

    private void readLinks(NodeLinkGraph graph, String key) throws IOException {
        while (Json.nextElement(json)) {
            graph.addLink(NodeLinkItem.read(json), key);
        }
        graph.hasLinkList = true;
    }

    private void readAdjacency(NodeLinkGraph graph) throws IOException {
        for (int position = 0; Json.nextElement(json); position++) {
            boolean isList = json.currentToken() == JsonToken.START_ARRAY;
            while (!isList || Json.nextElement(json)) {
                long line = Json.line(json);
                String id = json.currentToken() == JsonToken.START_OBJECT && isList
                        ? NodeLinkItem.read(json).asNode().id()
                        : null;
                if (id == null) {
                    throw new BadInput(
                            line,
                            "bad-adjacency",
                            "'adjacency' is not lists of objects with an 'id'",
                            "write it as networkx's adjacency_data does");
                }
                graph.addNeighbor(position, id, line);
            }
        }
        graph.hasLinkList = true;
    }

    /** A bare array holds edges, perhaps mixed with nodes. */
    private void readElements(NodeLinkGraph graph) throws IOException {
        NumberRows rows = new NumberRows();
        while (Json.nextElement(json)) {
            NodeLinkItem item = NodeLinkItem.read(json);
            rows.add(item.parts());
            if (item.hasAnEnd()) {
                graph.addLink(item, "edges");
                graph.hasLinkList = true;
            } else {
                graph.nodes.add(item.asNode());
            }
        }
        if (!intake.isStated()) {
            rows.requireEdges();
        }
    }
}
