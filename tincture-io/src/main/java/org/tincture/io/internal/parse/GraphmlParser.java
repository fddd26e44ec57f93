package org.tincture.io.internal.parse;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Source;

/** GraphML, with nested graphs, and with yEd's labels and positions. */
public final class GraphmlParser {
    private final XmlWalker xml;
    private final GraphSink sink;

    /** The attribute that each key stands for; empty for yEd's graphics, which are elements. */
    private final Map<String, String> attributeOfKey = new HashMap<>();

    private GraphmlParser(XmlWalker xml, GraphSink sink) {
        this.xml = xml;
        this.sink = sink;
    }

    public static void parse(Source source, GraphSink sink) throws IOException {
        XmlWalker.parse(source, "graphml", xml -> new GraphmlParser(xml, sink).readDocument());
        sink.nodes().noteUndeclared();
    }

    private void readDocument() throws IOException {
        boolean anyGraph = false;
        while (xml.nextChild()) {
            anyGraph |= xml.is("graph");
            if (xml.is("graph") && sink.nextGraph()) {
                readGraph();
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
                xml.addEdge(sink);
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
            if (xml.is("NodeLabel")) {
                node.offer("name", xml.text().strip());
                continue;
            } else if (xml.is("Geometry") && xml.attribute("y") != null) {
                xml.offer(node, "x", "y");
                node.flip();
            }
            readGraphics(node);
        }
    }
}
