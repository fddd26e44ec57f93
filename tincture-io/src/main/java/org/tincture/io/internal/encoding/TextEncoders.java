package org.tincture.io.internal.encoding;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Utf8Output.Snippet;

/** The formats that stream any number of samples as text. The list of names is empty if the colors have none. */
public final class TextEncoders {
    private TextEncoders() {}

    /** CSV or TSV: a header, then a row for each item of each sample. */
    public static final class Delimited implements Encoder {
        private final ColoringProblem problem;
        private final char delimiter;
        private final NamePrinter names;
        private final ColorPrinter colors;
        private boolean hasHeader;

        public Delimited(ColoringProblem problem, List<String> colorNames, char delimiter, boolean defuses) {
            UnaryOperator<String> escape = Fields.delimited(delimiter, defuses);
            this.problem = problem;
            this.delimiter = delimiter;
            this.names = new NamePrinter(problem.graph(), escape);
            this.colors = new ColorPrinter(String.valueOf(delimiter), colorNames, escape, "\n");
        }

        @Override
        public void write(long sample, Coloring coloring, Utf8Output out) {
            boolean edges = problem.colorsEdges();
            if (!hasHeader) {
                out.text((edges ? "sample,source,target,color\n" : "sample,vertex,color\n").replace(',', delimiter));
                hasHeader = true;
            }
            Snippet start = new Snippet(Long.toString(sample) + delimiter);
            for (int item = 0, size = coloring.size(); item < size; item++) {
                out.put(start);
                if (edges) {
                    names.print(problem.edgeSource(item), out).ascii(delimiter);
                }
                names.print(edges ? problem.edgeTarget(item) : item, out);
                colors.print(coloring.color(item), out);
            }
        }
    }

    /** Colors separated by spaces: a line for each sample, or for each row of a grid with a blank line between samples. */
    public static final class Spaced implements Encoder {
        private final int gridColumns;
        private final ColorPrinter first;
        private final ColorPrinter others;
        private boolean follows;

        /** With 0 columns, a sample is one line. */
        public Spaced(int gridColumns, List<String> colorNames) {
            this.gridColumns = gridColumns;
            first = new ColorPrinter("", colorNames, Fields::spaced, "");
            others = new ColorPrinter(" ", colorNames, Fields::spaced, "");
        }

        @Override
        public void write(long sample, Coloring coloring, Utf8Output out) {
            if (follows) {
                out.ascii('\n');
            }
            follows = gridColumns > 0;
            int start = 0;
            do {
                int end = gridColumns > 0 ? start + gridColumns : coloring.size();
                for (int item = start; item < end; item++) {
                    (item == start ? first : others).print(coloring.color(item), out);
                }
                out.ascii('\n');
                start = end;
            } while (start < coloring.size());
        }
    }

    /** A line for each sample with one JSON object, by itself or as an element of one array. */
    public static final class JsonObjects implements Encoder {
        private static final Snippet SAMPLE = new Snippet("{\"sample\":");
        private static final Snippet COLORS = new Snippet(",\"colors\":{");
        private static final Snippet EDGES = new Snippet(",\"edges\":[");
        private static final Snippet SOURCE = new Snippet("{\"source\":\"");
        private static final Snippet TARGET = new Snippet("\",\"target\":\"");

        private final ColoringProblem problem;
        private final boolean inArray;
        private final NamePrinter names;
        private final ColorPrinter colors;
        private boolean follows;

        public JsonObjects(ColoringProblem problem, List<String> colorNames, boolean inArray) {
            this.problem = problem;
            this.inArray = inArray;
            this.names = new NamePrinter(problem.graph(), Escapes::json);
            this.colors = problem.colorsEdges()
                    ? new ColorPrinter("\",\"color\":", colorNames, Escapes::jsonString, "}")
                    : new ColorPrinter("\":", colorNames, Escapes::jsonString, "");
        }

        @Override
        public void write(long sample, Coloring coloring, Utf8Output out) {
            boolean edges = problem.colorsEdges();
            if (inArray) {
                out.text(follows ? ",\n" : "[\n");
                follows = true;
            }
            out.put(SAMPLE).number(sample).put(edges ? EDGES : COLORS);
            for (int item = 0, size = coloring.size(); item < size; item++) {
                if (item > 0) {
                    out.ascii(',');
                }
                if (edges) {
                    names.print(problem.edgeSource(item), out.put(SOURCE));
                    names.print(problem.edgeTarget(item), out.put(TARGET));
                } else {
                    names.print(item, out.ascii('"'));
                }
                colors.print(coloring.color(item), out);
            }
            out.ascii(edges ? ']' : '}').ascii('}');
            if (!inArray) {
                out.ascii('\n');
            }
        }

        @Override
        public void finish(Utf8Output out) {
            if (inArray) {
                out.text("\n]\n");
            }
        }
    }

    /** A line for each color with its members, and a blank line between samples. */
    public static final class Classes implements Encoder {
        private final Naming names;
        private final UnaryOperator<String> escape;
        private boolean follows;

        public Classes(Naming names, boolean defuses) {
            this.names = names;
            this.escape = field -> Fields.listed(
                    defuses ? Fields.defused(field) : field, names.problem().colorsEdges());
        }

        @Override
        public void write(long sample, Coloring coloring, Utf8Output out) {
            out.text(follows ? "\n" : "");
            follows = true;
            Map<Integer, List<Integer>> classes = names.classes(coloring);
            for (int color = 1; color <= names.problem().colors(); color++) {
                out.text(escape.apply(names.color(color))).ascii(':');
                String separator = " ";
                for (int item : classes.getOrDefault(color, List.of())) {
                    out.text(separator).text(names.item(item, escape));
                    separator = ", ";
                }
                out.ascii('\n');
            }
        }
    }

    /** Prints colors between two fixed texts: by their names or, if the list of names is empty, by their numbers. */
    private static final class ColorPrinter {
        /** Colors are random, so a branch on their number of digits would often be mispredicted; a table has none. */
        private static final int NUMBERS_IN_TABLE = 255;

        private final Snippet before;
        private final Snippet after;
        private final Snippet[] table;

        ColorPrinter(String before, List<String> names, UnaryOperator<String> escape, String after) {
            this.before = new Snippet(before);
            this.after = new Snippet(after);
            table = new Snippet[names.isEmpty() ? NUMBERS_IN_TABLE : names.size()];
            for (int i = 0; i < table.length; i++) {
                String color = names.isEmpty() ? Integer.toString(i + 1) : escape.apply(names.get(i));
                table[i] = new Snippet(before + color + after);
            }
        }

        void print(int color, Utf8Output out) {
            if (color <= table.length) {
                out.put(table[color - 1]);
            } else {
                out.put(before).number(color).put(after);
            }
        }
    }
}
