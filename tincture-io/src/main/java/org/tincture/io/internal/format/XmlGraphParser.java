package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.source.XmlWalker;

/**
 * GraphML, with nested graphs and with yEd's labels and positions, and GEXF 1.0 to 1.3, where a dynamic graph is the
 * union of its moments.
 */
public final class XmlGraphParser {
    /** GraphML takes all XML but GEXF, and refuses what has another root. */
    public enum Variant implements Format {
        GRAPHML,
        GEXF;

        /** A table's first name may start with an angle bracket too. */
        @Override
        public boolean isSigned(Head head) {
            String first = head.firstLine("");
            return first.startsWith("<")
                    && first.matches("(?is)<(\\?xml|!|(\\w+:)?(graphml|gexf|graph|html|svg)\\b).*")
                    && head.text().matches("(?is).*<(\\w+:)?gexf\\b.*") == (this == GEXF);
        }

        @Override
        public void read(Intake intake) throws IOException {
            XmlWalker.parse(intake.source(), this == GEXF ? "gexf" : "graphml", xml -> readDocument(xml, intake));
        }

        private void readDocument(XmlWalker xml, Intake intake) throws IOException {
            Map<String, String> attributeOfKey = new LinkedHashMap<>();
            boolean anyGraph = false;
            while (xml.nextChild()) {
                anyGraph |= xml.is("graph");
                GraphSink sink = xml.is("graph") ? intake.nextGraph() : null;
                if (sink != null) {
                    XmlGraphParser parser = new XmlGraphParser(xml, sink, attributeOfKey);
                    if (this == GEXF) {
                        sink.nodes().preferLabels();
                        parser.readGexf(new Node(0));
                    } else {
                        parser.readGraph();
                    }
                    intake.complete(sink, graph -> graph.nodes().noteUndeclared());
                    continue;
                } else if (xml.is("key")) {
                    attributeOfKey.put(
                            Objects.toString(xml.attribute("id"), ""),
                            Objects.toString(xml.attribute("attr.name"), ""));
                }
                xml.skip();
            }
            if (!anyGraph) {
                throw new BadInput(0, "no-graph", "there is no <graph> element", "check the step that wrote the file");
            }
        }
    }

    private final XmlWalker xml;
    private final GraphSink sink;

    /** The attribute that each key stands for; empty for yEd's graphics, which are elements. */
    private final Map<String, String> attributeOfKey;

    private XmlGraphParser(XmlWalker xml, GraphSink sink, Map<String, String> attributeOfKey) {
        this.xml = xml;
        this.sink = sink;
        this.attributeOfKey = attributeOfKey;
    }

    private void readGraph() throws IOException {
        while (xml.nextChild()) {
            if (xml.is("node")) {
                readNode();
            } else if (xml.is("edge")) {
                addEdge();
                while (xml.nextChild()) {
                    readNestedGraphOrSkip();
                }
            } else if (xml.is("hyperedge")) {
                throw new BadInput(
                        xml.line(), "hyperedge", "a hyperedge is no edge of a graph", "replace it with edges");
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
            throw new BadInput(
                    xml.line(),
                    "external-reference",
                    "a <locator> points to another file, which is never read",
                    "put it inline");
        } else if (xml.is("graph")) {
            sink.notes()
                    .addOnce(
                            xml.line(),
                            "graphs-flattened",
                            "nested graphs were flattened, and a node that holds one is a vertex too");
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
                offer(node, "x", "y");
                node.flip();
            }
            readGraphics(node);
        }
    }

    /** Offers the current element's attributes of these names to a node. */
    private void offer(Node node, String... names) {
        for (String name : names) {
            String value = xml.attribute(name);
            if (value != null) {
                node.offer(name, value);
            }
        }
    }

    /** Adds the edge that the current element stands for. */
    private void addEdge() throws BadInput {
        long line = xml.line();
        sink.at(line);
        int source = sink.nodes().mention(xml.required("source"), line);
        sink.edge(source, sink.nodes().mention(xml.required("target"), line));
    }

    /** A graph and a node hold the same things; only a node has a position. */
    private void readGexf(Node owner) throws IOException {
        while (xml.nextChild()) {
            if (xml.is("nodes") || xml.is("edges")) {
                readGexf(owner);
            } else if (xml.is("node")) {
                readGexfNode(owner.line() > 0);
            } else {
                if (xml.is("edge")) {
                    addEdge();
                } else if (xml.isExtension("position")) {
                    offer(owner, "x", "y");
                }
                xml.skip();
            }
        }
    }

    private void readGexfNode(boolean nested) throws IOException {
        Node node = new Node(xml.line());
        sink.at(node.line());
        if (nested && sink.notes().isNew("nested node")) {
            sink.notes()
                    .add(
                            node.line(),
                            "graphs-flattened",
                            "the hierarchy was flattened, and a node that holds others is a vertex too");
        }
        offer(node, "label");
        int vertex = node.declareIn(sink.nodes(), xml.required("id"));
        readGexf(node);
        node.describe(sink.nodes(), vertex);
    }
}
