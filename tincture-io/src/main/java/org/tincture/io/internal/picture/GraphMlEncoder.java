package org.tincture.io.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Points;

/** GraphML. Gephi paints an attribute named {@code color}, so that holds the paint, and the number has its own. */
public final class GraphMlEncoder extends ColoredGraphEncoder {
    public GraphMlEncoder(Naming source, @Nullable Points points) {
        super(source, points, Escapes::printable, Escapes::xml);
    }

    @Override
    void begin(Utf8Output out) {
        out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.text("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        if (points != null) {
            key("x", "node", "double", out);
            key("y", "node", "double", out);
        }
        String colored = source.problem().colorsEdges() ? "edge" : "node";
        key("color", colored, "string", out);
        key("color_number", colored, "int", out);
        if (!source.colorNames().isEmpty()) {
            key("color_name", colored, "string", out);
        }
        out.text("  <graph edgedefault=\"undirected\">\n");
    }

    @Override
    void vertex(int vertex, int color, Paints paints, Utf8Output out) {
        ids.print(vertex, out.text("    <node id=\"")).text("\">");
        if (points != null) {
            data("x", Escapes.decimal(points.x(vertex)), out);
            data("y", Escapes.decimal(points.y(vertex)), out);
        }
        colorData(color, paints, out);
        out.text("</node>\n");
    }

    @Override
    void edge(int first, int second, int color, Paints paints, Utf8Output out) {
        ids.print(first, out.text("    <edge source=\""));
        ids.print(second, out.text("\" target=\"")).text("\">");
        colorData(color, paints, out);
        out.text("</edge>\n");
    }

    @Override
    void end(Utf8Output out) {
        out.text("  </graph>\n</graphml>\n");
    }

    private void colorData(int color, Paints paints, Utf8Output out) {
        if (color == UNCOLORED) {
            return;
        }
        data("color", Rgb.hex(paints.of(color)), out);
        data("color_number", Integer.toString(color), out);
        if (!source.colorNames().isEmpty()) {
            data("color_name", Escapes.xml(paints.name(color)), out);
        }
    }

    private static void key(String name, String owner, String type, Utf8Output out) {
        out.text("  <key id=\"" + name + "\" for=\"" + owner + "\" attr.name=\"" + name + "\"");
        out.text(" attr.type=\"" + type + "\"/>\n");
    }

    private static void data(String key, String value, Utf8Output out) {
        out.text("<data key=\"" + key + "\">" + value + "</data>");
    }
}
