package org.tincture.io.internal.format.xml;

import java.io.IOException;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.source.XmlWalker;

/** GEXF 1.0 to 1.3. Hierarchies are flattened, and a dynamic graph is the union of its moments. */
final class GexfParser {
    private final XmlWalker xml;
    private final GraphSink sink;

    private GexfParser(XmlWalker xml, GraphSink sink) {
        this.xml = xml;
        this.sink = sink;
    }

    static void parse(Intake intake) throws IOException {
        XmlWalker.parse(intake.source(), "gexf", xml -> readDocument(xml, intake));
    }

    private static void readDocument(XmlWalker xml, Intake intake) throws IOException {
        boolean anyGraph = false;
        while (xml.nextChild()) {
            anyGraph |= xml.is("graph");
            GraphSink sink = xml.is("graph") ? intake.nextGraph() : null;
            if (sink != null) {
                sink.nodes().preferLabels();
                new GexfParser(xml, sink).readChildren(new Node(0));
                intake.complete(sink, graph -> graph.nodes().noteUndeclared());
            } else {
                xml.skip();
            }
        }
        if (!anyGraph) {
            throw new BadInput(0, "there is no <graph> element", "check the step that wrote the file");
        }
    }

    /** A graph and a node hold the same things; only a node has a position. */
    private void readChildren(Node owner) throws IOException {
        while (xml.nextChild()) {
            if (xml.is("nodes") || xml.is("edges")) {
                readChildren(owner);
            } else if (xml.is("node")) {
                readNode(owner.line() > 0);
            } else {
                if (xml.is("edge")) {
                    GraphmlParser.addEdge(xml, sink);
                } else if (xml.isExtension("position")) {
                    GraphmlParser.offer(xml, owner, "x", "y");
                }
                xml.skip();
            }
        }
    }

    private void readNode(boolean nested) throws IOException {
        Node node = new Node(xml.line());
        sink.at(node.line());
        if (nested && sink.notes().isNew("nested node")) {
            sink.notes().add(node.line(), "the hierarchy was flattened, and a node that holds others is a vertex too");
        }
        GraphmlParser.offer(xml, node, "label");
        int vertex = node.declareIn(sink.nodes(), xml.required("id"));
        readChildren(node);
        node.describe(sink.nodes(), vertex);
    }
}
