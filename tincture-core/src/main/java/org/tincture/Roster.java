package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each vertex: its name, and its attributes under headings. Immutable.
 *
 * <p>An empty cell has no value, and a cell such as {@code AFC;CONMEBOL} has two.
 */
public final class Roster {
    private static final int MOST_SHOWN = 12;

    private final List<String> headings;
    private final Layout layout;
    private final List<Row> rows;

    /** The rows that {@link #where} has left out, and what it has to say. */
    private final List<Row> leftOut;

    private final List<Diagnostic> notes;

    private record Layout(List<Integer> nameColumns, char separator, boolean hasByteOrderMark) {}

    private record Row(String name, long line, List<RosterCell> cells) {
        Row with(List<RosterCell> newCells) {
            return new Row(name, line, newCells);
        }
    }

    private Roster(List<String> headings, Layout layout, List<Row> rows, List<Row> leftOut, List<Diagnostic> notes) {
        this.headings = List.copyOf(headings);
        this.layout = layout;
        this.rows = List.copyOf(rows);
        this.leftOut = List.copyOf(leftOut);
        this.notes = List.copyOf(notes);
    }

    /** Starts a roster whose first column holds the names. */
    public static Builder builder(String... headings) {
        return builder(List.of(headings), 0);
    }

    /** Starts a roster that has the names in the given column, counted from 0. */
    public static Builder builder(List<String> headings, int nameColumn) {
        return builder(headings, List.of(nameColumn));
    }

    /** Starts a roster in which a name is the cells of these columns, joined by a space. */
    public static Builder builder(List<String> headings, List<Integer> nameColumns) {
        return new Builder(List.copyOf(headings), List.copyOf(nameColumns));
    }

    /** Returns the headings of all columns, that of the names included. */
    public List<String> headings() {
        return headings;
    }

    /** Returns which column holds the names, counted from 0; the first, if several do. */
    public int nameColumn() {
        return nameColumns().get(0);
    }

    /** Returns the columns whose cells make up a name. */
    public List<Integer> nameColumns() {
        return layout.nameColumns();
    }

    /** Returns the sign between the cells of its file, or else a comma. */
    public char separator() {
        return layout.separator();
    }

    /** Returns whether its file began with a byte-order mark. */
    public boolean hasByteOrderMark() {
        return layout.hasByteOrderMark();
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns the name in a row, counted from 0. */
    public String name(int row) {
        return rows.get(row).name();
    }

    /** Returns a cell as it was written. */
    public String cell(int row, int column) {
        return cellAt(row, column).text();
    }

    /** Returns the distinct values in a cell. */
    public List<String> values(int row, int column) {
        return cellAt(row, column).values();
    }

    /**
     * Returns only the rows that have this value in a column. The empty value stands for an empty cell. A cell or an edge
     * that names one of the other rows is then skipped.
     *
     * @throws RefusedException if there is no such column, or no row has the value
     */
    public Roster where(String column, String value) {
        return filtered(column, value, true);
    }

    /** Returns only the rows that {@link #where} would leave out. If no row has the value, its problem gets a warning. */
    public Roster whereNot(String column, String value) {
        return filtered(column, value, false);
    }

    /** Returns the names of the rows that {@link #where} and {@link #whereNot} have left out. */
    public List<String> leftOut() {
        return leftOut.stream().map(Row::name).toList();
    }

    private Roster filtered(String heading, String value, boolean keepsHolders) {
        int column = usableColumn(heading);
        List<Row> kept = new ArrayList<>();
        List<Row> dropped = new ArrayList<>(leftOut);
        for (Row row : rows) {
            RosterCell cell = row.cells().get(column);
            boolean has = value.isEmpty()
                    ? cell.values().isEmpty()
                    : cell.values().contains(value) || cell.text().equals(value);
            (has == keepsHolders ? kept : dropped).add(row);
        }
        List<Diagnostic> told = new ArrayList<>(notes);
        Set<String> known = Stream.concat(rows.stream(), leftOut.stream())
                .filter(row -> column < row.cells().size())
                .flatMap(row -> row.cells().get(column).values().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (keepsHolders && kept.isEmpty() && !known.contains(value)) {
            throw new RefusedException(noSuchValue(Diagnostic.error("unknown-value"), heading, value, known));
        } else if (kept.size() == size() && !keepsHolders && !value.isEmpty() && !known.contains(value)) {
            told.add(noSuchValue(
                    Diagnostic.warning("unknown-value", "no row is left out, since "), heading, value, known));
        }
        for (String other : known) {
            if (!other.equals(value) && Spelling.folded(other).equals(Spelling.folded(value))) {
                told.add(Diagnostic.warning(
                                "similar-values", "in column ", heading, ", \"", other, "\" is not \"", value)
                        .and("\", so its rows are ", keepsHolders ? "left out" : "kept")
                        .at(new Diagnostic.Place("", 0, heading, "")));
            }
        }
        return new Roster(headings, layout, kept, dropped, told);
    }

    /**
     * Returns this roster with the cells of a column cut at commas too, as in {@code Mon, Tue} or {@code ['Mon', 'Tue']}.
     *
     * @throws RefusedException if there is no such column
     */
    public Roster split(String column) {
        int index = usableColumn(column);
        return with(headings, row -> {
            List<RosterCell> cells = new ArrayList<>(rows.get(row).cells());
            cells.set(index, cells.get(index).split());
            return cells;
        });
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
        return with(
                beside(headings, List.of(heading), List.of()),
                row -> beside(rows.get(row).cells(), List.of(RosterCell.ofList(values.get(row))), List.of()));
    }

    /**
     * Returns this roster with the attributes of another beside its own. A row that the other lacks gets empty cells.
     *
     * @param nameHere turns a name of the other roster into the one that this roster uses
     */
    public Roster withColumnsOf(Roster other, UnaryOperator<String> nameHere) {
        Map<String, List<RosterCell>> byName = new LinkedHashMap<>();
        other.rows.forEach(row -> byName.put(nameHere.apply(row.name()), row.cells()));
        List<RosterCell> empty = Collections.nCopies(other.headings.size(), RosterCell.EMPTY);
        return with(
                beside(headings, other.headings, other.nameColumns()),
                row -> beside(rows.get(row).cells(), byName.getOrDefault(name(row), empty), other.nameColumns()));
    }

    private Roster with(List<String> newHeadings, IntFunction<List<RosterCell>> cellsOf) {
        List<Row> newRows = IntStream.range(0, size())
                .mapToObj(row -> rows.get(row).with(cellsOf.apply(row)))
                .toList();
        return new Roster(newHeadings, layout, newRows, leftOut, notes);
    }

    private static <T> List<T> beside(List<T> left, List<T> right, List<Integer> without) {
        List<T> both = new ArrayList<>(left);
        IntStream.range(0, right.size()).filter(i -> !without.contains(i)).forEach(i -> both.add(right.get(i)));
        return both;
    }

    /** Returns the graph that has a vertex for each row, in their order, and no edges. */
    public Graph toGraph() {
        return toGraph(Graph.builder().build());
    }

    /**
     * Returns the graph that has a vertex for each row, in their order, and the edges of another graph between them.
     *
     * @throws IllegalArgumentException if that graph has a name that the roster never had; the message has the nearest match
     */
    public Graph toGraph(Graph edges) {
        Set<String> skipped = new LinkedHashSet<>(leftOut());
        requireRows(edges, skipped);
        GraphBuilder graph = Graph.builder().keepLoops().keepRepeats();
        rows.forEach(row -> graph.vertex(row.name()));
        edges.forEachEdge((first, second) -> {
            if (!skipped.contains(edges.name(first)) && !skipped.contains(edges.name(second))) {
                graph.addEdge(edges.name(first), edges.name(second));
            }
        });
        return graph.build();
    }

    /** Throws unless every vertex has a row, or is one of those to skip. */
    void requireRows(Graph graph, Set<String> skipped) {
        Set<String> names = rows.stream().map(Row::name).collect(Collectors.toCollection(LinkedHashSet::new));
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = graph.name(v);
            if (!names.contains(name) && !skipped.contains(name)) {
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
                throw new RefusedException(Diagnostic.error("not-in-roster", "the graph has \"", name)
                        .and("\", and the roster has no such name", Spelling.nearest(name, names), hint)
                        .at(new Diagnostic.Place("", 0, "", name)));
            }
        }
    }

    RosterCell cellAt(int row, int column) {
        return rows.get(row).cells().get(column);
    }

    List<Diagnostic> notes() {
        return notes;
    }

    /** The one column with this heading, if none of its cells is an error. */
    int usableColumn(String heading) {
        int column = headings.indexOf(heading);
        Diagnostic.Place place = new Diagnostic.Place("", 0, heading, "");
        if (column < 0) {
            boolean isList = heading.contains(",") && headings.containsAll(List.of(heading.split(" *, *", -1)));
            throw new RefusedException(Diagnostic.error("unknown-column", "the roster has no column \"", heading, "\"")
                    .and(isList ? "; repeat the rule for each column" : instead(heading, headings))
                    .at(place));
        }
        if (column != headings.lastIndexOf(heading)) {
            throw new RefusedException(
                    Diagnostic.error("repeated-heading", "the roster has two columns headed \"", heading, "\"")
                            .at(place));
        }
        for (int row = 0; row < size(); row++) {
            String error = cellAt(row, column).error();
            if (error != null) {
                throw new RefusedException(
                        about(row, column, cell(row, column), Diagnostic.error("error-cell", ": ", error)));
            }
        }
        return column;
    }

    /** The diagnostic, after words that say which cell has this text. */
    Diagnostic about(int row, int column, String text, Diagnostic diagnostic) {
        long line = rows.get(row).line();
        return diagnostic
                .after(" of the roster (", name(row), ") has \"", text, "\" in column ", headings.get(column))
                .after(line > 0 ? "line " + line : "row " + (row + 1))
                .at(new Diagnostic.Place("", line, headings.get(column), name(row)));
    }

    static Diagnostic noSuchValue(Diagnostic start, String heading, String value, Collection<String> known) {
        return start.and("no row has \"", value, "\" in column ", heading, instead(value, known))
                .at(new Diagnostic.Place("", 0, heading, ""));
    }

    /** The end of a message that says what there is in place of a name that was not found. */
    private static String instead(String name, Collection<String> known) {
        String some = known.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "));
        return (known.isEmpty() ? "" : ", only " + some)
                + (known.size() > MOST_SHOWN ? " and more" : "")
                + Spelling.nearest(name, known);
    }

    /** Collects the rows of a roster. */
    public static final class Builder {
        private static final int MOST_SHARED = 10_000;

        /** Most cells repeat a few values, and a large roster would be half such copies. */
        private final Map<String, RosterCell> shared = new LinkedHashMap<>();

        private final List<String> headings;
        private final List<Row> rows = new ArrayList<>();
        private final Set<String> names = new LinkedHashSet<>();
        private Layout layout;

        private Builder(List<String> headings, List<Integer> nameColumns) {
            if (nameColumns.isEmpty()
                    || nameColumns.stream().anyMatch(column -> column < 0 || column >= headings.size())) {
                throw new RefusedException("no-name-column", "a roster needs a column of names");
            }
            this.headings = headings;
            layout = new Layout(nameColumns, ',', false);
        }

        /** Adds a row, with a cell for each heading. Its name must be new, and not empty. */
        public Builder addRow(String... cells) {
            return addRow(0, List.of(cells));
        }

        /** The same, where a cell may also be a number, a collection of values, or null for an empty one. */
        public Builder addRow(@Nullable Object... cells) {
            addRow(0, Arrays.stream(cells).map(Builder::text).toList());
            for (int column = 0; column < cells.length; column++) {
                if (cells[column] instanceof Number number) {
                    amount(column, Decimals.text(number));
                }
            }
            return this;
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
            String name = layout.nameColumns().size() == 1
                    ? cells.get(layout.nameColumns().get(0))
                    : layout.nameColumns().stream()
                            .map(column -> cells.get(column).strip())
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(" "));
            if (name.isEmpty()) {
                throw refusal("no-name", line, "", "a row has no name");
            }
            if (!names.add(name)) {
                throw refusal("repeated-name", line, name, "two rows have the name \"" + name + "\"");
            }
            List<RosterCell> own = new ArrayList<>(cells.size());
            for (String text : cells) {
                boolean shares = !text.equals(name) && (shared.size() < MOST_SHARED || shared.containsKey(text));
                own.add(shares ? shared.computeIfAbsent(text, RosterCell::of) : RosterCell.of(text));
            }
            rows.add(new Row(name, line, own));
            return this;
        }

        /** Gives a cell of the last row the number that it stands for, such as 5 for the text {@code 05 min}. */
        public Builder amount(int column, String number) {
            return change(column, cell -> new RosterCell(cell.text(), cell.values(), number, false, null));
        }

        /** Marks a cell of the last row as having no value. Its text stays. */
        public Builder missing(int column) {
            return change(column, cell -> new RosterCell(cell.text(), List.of(), null, true, null));
        }

        /** Marks a cell of the last row as an error. A rule on its column is refused, with this reason after a colon. */
        public Builder error(int column, String why) {
            return change(column, cell -> new RosterCell(cell.text(), List.of(), null, false, why));
        }

        /** Records how its file was saved. With semicolons between the cells, numbers may have decimal commas. */
        public Builder savedAs(char separator, boolean hasByteOrderMark) {
            layout = new Layout(layout.nameColumns(), separator, hasByteOrderMark);
            return this;
        }

        /** Returns the roster. */
        public Roster build() {
            return new Roster(headings, layout, rows, List.of(), List.of());
        }

        /** A roster that was built before may have the row too, so it is copied. */
        private Builder change(int column, UnaryOperator<RosterCell> change) {
            Row last = rows.get(rows.size() - 1);
            List<RosterCell> cells = new ArrayList<>(last.cells());
            cells.set(column, change.apply(cells.get(column)));
            rows.set(rows.size() - 1, last.with(cells));
            return this;
        }

        private static String text(@Nullable Object cell) {
            if (cell instanceof Collection<?> values) {
                return values.stream().map(Builder::text).collect(Collectors.joining(";"));
            }
            return cell instanceof Number number ? Decimals.text(number) : cell == null ? "" : cell.toString();
        }

        private static RefusedException refusal(String code, long line, String name, String text) {
            return new RefusedException(Diagnostic.error(code, text).at(new Diagnostic.Place("", line, "", name)));
        }
    }
}
