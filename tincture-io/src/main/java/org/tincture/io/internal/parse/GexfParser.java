package org.tincture.io.internal.parse;

import java.io.IOException;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Source;

/** GEXF 1.0 to 1.3. Hierarchies are flattened, and a dynamic graph is the union of its moments. */
public final class GexfParser {
    private final XmlWalker xml;
    private final GraphSink sink;
    private boolean anyGraph;

    private GexfParser(XmlWalker xml, GraphSink sink) {
        this.xml = xml;
        this.sink = sink;
    }

    public static void parse(Source source, GraphSink sink) throws IOException {
        sink.nodes().preferLabels();
        XmlWalker.parse(source, "gexf", xml -> new GexfParser(xml, sink).readDocument());
        sink.nodes().noteUndeclared();
    }

    private void readDocument() throws IOException {
        while (xml.nextChild()) {
            anyGraph |= xml.is("graph");
            if (xml.is("graph") && sink.nextGraph()) {
                readChildren(new Node(0));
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
                    xml.addEdge(sink);
                } else if (xml.is("position")) {
                    xml.offer(owner, "x", "y");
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
        xml.offer(node, "label");
        int vertex = node.declareIn(sink.nodes(), xml.required("id"));
        readChildren(node);
        node.describe(sink.nodes(), vertex);
    }
}
