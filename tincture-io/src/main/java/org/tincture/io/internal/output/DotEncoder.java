package org.tincture.io.internal.output;

import java.util.StringJoiner;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Points;
import org.tincture.io.internal.paint.Paints;
import org.tincture.io.internal.paint.Rgb;

/** DOT. Graphviz fills a vertex with its {@code fillcolor}, and Gephi with its {@code color}. */
public final class DotEncoder extends ColoredGraphEncoder {
    private final NamePrinter ids;

    public DotEncoder(ColoredGraph source) {
        super(source);
        Identifiers legal = new Identifiers(source.graph(), DotStrings::nearestLegal);
        ids = new NamePrinter(source.graph(), name -> DotStrings.quoted(legal.of(name)));
    }

    @Override
    void begin(Utf8Output out) {
        out.text("graph {\n");
        out.text(source.problem().colorsEdges() ? "  edge [penwidth=3];\n" : "  node [style=filled];\n");
    }

    @Override
    void vertex(int vertex, int color, Paints paints, Utf8Output out) {
        StringJoiner attributes = attributesOf(color, paints);
        if (color != UNCOLORED) {
            attributes.add(paint("fillcolor", paints.of(color))).add(paint("fontcolor", Rgb.inkOn(paints.of(color))));
        }
        String name = source.graph().name(vertex);
        if (!Fields.isWord(name)) {
            attributes.add("label=" + DotStrings.label(name));
        }
        Points points = source.points();
        if (points != null) {
            attributes.add(
                    "pos=\"" + Escapes.decimal(points.x(vertex)) + "," + Escapes.decimal(points.y(vertex)) + '"');
        }
        ids.print(vertex, out.text("  ")).text(attributes + ";\n");
    }

    @Override
    void edge(int first, int second, int color, Paints paints, Utf8Output out) {
        ids.print(first, out.text("  "));
        ids.print(second, out.text(" -- ")).text(attributesOf(color, paints) + ";\n");
    }

    @Override
    void end(Utf8Output out) {
        out.text("}\n");
    }

    private StringJoiner attributesOf(int color, Paints paints) {
        StringJoiner attributes = new StringJoiner(", ", " [", "]").setEmptyValue("");
        if (color != UNCOLORED) {
            attributes.add("color_number=" + color);
            if (!source.colorNames().isEmpty()) {
                attributes.add("color_name=" + DotStrings.quoted(DotStrings.nearestLegal(paints.name(color))));
            }
            attributes.add(paint("color", paints.of(color)));
        }
        return attributes;
    }

    private static String paint(String attribute, int rgb) {
        return attribute + "=\"" + Rgb.hex(rgb) + '"';
    }
}
