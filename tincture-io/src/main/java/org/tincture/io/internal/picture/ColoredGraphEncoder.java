package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.NamePrinter;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Points;

/** The formats that list the vertices and then the edges, with the colors as attributes. */
public abstract class ColoredGraphEncoder implements Encoder {
    static final int UNCOLORED = 0;

    final Naming source;
    final @Nullable Points points;
    final NamePrinter ids;
    private final Set<String> substitutes = new LinkedHashSet<>();

    ColoredGraphEncoder(
            Naming source, @Nullable Points points, UnaryOperator<String> nearestLegal, UnaryOperator<String> escape) {
        this.source = source;
        this.points = points;
        ids = new NamePrinter(source.graph(), name -> escape.apply(distinct(name, nearestLegal.apply(name))));
    }

    /** Keeps vertices apart in a format that cannot hold every name. It is asked once for each name. */
    private String distinct(String name, String nearestLegal) {
        String id = nearestLegal;
        while (!nearestLegal.equals(name) && (source.graph().indexOf(id) >= 0 || !substitutes.add(id))) {
            id += "~" + source.graph().indexOf(name);
        }
        return id;
    }

    @Override
    public final void write(long sample, Coloring coloring, Utf8Output out) {
        ColoringProblem problem = source.problem();
        Paints paints = Paints.of(coloring, problem.colors(), source.colorNames());
        IntUnaryOperator vertexColor = problem.colorsEdges() ? vertex -> UNCOLORED : coloring::color;
        begin(out);
        for (int v = 0; v < problem.graph().vertexCount(); v++) {
            vertex(v, vertexColor.applyAsInt(v), paints, out);
        }
        // The items of an edge problem come in the order of this listing.
        int[] item = {0};
        problem.graph().forEachEdge((first, second) -> {
            int color = problem.colorsEdges() ? coloring.color(item[0]++) : UNCOLORED;
            edge(first, second, color, paints, out);
        });
        end(out);
    }

    abstract void begin(Utf8Output out);

    abstract void vertex(int vertex, int color, Paints paints, Utf8Output out);

    abstract void edge(int first, int second, int color, Paints paints, Utf8Output out);

    abstract void end(Utf8Output out);

    /** DOT. Graphviz fills a vertex with its {@code fillcolor}, and Gephi with its {@code color}. */
    public static final class Dot extends ColoredGraphEncoder {
        /** Graphviz refuses a string past 16,384 bytes, and takes longer ones in pieces. */
        private static final int LONGEST_PIECE = 4000;

        public Dot(Naming source, @Nullable Points points) {
            super(source, points, Dot::nearestLegal, Dot::quoted);
        }

        @Override
        void begin(Utf8Output out) {
            out.text("graph {\n");
            out.text(source.problem().colorsEdges() ? "  edge [penwidth=3];\n" : "  node [style=filled];\n");
        }

        @Override
        void vertex(int vertex, int color, Paints paints, Utf8Output out) {
            List<String> attributes = attributesOf(color, paints);
            if (color != UNCOLORED) {
                attributes.add(paint("fillcolor", paints.of(color)));
                attributes.add(paint("fontcolor", Rgb.inkOn(paints.of(color))));
            }
            String name = source.graph().name(vertex);
            if (!Fields.isWord(name)) {
                attributes.add("label=" + label(name));
            }
            if (points != null) {
                attributes.add(
                        "pos=\"" + Escapes.decimal(points.x(vertex)) + "," + Escapes.decimal(points.y(vertex)) + '"');
            }
            ids.print(vertex, out.text("  ")).text(ending(attributes));
        }

        @Override
        void edge(int first, int second, int color, Paints paints, Utf8Output out) {
            ids.print(first, out.text("  "));
            ids.print(second, out.text(" -- ")).text(ending(attributesOf(color, paints)));
        }

        @Override
        void end(Utf8Output out) {
            out.text("}\n");
        }

        private List<String> attributesOf(int color, Paints paints) {
            List<String> attributes = new ArrayList<>();
            if (color != UNCOLORED) {
                attributes.add("color_number=" + color);
                if (!source.colorNames().isEmpty()) {
                    attributes.add("color_name=" + quoted(nearestLegal(paints.name(color))));
                }
                attributes.add(paint("color", paints.of(color)));
            }
            return attributes;
        }

        private static String ending(List<String> attributes) {
            return attributes.isEmpty() ? ";\n" : " [" + String.join(", ", attributes) + "];\n";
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

    /** GraphML. Gephi paints an attribute named {@code color}, so that holds the paint, and the number has its own. */
    public static final class GraphMl extends ColoredGraphEncoder {
        public GraphMl(Naming source, @Nullable Points points) {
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
}
