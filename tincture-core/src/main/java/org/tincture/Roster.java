package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each vertex: its name, and its attributes under headings. Immutable.
 *
 * <p>An empty cell has no value, and a cell such as {@code AFC;CONMEBOL} has two.
 */
public final class Roster {
    private final List<String> headings;
    private final int nameColumn;
    private final List<Row> rows;

    private record Row(long line, List<Cell> cells) {}

    /** {@code amount} is the text that stands for the cell in a total. */
    private record Cell(String text, List<String> values, String amount) {
        static Cell of(String text) {
            List<String> values = Arrays.stream(text.split(";", -1))
                    .map(String::strip)
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .toList();
            return new Cell(text, values, text);
        }
    }

    private Roster(List<String> headings, int nameColumn, List<Row> rows) {
        this.headings = List.copyOf(headings);
        this.nameColumn = nameColumn;
        this.rows = List.copyOf(rows);
    }

    /** Starts a roster whose first column holds the names. */
    public static Builder builder(String... headings) {
        return new Builder(List.of(headings), 0);
    }

    /** Starts a roster that has the names in the given column, counted from 0. */
    public static Builder builder(List<String> headings, int nameColumn) {
        return new Builder(List.copyOf(headings), nameColumn);
    }

    /** Returns the headings of all columns, that of the names included. */
    public List<String> headings() {
        return headings;
    }

    /** Returns which column holds the names, counted from 0. */
    public int nameColumn() {
        return nameColumn;
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns the name in a row, counted from 0. */
    public String name(int row) {
        return cell(row, nameColumn);
    }

    /** Returns a cell as it was written. */
    public String cell(int row, int column) {
        return rows.get(row).cells().get(column).text();
    }

    /** Returns the distinct values in a cell. */
    public List<String> values(int row, int column) {
        return rows.get(row).cells().get(column).values();
    }

    /**
     * Returns this roster with one more column, which has a list of values for each row, such as the students who sit
     * an exam. In a total, such a cell counts as the number of its values.
     */
    public Roster withColumn(String heading, List<List<String>> values) {
        if (values.size() != size()) {
            throw new RefusedException(
                    "row-count", "the roster has " + size() + " rows, and the column " + values.size());
        }
        List<String> wider = new ArrayList<>(headings);
        wider.add(heading);
        List<Row> longer = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            List<String> distinct = values.get(row).stream().distinct().toList();
            List<Cell> cells = new ArrayList<>(rows.get(row).cells());
            cells.add(new Cell(String.join(";", distinct), distinct, Integer.toString(distinct.size())));
            longer.add(new Row(rows.get(row).line(), cells));
        }
        return new Roster(wider, nameColumn, longer);
    }

    /**
     * Returns this roster with the attributes of another beside its own. A row that the other lacks gets empty cells.
     *
     * @param nameHere turns a name of the other roster into the one that this roster uses
     */
    public Roster withColumnsOf(Roster other, UnaryOperator<String> nameHere) {
        Map<String, List<Cell>> byName = new HashMap<>();
        for (int row = 0; row < other.size(); row++) {
            byName.put(nameHere.apply(other.name(row)), other.rows.get(row).cells());
        }
        List<Cell> empty = Collections.nCopies(other.headings.size(), Cell.of(""));
        List<Row> longer = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            List<Cell> cells = beside(rows.get(row).cells(), byName.getOrDefault(name(row), empty), other.nameColumn);
            longer.add(new Row(rows.get(row).line(), cells));
        }
        return new Roster(beside(headings, other.headings, other.nameColumn), nameColumn, longer);
    }

    private static <T> List<T> beside(List<T> left, List<T> right, int leftOut) {
        List<T> both = new ArrayList<>(left);
        both.addAll(right);
        both.remove(left.size() + leftOut);
        return both;
    }

    /** Returns the graph that has a vertex for each row, in their order, and no edges. */
    public Graph toGraph() {
        return toGraph(Graph.builder().build());
    }

    /**
     * Returns the graph that has a vertex for each row, in their order, and the edges of another graph.
     *
     * @throws IllegalArgumentException if that graph has a name that the roster lacks; the message has the nearest match
     */
    public Graph toGraph(Graph edges) {
        requireRows(edges);
        GraphBuilder graph = Graph.builder().keepLoops().keepRepeats();
        for (int row = 0; row < size(); row++) {
            graph.vertex(name(row));
        }
        edges.forEachEdge((first, second) -> graph.addEdge(edges.name(first), edges.name(second)));
        return graph.build();
    }

    /** Throws unless every vertex has a row. */
    void requireRows(Graph graph) {
        Set<String> names =
                IntStream.range(0, size()).mapToObj(this::name).collect(Collectors.toCollection(LinkedHashSet::new));
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (!names.contains(graph.name(v))) {
                String name = graph.name(v);
                Message hint = IntStream.range(0, headings.size())
                        .filter(column -> rows.stream()
                                .anyMatch(row -> row.cells().get(column).text().equals(name)))
                        .mapToObj(column -> Message.of(
                                "; if the names are in column ",
                                headings.get(column),
                                ", give it to ",
                                Remedy.give(Settings.NAME_COLUMN)))
                        .findFirst()
                        .orElse(Message.EMPTY);
                throw new RefusedException(Diagnostic.error(
                                "not-in-roster",
                                "the graph has \"" + name + "\", and the roster has no such name",
                                Spelling.nearest(name, names),
                                hint)
                        .at(new Diagnostic.Place("", 0, "", name)));
            }
        }
    }

    String amount(int row, int column) {
        return rows.get(row).cells().get(column).amount();
    }

    /** The row's line in its file, or 0. */
    long line(int row) {
        return rows.get(row).line();
    }

    /** Collects the rows of a roster. */
    public static final class Builder {
        private final List<String> headings;
        private final int nameColumn;
        private final List<Row> rows = new ArrayList<>();
        private final Set<String> names = new HashSet<>();

        private Builder(List<String> headings, int nameColumn) {
            if (nameColumn < 0 || nameColumn >= headings.size()) {
                throw new RefusedException("no-name-column", "a roster needs a column of names");
            }
            this.headings = headings;
            this.nameColumn = nameColumn;
        }

        /** Adds a row, with a cell for each heading. Its name must be new, and not empty. */
        public Builder addRow(String... cells) {
            return addRow(0, List.of(cells));
        }

        /** The same, where a cell may also be a number, a collection of values, or null for an empty one. */
        public Builder addRow(@Nullable Object... cells) {
            return addRow(0, Arrays.stream(cells).map(Builder::text).toList());
        }

        private static String text(@Nullable Object cell) {
            if (cell instanceof Collection<?> values) {
                return values.stream().map(Builder::text).collect(Collectors.joining(";"));
            }
            return cell instanceof Number number ? Decimals.text(number) : cell == null ? "" : cell.toString();
        }

        /** Adds a row that stood on this line of a file, which messages will cite. */
        public Builder addRow(long line, List<String> cells) {
            if (cells.size() != headings.size()) {
                throw refusal(
                        "cell-count",
                        line,
                        "",
                        "a row has " + cells.size() + " cells, under " + headings.size() + " headings");
            }
            String name = cells.get(nameColumn);
            if (name.isEmpty()) {
                throw refusal("no-name", line, "", "a row has no name");
            }
            if (!names.add(name)) {
                throw refusal("repeated-name", line, name, "two rows have the name \"" + name + "\"");
            }
            rows.add(new Row(line, cells.stream().map(Cell::of).toList()));
            return this;
        }

        private static RefusedException refusal(String code, long line, String name, String text) {
            return new RefusedException(Diagnostic.error(code, text).at(new Diagnostic.Place("", line, "", name)));
        }

        /** Returns the roster. */
        public Roster build() {
            return new Roster(headings, nameColumn, rows);
        }
    }
}
