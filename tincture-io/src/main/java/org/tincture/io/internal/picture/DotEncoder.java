package org.tincture.io.internal.picture;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Points;

/** DOT. Graphviz fills a vertex with its {@code fillcolor}, and Gephi with its {@code color}. */
public final class DotEncoder extends ColoredGraphEncoder {
    /** Graphviz refuses a string past 16,384 bytes, and takes longer ones in pieces. */
    private static final int LONGEST_PIECE = 4000;

    public DotEncoder(Naming source, @Nullable Points points) {
        super(source, points, DotEncoder::nearestLegal, DotEncoder::quoted);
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
            attributes.add("label=" + label(name));
        }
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
                attributes.add("color_name=" + quoted(nearestLegal(paints.name(color))));
            }
            attributes.add(paint("color", paints.of(color)));
        }
        return attributes;
    }

    private static String paint(String attribute, int rgb) {
        return attribute + "=\"" + Rgb.hex(rgb) + '"';
    }

    /** Only the quote has an escape in DOT, so an odd run of backslashes before one, or a line's end, gets one more. */
    private static String nearestLegal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        boolean escaping = false;
        String printable = Escapes.printable(text);
        for (int i = 0; i < printable.length(); i++) {
            char c = printable.charAt(i);
            if (escaping && (c == '"' || c == '\n' || c == '\r')) {
                legal.append('\\');
            }
            legal.append(c);
            escaping = c == '\\' && !escaping;
        }
        return (escaping ? legal.append('\\') : legal).toString();
    }

    /** A label that shows the text. In labels, Graphviz also reads backslash escapes and HTML entities. */
    private static String label(String text) {
        return quoted(Escapes.printable(text)
                .replace("\\", "\\\\")
                .replace("&", "&amp;")
                .replace("\r\n", "\\n")
                .replace("\r", "\\n")
                .replace("\n", "\\n"));
    }

    /** Text that is {@link #nearestLegal legal}, in quotes. */
    private static String quoted(String legal) {
        StringBuilder quoted = new StringBuilder("\"");
        boolean escaping = false;
        int inPiece = 0;
        for (int i = 0; i < legal.length(); i++) {
            char c = legal.charAt(i);
            if (++inPiece > LONGEST_PIECE && !escaping && !Character.isLowSurrogate(c)) {
                quoted.append("\" + \"");
                inPiece = 1;
            }
            (c == '"' ? quoted.append('\\') : quoted).append(c);
            escaping = c == '\\' && !escaping;
        }
        return quoted.append('"').toString();
    }
}
