package org.tincture.io.internal.table.evidence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.RowSample;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;

/** The first rows of a table, with what the user and the file's name say about it: all that a layout may go by. */
public final class TableView {
    public static final Set<String> DELIMITED = Set.of("csv", "tsv", "tab");
    private static final Set<String> MISSING =
            Set.of("NA N/A NaN nan None NULL null - #N/A #REF! #VALUE! #NAME? #DIV/0!".split(" ", -1));

    public final Head head;
    public final Hints hints;
    public final String extension;
    /** The id of the format that the user named, or empty. */
    public final String stated;

    public final char delimiter;
    public final boolean whole;
    public final boolean byNetworkx;
    /** How many columns at the left are empty throughout, and are cut from the rows. */
    public final int margin;

    public final List<Row> rows = new ArrayList<>();
    /** Those above the first row, each as one cell. */
    public final List<Row> comments;

    private final boolean numbered;

    public TableView(Head head, RowSample sample, Hints hints, String extension, String stated) {
        this.head = head;
        this.hints = hints;
        this.extension = extension;
        this.stated = stated;
        delimiter = sample.delimiter();
        whole = sample.whole();
        List<String> top = head.lines("", 2);
        byNetworkx = top.size() == 2 && top.get(0).startsWith("#") && top.get(1).startsWith("# GMT ");
        numbered = 2 * count(sample.rows(), row -> Numbers.isDecimal(row.cell(0)))
                > sample.rows().size();
        comments = new ArrayList<>(sample.comments());
        int empty = hints.columns().isEmpty()
                        && hints.groups().isEmpty()
                        && sample.rows().size() > 1
                        && delimiter != Rows.BLANKS
                ? 99
                : 0;
        for (Row row : sample.rows()) {
            empty = Math.min(empty, Math.min(row.leadingEmpty(), row.size() - 1));
        }
        margin = empty;
        for (Row row : sample.rows()) {
            if (!isComment(row)) {
                rows.add(row.from(margin));
            } else if (rows.isEmpty()) {
                comments.add(new Row(row.line(), List.of(String.join(String.valueOf(delimiter), row.cells()))));
            }
        }
    }

    /** Between delimiters "#a,#b" is data, unless the names are numbers or the row has a single cell. */
    public boolean isComment(Row row) {
        return delimiter != Rows.BLANKS
                && row.startsMarked()
                && (row.size() == 1 || (numbered && row.cell(0).length() > 1) || (byNetworkx && row.line() == 1));
    }

    public static boolean isExport(Head head) {
        return head.firstLine("").equals("# tincture edge list");
    }

    /** The id of the one format that the options or the extension leave; empty if they leave several. */
    public String formatCalledFor() {
        if (!hints.groups().isEmpty()) {
            return "groups";
        } else if (!stated.isEmpty() || !hints.columns().isEmpty()) {
            return Set.of("csv", "tsv", "xlsx").contains(stated) ? "" : stated.replace("konect", "edgelist");
        }
        return isExport(head)
                ? "edgelist"
                : extension.equals("stu") ? "groups" : extension.equals("adjlist") ? "adjlist" : "";
    }

    /** Whether the user wants the names as they stand, however odd they look. */
    public boolean isLiteral() {
        return !hints.columns().isEmpty() || stated.equals("edgelist");
    }

    /** The format's id, for a layout that has none of its own. */
    public String plainFormat() {
        boolean numbers = !rows.isEmpty() && Numbers.isDigits(rows.get(0).cell(0));
        boolean tsv = delimiter == '\t' && (!numbers || DELIMITED.contains(extension));
        return tsv ? "tsv" : delimiter == Rows.BLANKS || delimiter == '\t' ? "edgelist" : "csv";
    }

    /** The index of the first row with several cells, or the number of rows. */
    public int firstWide() {
        int index = 0;
        while (index < rows.size() && rows.get(index).size() < 2) {
            index++;
        }
        return index;
    }

    public List<Row> below(int count) {
        return rows.subList(Math.min(count, rows.size()), rows.size());
    }

    /** The first row with several cells, if it may be a header: it says so, or none of its cells comes again. */
    public @Nullable Row strangeRow() {
        int index = firstWide();
        if (index == rows.size() || index > Top.MOST_ROWS || Boolean.FALSE.equals(hints.header())) {
            return null;
        }
        Set<String> cells = new HashSet<>(rows.get(index).cells());
        cells.remove("");
        boolean strange = count(below(index + 1), row -> !Collections.disjoint(cells, row.cells())) == 0;
        return strange || hints.header() != null ? rows.get(index) : null;
    }

    /** Whether a cell is what R, pandas or a spreadsheet writes for no value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    public static <T> int count(Collection<T> items, Predicate<T> test) {
        int count = 0;
        for (T item : items) {
            count += test.test(item) ? 1 : 0;
        }
        return count;
    }

    public static <T> boolean all(Collection<T> items, Predicate<T> test) {
        return count(items, test) == items.size();
    }
}
