package org.tincture.io.internal.parse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.scan.Source;

/** Node-link JSON, as networkx and D3 write it, and its cousins from vis.js, Cytoscape, graphology and JSON Graph. */
public final class NodeLinkParser {
    private final JsonParser json;
    private final GraphSink sink;
    private @Nullable NodeLinkGraph chosen;
    private boolean anyGraph;

    private NodeLinkParser(JsonParser json, GraphSink sink) {
        this.json = json;
        this.sink = sink;
    }

    public static void parse(Source source, GraphSink sink) throws IOException {
        Json.parse(source.text(), json -> new NodeLinkParser(json, sink).readFile());
    }

    private void readFile() throws IOException {
        while (json.nextToken() != null) {
            offer(readContainer());
        }
        if (!anyGraph) {
            throw new BadInput(
                    0,
                    "the JSON has no list 'links' or 'edges'",
                    "write node-link data, as networkx's node_link_data does");
        } else if (chosen != null) {
            chosen.addTo(sink);
        }
    }

    private void offer(@Nullable NodeLinkGraph graph) {
        if (graph != null) {
            anyGraph = true;
            chosen = sink.nextGraph() ? graph : chosen;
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
                } else if ((key.equals("nodes") || key.equals("vertices"))) {
                    readNodes(graph);
                } else if ((key.equals("links") || key.equals("edges")) && array) {
                    readLinks(graph, key);
                } else {
                    json.skipChildren();
                }
            }
        }
        return graph.hasLinkList() ? graph : wrapped;
    }

    private void readNodes(NodeLinkGraph graph) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (Json.nextElement(json)) {
                graph.addNode(NodeLinkItem.read(json).asNode());
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            while (Json.nextMember(json)) {
                String id = json.currentName();
                Node node = NodeLinkItem.read(json).asNode();
                node.setId(id);
                graph.addNode(node);
            }
        }
    }

    private void readLinks(NodeLinkGraph graph, String key) throws IOException {
        while (Json.nextElement(json)) {
            graph.addLink(NodeLinkItem.read(json), key);
        }
        graph.endLinkList();
    }

    /** A bare array holds edges, perhaps mixed with nodes. */
    private void readElements(NodeLinkGraph graph) throws IOException {
        while (Json.nextElement(json)) {
            NodeLinkItem item = NodeLinkItem.read(json);
            if (item.hasAnEnd()) {
                graph.addLink(item, "edges");
                graph.endLinkList();
            } else {
                graph.addNode(item.asNode());
            }
        }
    }
}
