package org.tincture.io.internal.format.xml;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.source.XmlWalker;

/** GraphML, with nested graphs, and with yEd's labels and positions. */
final class GraphmlParser {
    private final XmlWalker xml;
    private final GraphSink sink;

    /** The attribute that each key stands for; empty for yEd's graphics, which are elements. */
    private final Map<String, String> attributeOfKey;

    private GraphmlParser(XmlWalker xml, GraphSink sink, Map<String, String> attributeOfKey) {
        this.xml = xml;
        this.sink = sink;
        this.attributeOfKey = attributeOfKey;
    }

    static void parse(Intake intake) throws IOException {
        XmlWalker.parse(intake.source(), "graphml", xml -> readDocument(xml, intake));
    }

    private static void readDocument(XmlWalker xml, Intake intake) throws IOException {
        Map<String, String> attributeOfKey = new HashMap<>();
        boolean anyGraph = false;
        while (xml.nextChild()) {
            anyGraph |= xml.is("graph");
            GraphSink sink = xml.is("graph") ? intake.nextGraph() : null;
            if (sink != null) {
                new GraphmlParser(xml, sink, attributeOfKey).readGraph();
                intake.complete(sink, graph -> graph.nodes().noteUndeclared());
                continue;
            } else if (xml.is("key")) {
                attributeOfKey.put(
                        Objects.toString(xml.attribute("id"), ""), Objects.toString(xml.attribute("attr.name"), ""));
            }
            xml.skip();
        }
        if (!anyGraph) {
            throw new BadInput(0, "there is no <graph> element", "check the step that wrote the file");
        }
    }

    private void readGraph() throws IOException {
        while (xml.nextChild()) {
            if (xml.is("node")) {
                readNode();
            } else if (xml.is("edge")) {
                addEdge(xml, sink);
                while (xml.nextChild()) {
                    readNestedGraphOrSkip();
                }
            } else if (xml.is("hyperedge")) {
                throw new BadInput(xml.line(), "a hyperedge is no edge of a graph", "replace it with edges");
            } else {
                readNestedGraphOrSkip();
            }
        }
    }

    private void readNode() throws IOException {
        Node node = new Node(xml.line());
        sink.at(node.line());
        int vertex = node.declareIn(sink.nodes(), xml.required("id"));
        while (xml.nextChild()) {
            if (xml.is("data")) {
                readData(node);
            } else {
                readNestedGraphOrSkip();
            }
        }
        node.describe(sink.nodes(), vertex);
    }

    private void readNestedGraphOrSkip() throws IOException {
        if (xml.is("locator")) {
            throw new BadInput(xml.line(), "a <locator> points to another file, which is never read", "put it inline");
        } else if (xml.is("graph")) {
            if (sink.notes().isNew("nested graph")) {
                sink.notes().add(xml.line(), "nested graphs were flattened, and a node that holds one is a vertex too");
            }
            readGraph();
        } else {
            xml.skip();
        }
    }

    private void readData(Node node) throws IOException {
        String key = Objects.toString(xml.attribute("key"), "");
        String attribute = attributeOfKey.getOrDefault(key, key);
        if (Node.uses(attribute)) {
            node.offer(attribute, xml.text());
        } else {
            readGraphics(node);
        }
    }

    private void readGraphics(Node node) throws IOException {
        while (xml.nextChild()) {
            if (xml.isExtension("NodeLabel")) {
                node.offer("name", xml.text().strip());
                continue;
            } else if (xml.isExtension("Geometry") && xml.attribute("y") != null) {
                offer(xml, node, "x", "y");
                node.flip();
            }
            readGraphics(node);
        }
    }

    /** Offers the current element's attributes of these names to a node. */
    static void offer(XmlWalker xml, Node node, String... names) {
        for (String name : names) {
            String value = xml.attribute(name);
            if (value != null) {
                node.offer(name, value);
            }
        }
    }

    /** Adds the edge that the current element stands for. */
    static void addEdge(XmlWalker xml, GraphSink sink) throws BadInput {
        long line = xml.line();
        sink.at(line);
        int source = sink.nodes().mention(xml.required("source"), line);
        sink.edge(source, sink.nodes().mention(xml.required("target"), line));
    }
}
