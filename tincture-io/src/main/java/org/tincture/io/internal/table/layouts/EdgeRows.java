package org.tincture.io.internal.table.layouts;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.rows.PlainPairs;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** Holds each row of a table of edges to the roles that its first rows gave the columns. */
final class EdgeRows {
    private static final Pattern TWO_NAMES = Pattern.compile("\\d+[\\h,;|]+\\d+(\\h.*)?|[^\\h]+[\\t;|\\xa0][^\\h]+");

    final int width;

    private final TableLayout layout;
    private final TableView table;
    private final @Nullable Row header;

    private final int source;
    private final int target;
    private final boolean numeric;
    /** The further columns that must hold numbers or dates. The others may hold any text. */
    private final BitSet measures = new BitSet();

    EdgeRows(TableLayout layout, EdgeColumns columns, Columns body, @Nullable Row header) {
        this.layout = layout;
        this.header = header;
        table = layout.table;
        source = columns.source;
        target = columns.target;
        width = Math.max(Math.max(source, target) + 1, Math.max(body.width, header == null ? 0 : header.size()));
        for (int column = 0; column < width && table.hints.columns().isEmpty(); column++) {
            measures.set(column, column != source && column != target && !columns.isFree(column));
        }
        numeric = !body.rows.isEmpty() && TableView.count(body.rows, this::hasNumbers) >= 0.9 * body.rows.size();
    }

    /** From this column on, a word may start a comment, or networkx's dictionary of attributes. */
    static Row withoutAnnotation(Row row, int from, char delimiter) {
        for (int size = from; size < row.size(); size++) {
            String word = row.cell(size);
            boolean comment = word.startsWith("#") || word.startsWith("%") || word.startsWith("//");
            if (word.startsWith("{") || (comment && delimiter == Rows.BLANKS)) {
                return new Row(row.line(), row.cells().subList(0, size), row.startsQuoted());
            }
        }
        return row;
    }

    /** A row of units has a dash for each column of names, and so has the rule below a header in Markdown. */
    static boolean isFiller(Row row, @Nullable Row header) {
        return header != null
                && row.line() == header.line() + 1
                && row.cell(0).contains("-")
                && row.cell(0).matches(":?-+:?")
                && row.cell(1).matches(":?-+:?");
    }

    private boolean hasNumbers(Row row) {
        return Numbers.isDigits(row.cell(source)) && Numbers.isDigits(row.cell(target));
    }

    void take(Row whole, EdgeTally tally) throws BadInput {
        Row row = withoutAnnotation(whole, Math.max(source, target) + 1, table.delimiter);
        boolean numbers = hasNumbers(row);
        String other = numbers ? "" : otherRole(row);
        if (!other.isEmpty()) {
            layout.noteOnce(other, row, "skipped " + row.quoted() + " as " + other);
            return;
        }
        for (int column = 0; column < row.size() && table.hints.columns().isEmpty(); column++) {
            if (column >= width || measures.get(column)) {
                checkFurtherCell(row, column, numbers);
            }
        }
        String first = row.cell(source);
        String second = row.cell(target);
        if (row.size() == 1
                && !row.startsQuoted()
                && table.hints.delimiter() == null
                && (TWO_NAMES.matcher(first).matches() || (table.delimiter == Rows.BLANKS && first.contains(",")))) {
            throw new BadInput(
                    row.line(),
                    row.quoted() + " looks like two names with another separator than the other rows have",
                    "use one separator throughout, quote the name, or name the --delimiter");
        } else if (numeric
                && table.rows.size() > 9
                && !Numbers.isDigits(first + second)
                && !(first + second).isEmpty()) {
            layout.noteOnce(
                    "word",
                    row,
                    Notes.quote(Numbers.isDigits(first) || first.isEmpty() ? second : first)
                            + " was read as a name, among names that are whole numbers");
        }
        tally.add(first, second);
    }

    /** What a row below the top is, if it is no data. Headers come again where files were joined. */
    private String otherRole(Row row) {
        if (header != null
                && row.cell(source).replace("\ufeff", "").equals(header.cell(source))
                && row.cell(target).equals(header.cell(target))) {
            return "a repeat of the header";
        }
        boolean noEdge = numeric || (row.size() > 1 && row.cell(target).isEmpty());
        return noEdge && Headings.isTotal(row.cell(0)) && layout.sink.indexOf(row.cell(0)) < 0
                ? "a row of totals"
                : isFiller(row, header) ? "a row of units" : "";
    }

    private void checkFurtherCell(Row row, int column, boolean numbers) throws BadInput {
        String cell = row.cell(column);
        if (!numbers && !Numbers.isMeasure(cell)) {
            throw TableLayout.tooManyNames(
                    row, layout.sink.indexOf(cell) >= 0 ? "" : ", or pick the ends with " + layout.flag());
        } else if (column >= width && numbers && Numbers.isDigits(cell)) {
            throw new BadInput(
                    row.line(),
                    row.quoted() + " has more numbers than the rows above, so the table changes its shape",
                    "correct it; if they are weights, skip them with " + layout.flag());
        } else if (column >= width) {
            layout.noteOnce(
                    "wide row",
                    row,
                    "this row has more fields than the first; its ends were read as by " + layout.flag());
        }
    }

    /** The rows for which {@link #take} would do no more than tally the two names. */
    PlainPairs plainPairs(EdgeTally tally) {
        String heading = header == null ? "" : header.cell(source);
        return new PlainPairs(table.delimiter, width, source, target, measures, numeric, heading, tally);
    }
}
