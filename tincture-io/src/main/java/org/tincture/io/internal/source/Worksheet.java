package org.tincture.io.internal.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Text;
import org.tincture.io.internal.source.TypedRow.Cell;

/** The cells of one sheet. They are kept in memory, because the file says only after them which ones are merged. */
final class Worksheet {
    private static final int LAST_COLUMN = 16_383;

    private final Workbook workbook;
    private final Zip zip;
    /** Says which sheet was guessed. */
    final @Nullable Message note;

    private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
    private final BitSet usedColumns = new BitSet();
    private final BitSet calculatedColumns = new BitSet();
    private final List<Address> zeroFormulas = new ArrayList<>();
    private long size;

    /** Rows count from 1, and columns from 0. */
    private record Address(int row, int column) {
        static Address of(String reference) throws BadInput {
            int column = 0;
            int at = 0;
            for (; at < Math.min(reference.length(), 3) && Character.isLetter(reference.charAt(at)); at++) {
                column = 26 * column + Character.digit(reference.charAt(at), 36) - 9;
            }
            return of(Numbers.natural(reference.substring(at)), column - 1, reference);
        }

        static Address of(long row, int column, String reference) throws BadInput {
            if (row < 1 || row >= Integer.MAX_VALUE || column < 0 || column > LAST_COLUMN) {
                throw new BadInput(
                        0, "damaged", "a sheet has no place " + Notes.quote(reference), "save the workbook again");
            }
            return new Address((int) row, column);
        }

        @Override
        public String toString() {
            return Text.columnLetters(column) + row;
        }
    }

    Worksheet(Workbook workbook, Zip zip, @Nullable Message note) {
        this.workbook = workbook;
        this.zip = zip;
        this.note = note;
    }

    void read(XmlWalker xml) throws IOException {
        List<String> merged = new ArrayList<>();
        while (xml.nextChild()) {
            if (xml.is("sheetData")) {
                readRows(xml);
            } else {
                xml.forEach("mergeCell", range -> {
                    merged.add(range.required("ref").replace("$", ""));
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
            int colon = range.indexOf(':');
            if (colon > 0) {
                spread(Address.of(range.substring(0, colon)), Address.of(range.substring(colon + 1)));
            }
        }
    }

    /** A row or a cell that does not say where it stands follows the one before. */
    private void readRows(XmlWalker xml) throws IOException {
        int row = 0;
        while (xml.nextChild()) {
            String number = Objects.requireNonNullElse(xml.attribute("r"), Integer.toString(row + 1));
            row = Address.of(Numbers.natural(number), 0, number).row();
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
        return cell != null
                ? cell
                : new Cell(
                        TypedRow.Type.ERROR, "the cell " + address + " holds the invalid value " + Notes.quote(value));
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
        List<Cell> top = rows.getOrDefault(first.row(), List.of());
        if (first.column() >= top.size() || last.row() < first.row()) {
            return;
        }
        Cell value = top.get(first.column());
        grow(top.size());
        boolean alone = Collections.frequency(top, Cell.EMPTY) == top.size() - 1;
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

    /** Says which sheet was guessed. */
    void addNotes(Notes notes) {
        if (note != null) {
            notes.add(0, "sheet-guessed", note);
        }
    }

    List<TypedRow> rows() {
        return rows.entrySet().stream()
                .map(row -> new TypedRow(row.getKey(), row.getValue()))
                .toList();
    }
}
