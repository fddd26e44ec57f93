package org.tincture.io.internal.assign;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tincture.ColorLists;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.source.Source;

/** Colors in the rows and columns of a two-dimensional family, or all on one line as Sudokus are passed around. */
final class GridParser {
    private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^\\s|]+");
    private static final Pattern RULE = Pattern.compile("[-+=|\\s]*[-=]{3}[-+=|\\s]*");
    private static final int FIRST_LINES = 300;

    private final GridShape shape;
    private final Items items;
    private final Colors colors;

    GridParser(GridShape shape, Items items, Colors colors) {
        this.shape = shape;
        this.items = items;
        this.colors = colors;
    }

    /** The cells of a line; none if it only draws the boxes. A digit or a dot needs no space beside it. */
    private List<String> cells(String line, boolean worksheet) {
        List<String> cells = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); !RULE.matcher(line).matches() && word.find(); ) {
            cells.add(word.group(1) == null ? word.group() : word.group(1).replace("\"\"", "\""));
        }
        if (!worksheet && cells.size() == shape.columns() && cells.stream().allMatch(this::isCell)) {
            return cells;
        } else if (!cells.isEmpty() && (worksheet || line.matches("[^,;\\t]*+[,;\\t].*"))) {
            cells = new ArrayList<>(
                    Arrays.stream(line.split("[,;\\t]", -1)).map(String::strip).toList());
            cells.addAll(Collections.nCopies(worksheet ? Math.max(0, shape.columns() - cells.size()) : 0, ""));
            return cells;
        }
        String joined = String.join("", cells);
        boolean packed =
                (joined.length() == shape.columns() || joined.length() == items.size()) && joined.matches("[0-9._*]+");
        return packed ? List.of(joined.split("", 0)) : cells;
    }

    private boolean isFree(String cell) {
        return cell.matches("[0._*]?") && colors.findExact(cell) <= 0;
    }

    private boolean isCell(String cell) {
        return isFree(cell) || Numbers.isDigits(cell) || colors.findExact(cell) > 0;
    }

    private List<List<String>> firstRows(Head head) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : shape.rows() == 0 || items.width() > 1
                ? List.<String>of()
                : head.text().lines().limit(FIRST_LINES).toList()) {
            List<String> cells = line.startsWith("# ") ? List.of() : cells(line, head.worksheet());
            if (!cells.isEmpty()) {
                rows.add(cells);
            }
        }
        return rows;
    }

    private boolean isRow(List<String> cells) {
        return (cells.size() == shape.columns() || cells.size() == items.size())
                && cells.stream().allMatch(this::isCell);
    }

    /** Rows that are lists as well, of a vertex and its colors, stay lists. */
    boolean holdsPins(Head head, Notes notes) {
        List<List<String>> rows = firstRows(head);
        if (2 * rows.stream().filter(this::isRow).count() <= rows.size()) {
            return false;
        }
        boolean lists = rows.stream().allMatch(row -> items.vertex(row.get(0)) >= 0 || !isRow(row))
                && rows.stream()
                        .filter(this::isRow)
                        .allMatch(row -> row.size() > 1
                                && row.stream().skip(1).allMatch(cell -> cell.isEmpty() || colors.find(cell) > 0))
                && head.lines("#", FIRST_LINES).stream().noneMatch(line -> line.matches("\\d+"));
        if (lists && rows.size() == shape.rows() && rows.stream().allMatch(this::isRow)) {
            notes.add(0, "each row was read as a vertex and its colors; it takes a free cell, . or 0, to mark a grid");
        }
        return !lists;
    }

    /** A table of a vertex and its color has a row for each vertex, where a grid of two columns has half as many. */
    boolean holdsColorings(Head head) {
        List<List<String>> rows = firstRows(head);
        if (rows.isEmpty() || !isRow(rows.get(0)) || head.firstLine("#").split("\\s+", -1).length == items.size()) {
            return false;
        }
        long block =
                head.text().strip().lines().takeWhile(line -> !line.isBlank()).count();
        return rows.get(0).size() > 3
                || rows.get(0).size() == 1
                || block == shape.rows()
                || (block < items.size()
                        && rows.get(0).size() == 3
                        && !head.text().contains(","));
    }

    ColorLists readPins(Source source) throws IOException {
        List<Draft> grids = new ArrayList<>();
        read(source, true, grids::add);
        ColorLists.Builder pins = ColorLists.builder();
        int[] pinned = grids.get(0).assemble();
        IntStream.range(0, pinned.length)
                .filter(item -> pinned[item] > 0)
                .forEach(item -> pins.confine(item, pinned[item]));
        return pins.build();
    }

    /** Among pins a blank line may part the boxes; among colorings it ends a sample. */
    void read(Source source, boolean pins, Consumer<Draft> receiver) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(source.text(), StandardCharsets.UTF_8));
        Draft draft = null;
        long number = 0;
        long samples = 0;
        int item = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            number++;
            List<String> cells = line.startsWith("# ")
                    ? List.of()
                    : cells(line, source.head().worksheet());
            if (!cells.isEmpty() && cells.size() != shape.columns() && (item > 0 || cells.size() != items.size())) {
                throw new BadInput(
                        number,
                        "the row has " + cells.size() + " cells, and the grid " + shape.columns() + " columns",
                        "correct it");
            } else if (!cells.isEmpty() && draft == null) {
                if (pins && samples > 0) {
                    throw new BadInput(number, "a second grid starts here", "keep one grid only");
                }
                draft = new Draft(items, colors, ++samples, number);
            }
            for (int i = 0; draft != null && i < cells.size(); i++) {
                give(draft, item++, cells.get(i), number, pins);
            }
            if (draft != null && (item == items.size() || (!pins && line.isBlank()))) {
                receiver.accept(draft);
                draft = null;
                item = 0;
            }
        }
        if (pins && (draft != null || samples == 0)) {
            throw new BadInput(
                    number,
                    "the file has " + item / shape.columns() + " rows, and the grid " + shape.rows(),
                    "write every row, with . or 0 for a free cell");
        } else if (draft != null) {
            receiver.accept(draft);
        }
    }

    private void give(Draft draft, int item, String cell, long line, boolean pins) throws BadInput {
        int color = colors.findExact(cell);
        if (isFree(cell)) {
            return;
        } else if (pins && color == Colors.OUTSIDE) {
            throw new BadInput(
                    line, items.describe(item) + " has " + colors.describeOutside(cell), "correct it, or add colors");
        }
        draft.give(item, color, cell, line);
    }
}
