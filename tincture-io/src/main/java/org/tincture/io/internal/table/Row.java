package org.tincture.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.TypedRow;

/**
 * A row of a table, without the empty cells at its end.
 *
 * @param start how the row starts; a comment has its whole text in one cell
 * @param fields how many cells were written, the empty ones at the end included
 * @param typed what the file says about its cells beyond their text; it has none of most rows of text
 */
public record Row(long line, List<String> cells, Start start, int fields, TypedRow typed) {
    /** Stands for the types of a row that is only text. */
    static final TypedRow UNTYPED = new TypedRow(0, List.of());

    public enum Start {
        PLAIN,
        QUOTED,
        COMMENT
    }

    public Row(long line, List<String> cells) {
        this(line, cells, Start.PLAIN, cells.size(), UNTYPED);
    }

    /** An error stands in its cell as #N/A, which no proposer takes for a heading or a number. */
    public static Row of(TypedRow typed) {
        List<String> cells = new ArrayList<>();

        for (TypedRow.Cell cell : typed.cells()) {

            cells.add(cell.type() == TypedRow.Type.ERROR ? "#N/A" : cell.text());
        }
        return new Row(typed.line(), cells, Start.PLAIN, Integer.MAX_VALUE, typed);
    }

    /** By the file's own columns, why a worksheet's cell has no value. */
    Map<Integer, String> errors() {
        Map<Integer, String> errors = Map.of();
        for (int column = 0; column < typed.cells().size(); column++) {
            if (typedCell(column).type() == TypedRow.Type.ERROR) {
                errors = errors.isEmpty() ? new TreeMap<>() : errors;
                errors.put(column, typedCell(column).text());
            }
        }
        return errors;
    }

    /** The cell in this column of the file, if it has a type. */
    TypedRow.Cell typedCell(int column) {
        return column < typed.cells().size() ? typed.cells().get(column) : TypedRow.Cell.EMPTY;
    }

    public int size() {
        return cells.size();
    }

    /** A cell, which is empty past the end of the row. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public String last() {
        return cell(size() - 1);
    }

    /** The column with this heading, or -1. An exact match comes before one in another letter case. */
    public int find(String heading) {
        int column = cells.indexOf(heading);
        for (int i = 0; column < 0 && i < size(); i++) {
            column = cell(i).equalsIgnoreCase(heading) || cell(i).equalsIgnoreCase("#" + heading) ? i : -1;
        }
        return column;
    }

    /** The cells from this column on. */
    public List<String> from(int column) {
        return cells.subList(Math.min(column, size()), size());
    }

    /** The row with these cells, less the empty ones at their end. */
    public Row with(List<String> others) {
        int size = others.size();
        while (size > 0 && others.get(size - 1).isEmpty()) {
            size--;
        }
        return new Row(line, others.subList(0, size), start, fields, typed);
    }

    /** The row after so many empty cells, as for a header that leaves out the corner. */
    public Row indented(int count) {
        return with(Stream.concat(Collections.nCopies(count, "").stream(), cells.stream())
                .toList());
    }

    /** How many cells at the start are empty. */
    public int leadingEmpty() {
        int count = 0;
        while (count < size() && cells.get(count).isEmpty()) {
            count++;
        }
        return count;
    }

    public boolean startsQuoted() {
        return start == Start.QUOTED;
    }

    /** Whether the row starts as a comment does. */
    public boolean startsMarked() {
        return !startsQuoted() && (cell(0).startsWith("#") || cell(0).startsWith("%"));
    }

    public String text() {
        return String.join(" ", cells);
    }

    /** The row, fit to stand in a message. */
    public String quoted() {
        return Notes.quote(text());
    }

    /** A fault at this row's line. */
    public BadInput error(String code, Object problem, Object... wayOut) {
        return new BadInput(line, code, problem, wayOut);
    }

    /** A fault whose message starts with the row. */
    public BadInput fault(String code, String problem, Object... wayOut) {
        return error(code, quoted() + " " + problem, wayOut);
    }
}
