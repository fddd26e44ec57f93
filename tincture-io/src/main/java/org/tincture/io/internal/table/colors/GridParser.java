package org.tincture.io.internal.table.colors;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.most;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.ColorLists;
import org.tincture.Graph;
import org.tincture.RefusedException;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Text;
import org.tincture.io.internal.source.TypedRow;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Row;

/** Colors in the rows and columns of a two-dimensional family, or all on one line as Sudokus are passed around. */
public final class GridParser {
    private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^\\s|]+");
    private static final Pattern RULE = Pattern.compile("[-+=|\\s]*[-=]{3}[-+=|\\s]*");

    private final InputTable table;
    private final Items items;
    private final Colors colors;
    private final int height;
    private final int width;
    private final List<List<String>> firstRows;

    private @Nullable Draft draft;
    private long samples;
    private int item;

    GridParser(InputTable table, Items items, Colors colors, int rowsOfGrid) {
        this.table = table;
        this.items = items;
        this.colors = colors;
        height = items.width() > 1 ? 0 : rowsOfGrid;
        width = height == 0 ? 0 : items.size() / height;
        Stream<List<String>> rows = table.isTyped()
                ? table.rows.stream().map(this::cells)
                : Text.lines(table.head.text()).map(this::cells);
        firstRows = rows.limit(height == 0 ? 0 : InputTable.SAMPLE_ROWS)
                .filter(cells -> !cells.isEmpty())
                .toList();
    }

    public static int checkedRows(int rows, int columns, Graph graph) {
        if (rows < 1 || (long) rows * columns != graph.vertexCount()) {
            throw new RefusedException(
                    "grid-size",
                    "a grid of " + rows + " by " + columns + " does not hold " + graph.vertexCount() + " vertices");
        }
        return rows;
    }

    private List<String> cells(Row row) {
        int size = row.size() == 1 && row.cell(0).startsWith("# ") ? 0 : Math.max(row.size(), width);
        return IntStream.range(0, size)
                .mapToObj(column -> row.cell(column).strip())
                .toList();
    }

    /** The cells of a line; none if it only draws the boxes. A digit or a dot needs no space beside it. */
    private List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        boolean drawing = line.startsWith("# ") || RULE.matcher(line).matches();
        for (Matcher word = WORD.matcher(line); !drawing && word.find(); ) {
            cells.add(word.group(1) == null ? word.group() : word.group(1).replace("\"\"", "\""));
        }
        if (cells.size() == width && all(cells, this::isCell)) {
            return cells;
        } else if (!cells.isEmpty() && line.matches("[^,;\\t]*+[,;\\t].*")) {
            return Arrays.stream(line.split("[,;\\t]", -1)).map(String::strip).toList();
        }
        String joined = String.join("", cells);
        boolean packed = (joined.length() == width || joined.length() == items.size()) && joined.matches("[0-9._*]+");
        return packed ? List.of(joined.split("", 0)) : cells;
    }

    private boolean isFree(String cell) {
        return cell.matches("[0._*]?") && colors.findExact(cell) <= 0;
    }

    private boolean isCell(String cell) {
        return isFree(cell) || Numbers.isDigits(cell) || colors.findExact(cell) > 0;
    }

    private boolean isRow(List<String> cells) {
        return (cells.size() == width || cells.size() == items.size()) && all(cells, this::isCell);
    }

    /** Rows that are lists as well, of a vertex and its colors, stay lists. */
    boolean holdsPins(Notes notes) {
        if (!most(firstRows, this::isRow)) {
            return false;
        }
        Predicate<String> listed = cell -> cell.isEmpty() || colors.find(cell) > 0;
        Predicate<List<String>> list =
                row -> items.has(row.get(0)) && row.size() > 1 && all(row.subList(1, row.size()), listed);
        boolean packed = any(table.rows, row -> row.fields() == 1 && Numbers.isDigits(row.cell(0)));
        boolean lists = !packed && all(firstRows, row -> !isRow(row) || list.test(row));
        if (lists && firstRows.size() == height && all(firstRows, this::isRow)) {
            notes.add(
                    0,
                    "read-as-lists",
                    "each row was read as a vertex and its colors; it takes a free cell, . or 0, to mark a grid");
        }
        return !lists;
    }

    /** A table of a vertex and its color has a row for each vertex, where a grid of two columns has half as many. */
    boolean holdsColorings() {
        if (firstRows.isEmpty()
                || !isRow(firstRows.get(0))
                || table.head.firstLine("#").split("\\s+", -1).length == items.size()) {
            return false;
        }
        int block = 1;
        while (block < table.rows.size()
                && table.rows.get(block).line() == table.rows.get(block - 1).line() + 1) {
            block++;
        }
        int size = firstRows.get(0).size();
        return size > 3
                || size == 1
                || block == height
                || (block < items.size() && size == 3 && !table.head.text().contains(","));
    }

    ColorLists readPins() throws IOException {
        List<Draft> grids = new ArrayList<>();
        read(true, grids::add);
        ColorLists.Builder pins = ColorLists.builder();
        int[] pinned = grids.get(0).assemble();
        IntStream.range(0, pinned.length).filter(v -> pinned[v] > 0).forEach(v -> pins.confine(v, pinned[v]));
        return pins.build();
    }

    /** Among pins a blank line may separate the boxes; among colorings it ends a sample. */
    void read(boolean pins, Consumer<Draft> receiver) throws IOException {
        long number = 0;
        for (TypedRow row : table.sheet) {
            endSample(!pins && row.line() > number + 1, receiver);
            number = row.line();
            take(cells(Row.of(row)), number, pins, receiver);
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(table.source.text(), StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            take(cells(line), ++number, pins, receiver);
            endSample(!pins && line.isBlank(), receiver);
        }
        if (pins && (draft != null || samples == 0)) {
            throw new BadInput(
                    number,
                    "grid-size",
                    "the file has " + item / width + " rows, and the grid " + height,
                    "write every row, with . or 0 for a free cell");
        }
        endSample(true, receiver);
    }

    private void take(List<String> cells, long line, boolean pins, Consumer<Draft> receiver) throws BadInput {
        if (cells.isEmpty()) {
            return;
        } else if (cells.size() != width && (item > 0 || cells.size() != items.size())) {
            throw new BadInput(
                    line,
                    "grid-size",
                    "the row has " + cells.size() + " cells, and the grid " + width + " columns",
                    "correct it");
        } else if (draft == null && pins && samples > 0) {
            throw new BadInput(line, "second-grid", "a second grid starts here", "keep one grid only");
        }
        draft = draft == null ? new Draft(items, colors, ++samples, line) : draft;
        for (String cell : cells) {
            int color = colors.findExact(cell);
            if (!isFree(cell)) {
                draft.give(item, pins ? colors.require(color, cell, items.describe(item), line) : color, cell, line);
            }
            item++;
        }
        endSample(item == items.size(), receiver);
    }

    private void endSample(boolean ends, Consumer<Draft> receiver) {
        if (ends && draft != null) {
            receiver.accept(draft);
            draft = null;
            item = 0;
        }
    }
}
