package org.tincture.io.internal.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.Message;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.source.TypedRow.Cell;

/** The cells of one sheet. They are kept in memory, because the file says only after them which ones are merged. */
final class Worksheet {
    /** What a row and a cell take in memory, beside a text that the workbook does not share. */
    private static final int BYTES_PER_ROW = 130;

    private static final int BYTES_PER_CELL = 30;
    static final int BYTES_PER_TEXT = 45;
    private static final int MOST_LISTED = 10;

    private final Workbook workbook;
    private final Zip zip;
    private final boolean guessed;
    private final HeapBudget budget;
    private final List<Diagnostic> notes = new ArrayList<>();
    private final Map<Integer, TypedRow.Purpose> purposes = new LinkedHashMap<>();
    private final List<Integer> hiddenRows = new ArrayList<>();

    /** For each number that has a unit, the first. */
    private final Map<String, String> unitOfNumber = new LinkedHashMap<>();

    private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
    private final BitSet usedColumns = new BitSet();
    private final BitSet calculatedColumns = new BitSet();
    private final List<Address> zeroFormulas = new ArrayList<>();
    private long size;

    /** The guess says that the first of several sheets was taken. */
    Worksheet(Workbook workbook, Zip zip, HeapBudget budget, @Nullable Message guess) {
        this.workbook = workbook;
        this.zip = zip;
        this.budget = budget;
        guessed = guess != null;
        if (guess != null) {
            note(0, "sheet-guessed", guess);
        }
    }

    void read(XmlWalker xml) throws IOException {
        List<String> merged = new ArrayList<>();
        while (xml.nextChild()) {
            if (xml.is("sheetData")) {
                readRows(xml);
            } else {
                xml.forEach("mergeCell", range -> {
                    merged.add(range.required("ref"));
                    range.skip();
                });
            }
        }
        // XlsxWriter saves 0 for a formula unless it is told the value. Other values in the column show that it was.
        for (Address address : zeroFormulas) {
            if (!calculatedColumns.get(address.column())) {
                put(address, neverCalculated(address));
            }
        }
        for (String range : merged) {
            List<Address> corners = Address.corners(range);
            if (!corners.isEmpty()) {
                spread(corners.get(0), corners.get(1));
            }
        }
        noteHiddenRows();
    }

    /** Marks the last row of a table that the workbook defines as its totals, unless more stands beside it. */
    void markTotals(Address first, Address last) {
        List<Cell> cells = rows.getOrDefault(last.row(), List.of());
        if (cells.size() <= last.column() + 1
                && Collections.frequency(cells.subList(0, Math.min(first.column(), cells.size())), Cell.EMPTY)
                        == first.column()) {
            purposes.put(last.row(), TypedRow.Purpose.TOTALS);
        } else if (!cells.isEmpty()) {
            note(
                    last.row(),
                    "totals-kept",
                    "the totals of the table " + first + ":" + last
                            + " share this row with other cells, and were read as data; to leave them out, turn off the table's total row");
        }
    }

    private void noteHiddenRows() {
        hiddenRows.removeIf(row -> !rows.containsKey(row));
        if (!hiddenRows.isEmpty()) {
            int more = hiddenRows.size() - MOST_LISTED;
            String listed =
                    hiddenRows.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                            + (more > 0 ? " and " + more + " more" : "");
            note(
                    hiddenRows.get(0),
                    "hidden-rows",
                    "rows that are hidden or filtered out were read like the others: " + listed
                            + "; to leave them out, copy the others to a new sheet");
        }
    }

    /** Gives one note with a code. */
    private void note(long row, String code, Object text) {
        if (notes.stream().noneMatch(note -> note.code().equals(code))) {
            notes.add(Diagnostic.note(code, text).at(Diagnostic.Place.in("", row)));
        }
    }

    /** A row or a cell that does not say where it stands follows the one before. */
    private void readRows(XmlWalker xml) throws IOException {
        int row = 0;
        while (xml.nextChild()) {
            String number = Objects.requireNonNullElse(xml.attribute("r"), Integer.toString(row + 1));
            row = Address.of(Numbers.natural(number), 0, number).row();
            if (Workbook.isSet(xml, "hidden")) {
                hiddenRows.add(row);
            }

            int column = 0;
            while (xml.nextChild()) {
                if (xml.is("c")) {
                    String reference = xml.attribute("r");
                    Address address = reference == null ? Address.of(row, column, "XFE" + row) : Address.of(reference);
                    put(address, readCell(xml, address));
                    column = address.column() + 1;
                } else {
                    xml.skip();
                }
            }
        }
    }

    private Cell readCell(XmlWalker xml, Address address) throws IOException {
        String type = Objects.toString(xml.attribute("t"), "n");
        NumberFormat format = workbook.style(Numbers.natural(Objects.toString(xml.attribute("s"), "0")));
        boolean formula = false;
        String value = null;
        while (xml.nextChild()) {
            if (xml.is("is")) {
                value = Workbook.richText(xml);
                type = "inlineStr";
            } else if (xml.is("v")) {
                String saved = Workbook.unescape(xml.text());
                value = value == null ? saved : value;
            } else {
                formula |= xml.is("f");
                xml.skip();
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value == null || (value.isBlank() && !isText)) {
            return formula ? neverCalculated(address) : Cell.EMPTY;
        }
        value = value.strip();
        if (formula && workbook.asksToBeCalculated()) {
            if (value.equals("0") && type.equals("n")) {
                zeroFormulas.add(address);
            } else {
                calculatedColumns.set(address.column());
            }
        }
        Cell cell = switch (type) {
            case "str", "inlineStr" -> text(value);
            case "s" -> text(workbook.sharedString(Numbers.natural(value)));
            case "b" -> text(value.equals("0") || value.equalsIgnoreCase("false") ? "FALSE" : "TRUE");
            case "e" -> new Cell(TypedRow.Type.ERROR, "the cell " + address + " holds the error " + Notes.quote(value));
            case "d" -> NumberFormat.isoDate(value);
            default -> format.apply(value);
        };
        if (cell != null
                && cell.type() == TypedRow.Type.NUMBER
                && !format.unit().isEmpty()) {
            compareUnits(cell.text(), format.unit(), address);
        }
        budget.spend(
                BYTES_PER_CELL
                        + (type.equals("s") ? 0 : BYTES_PER_TEXT + value.length())
                        + (rows.containsKey(address.row()) ? 0 : BYTES_PER_ROW),
                address.row());
        return cell != null
                ? cell
                : new Cell(
                        TypedRow.Type.ERROR, "the cell " + address + " holds the invalid value " + Notes.quote(value));
    }

    /** Rooms 1a and 1b may be the number 1 in two formats. */
    private void compareUnits(String number, String unit, Address address) {
        String other = unitOfNumber.putIfAbsent(number, unit);
        if (other != null && !other.equals(unit)) {
            note(
                    address.row(),
                    "formats-ignored",
                    Notes.quote(number + " " + other) + " and " + Notes.quote(number + " " + unit)
                            + " were both read as " + number
                            + ", as the letters are only their format; if they are names, type them as text");
        }
    }

    private static @Nullable Cell text(@Nullable String text) {
        return text == null ? null : text.isBlank() ? Cell.EMPTY : new Cell(TypedRow.Type.TEXT, text.strip());
    }

    private static Cell neverCalculated(Address address) {
        return new Cell(TypedRow.Type.ERROR, "the formula in " + address + " has no saved value");
    }

    private void put(Address address, Cell cell) throws BadInput {
        if (cell.type() != TypedRow.Type.EMPTY) {
            List<Cell> row = rows.computeIfAbsent(address.row(), number -> new ArrayList<>(2));
            // One shared string in many cells, or a cell far to the right, is large without being so in the file.
            grow(cell.text().length() + Math.max(0, address.column() - row.size()));
            while (row.size() <= address.column()) {
                row.add(Cell.EMPTY);
            }
            row.set(address.column(), cell);
            usedColumns.set(address.column());
        }
    }

    private void grow(long bytes) throws BadInput {
        size += bytes;
        zip.checkExpansion(size);
    }

    /**
     * Gives a merged cell's value to the cells that it covers. Merging that only makes room says nothing about the
     * table, so rows and columns that hold nothing else stay empty, and a title that is alone in its row stays one cell.
     */
    private void spread(Address first, Address last) throws BadInput {
        if (last.row() < first.row()) {
            return;
        }
        clearCovered(first, last);
        List<Cell> top = rows.getOrDefault(first.row(), List.of());
        if (first.column() >= top.size()) {
            return;
        }
        Cell value = top.get(first.column());
        grow(top.size());
        boolean alone = Collections.frequency(top, Cell.EMPTY) == top.size() - 1;
        int nextUsed = usedColumns.nextSetBit(first.column() + 1);
        if (alone && nextUsed >= 0 && nextUsed <= last.column()) {
            purposes.put(first.row(), TypedRow.Purpose.BANNER);
        }
        int lastColumn = alone ? first.column() : last.column();
        for (Map.Entry<Integer, List<Cell>> row :
                rows.subMap(first.row(), true, last.row(), true).entrySet()) {
            List<Cell> cells = row.getValue();
            grow(1 + Math.max(0, lastColumn - first.column()));
            for (int column = first.column(); column <= lastColumn; column++) {
                if (usedColumns.get(column)
                        && (column >= cells.size() || cells.get(column).type() == TypedRow.Type.EMPTY)) {
                    put(new Address(row.getKey(), column), value);
                }
            }
        }
    }

    /** A spreadsheet may keep the values that a merge covers, but nobody sees them. */
    private void clearCovered(Address first, Address last) throws BadInput {
        List<Cell> top = rows.getOrDefault(first.row(), List.of());
        Cell shown = first.column() < top.size() ? top.get(first.column()) : Cell.EMPTY;
        for (Map.Entry<Integer, List<Cell>> row :
                rows.subMap(first.row(), true, last.row(), true).entrySet()) {
            List<Cell> cells = row.getValue();
            int end = Math.min(cells.size(), last.column() + 1);
            grow(1 + Math.max(0, end - first.column()));
            for (int column = first.column(); column < end; column++) {
                Cell kept = cells.get(column);
                if (kept.type() != TypedRow.Type.EMPTY && !kept.equals(shown)) {
                    note(
                            row.getKey(),
                            "covered-value",
                            "the merged cells " + first + ":" + last + " cover the value " + Notes.quote(kept.text())
                                    + ", and were read as what they show; to use such values, unmerge the cells");
                    cells.set(column, Cell.EMPTY);
                }
            }
            while (!cells.isEmpty() && cells.get(cells.size() - 1).type() == TypedRow.Type.EMPTY) {
                cells.remove(cells.size() - 1);
            }
        }
    }

    boolean wasGuessed() {
        return guessed;
    }

    List<Diagnostic> notes() {
        return notes;
    }

    List<TypedRow> rows() {
        return rows.entrySet().stream()
                .filter(row -> !row.getValue().isEmpty())
                .map(row -> new TypedRow(
                        row.getKey(), row.getValue(), purposes.getOrDefault(row.getKey(), TypedRow.Purpose.DATA)))
                .toList();
    }
}
