package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.most;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.source.TypedRow;
import org.tincture.io.internal.table.Plan.Role;

/** Carries out a plan. No other code skips a row or a cell of a table, and the {@link Audit} hears of each. */
public final class Executor {
    private static final int MOST_COMMENTS = 100_000;
    static final String QUOTE = "a name that starts with # or % needs quotes";

    private final Plan plan;
    private final InputTable table;
    private final Handler handler;
    private final Notes notes;
    private final Audit audit;
    private final boolean literal;
    /** The first cells of the comments, with their lines. */
    private final Map<String, Long> commented = new LinkedHashMap<>();

    private final BitSet widths = new BitSet();
    private boolean markedNames;
    /** The line of the last row of data. */
    private long previous;

    /** Makes a graph, a roster, lists or colorings of the cells that a plan uses. It may refuse a row, but not drop it. */
    public interface Handler {
        void take(Row row) throws IOException;

        /** Whether this is the name of a vertex, as far as is known. */
        boolean isName(String cell);

        /** Whether all names are known before the first row. */
        default boolean knowsAllNames() {
            return false;
        }

        /** Whether the words of a comment are part of the layout, and have been dealt with. */
        default boolean takeComment(Row words) throws IOException {
            return false;
        }

        /** Why a row below the header is no data, for a reason that only this kind of table has. */
        default @Nullable SkipReason reasonToSkip(Row row, boolean belowGap) {
            return null;
        }

        /** Whether a cell with this role must have a value, and not an error. */
        default boolean needsValue(Role role) {
            return role.isUsed();
        }

        /** The header has come again, as it does where files were joined. */
        default void restart() {}

        /** Which rows need no look beyond their two names, and who takes those; null if all go to {@link #take}. */
        default PlainRows.@Nullable Shape plainRows() {
            return null;
        }

        /** Checks what only the whole table shows. The last line has content only if the final line end is missing. */
        default void finish(long lastLine) throws IOException {}
    }

    private Executor(Plan plan, Handler handler, Notes notes) {
        this.plan = plan;
        this.handler = handler;
        this.notes = notes;
        table = plan.table();
        audit = new Audit(plan);
        literal = InputTable.isExport(table.head);
        previous = plan.top();
        for (Row row : table.rows) {
            widths.set(row.size());
            markedNames |= row.cell(0).startsWith("#") || row.cell(1).startsWith("#");
        }
    }

    /** Reads the whole table. */
    public static void run(Plan plan, Handler handler, Notes notes) throws IOException {
        plan.guesses().forEach(notes::add);
        Executor executor = new Executor(plan, handler, notes);
        for (TypedRow typed : plan.table().sheet) {
            executor.sort(Row.of(typed));
        }
        executor.finish(plan.table().isTyped() ? 0 : executor.readText());
    }

    /** Reads the first rows alone, to see whether the plan can be advised. */
    public static void tryOut(Plan plan, Handler handler) throws IOException {
        Executor executor = new Executor(plan, handler, new Notes(""));
        for (Row row : plan.table().rows) {
            executor.take(row);
        }
        executor.audit.refuseLostNames(handler);
    }

    private long readText() throws IOException {
        boolean fast = !table.whole && table.margin == 0 && table.remarks == Integer.MAX_VALUE;
        PlainRows plain = new PlainRows(table.source.text(), fast ? handler.plainRows() : null);
        Cursor in = new Cursor(plain);
        RowSplitter rows = new RowSplitter(in, table.delimiter, table.kind);
        long lastSampled =
                table.rows.isEmpty() ? 0 : table.rows.get(table.rows.size() - 1).line();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            sort(row);
            // Below a lone cell, which may be a title, a second table may start.
            if (fast && row.line() >= lastSampled && row.size() > 1 && plain.handOver(in)) {
                previous = in.line() - 1;
            }
        }
        return in.line();
    }

    private void finish(long lastLine) throws IOException {
        for (Map.Entry<String, Long> first : commented.entrySet()) {
            if (handler.isName(first.getKey())) {
                throw new BadInput(
                        first.getValue(),
                        "name-starts-comment",
                        "the vertex " + Notes.quote(first.getKey()) + " starts a comment",
                        QUOTE);
            }
        }
        handler.finish(lastLine);
        audit.refuseLostNames(handler);
        audit.report(notes);
    }

    /** Takes a row as the file has it. */
    private void sort(Row row) throws IOException {
        if (row.typed().purpose() == TypedRow.Purpose.TOTALS) {
            audit.skipRow(table.tidied(row), SkipReason.TOTALS);
            return;
        } else if (row.start() == Row.Start.COMMENT) {
            comment(row.with(List.of(row.cell(0).split(table.hasBlanks() ? "\\s+" : "\\Q" + table.delimiter, -1))));
            return;
        } else if (handler.knowsAllNames() ? isUnknownAndMarked(row) : table.looksLikeComment(row)) {
            comment(row);
            return;
        } else if (row.leadingEmpty() < table.margin) {
            throw row.fault("row-out-of-line", "starts left of the rows above it", "move or delete it");
        }
        Row whole = table.tidied(row);
        for (int column = table.remarks; column < whole.size(); column++) {
            audit.skipCell(whole, column);
        }
        Row own = table.withoutRemarks(whole);
        for (Map.Entry<Integer, String> error : row.errors().entrySet()) {
            int column = error.getKey() - table.margin;
            if (row.line() > plan.titles()
                    && column < own.size()
                    && (row.line() <= plan.top()
                            ? plan.role(column).isUsed()
                            : handler.needsValue(plan.role(column)) && reasonToSkip(own) == null)) {
                throw errorInCell(row, error.getValue());
            }
        }
        if (own.size() > 0) {
            take(own);
        }
    }

    private boolean isUnknownAndMarked(Row row) {
        return row.startsMarked()
                && row.errors().isEmpty()
                && !handler.isName(row.cell(0))
                && !NameLists.isMissing(row.cell(0))
                && (row.size() == 1 || (plan.role(0) != Role.SAMPLE && plan.role(0) != Role.COLOR));
    }

    private void take(Row row) throws IOException {
        SkipReason reason =
                row.line() <= plan.titles() ? SkipReason.TITLE : row.line() <= plan.top() ? null : reasonToSkip(row);
        if (reason == SkipReason.REPEATED_HEADER) {
            handler.restart();
        }
        if (reason != null) {
            audit.skipRow(row, reason);
        } else if (row.line() > plan.top()) {
            for (int column = 0; column < row.size(); column++) {
                Role role = plan.role(column);
                boolean vast = role == Role.MEASURE
                        && column > RowSplitter.WIDEST_UNPLANNED
                        && column >= plan.roles().size()
                        && !table.options.choosesColumns();
                if (vast || (role == Role.NONE && !row.cell(column).isEmpty())) {
                    throw table.kind == InputKind.GRAPH
                            ? tooManyCells(row, null)
                            : row.error(
                                    "too-many-names",
                                    "the row " + row.quoted() + " has more names than expected",
                                    "if a name holds a space or the delimiter, put it in double quotes");
                } else if (!role.isUsed() || (role == Role.ARROW && !Headings.isArrow(row.cell(column)))) {
                    audit.skipCell(row, column);
                }
            }
            if (row.startsMarked() && !table.hasBlanks() && !table.isTyped() && !handler.knowsAllNames()) {
                notes.addOnce(
                        row.line(),
                        "marked-row",
                        row.quoted() + " was read as data; a comment needs a space after its mark");
            }
            handler.take(row);
            previous = row.line();
        }
    }

    /** What a row below the top is, if it is no data. */
    private @Nullable SkipReason reasonToSkip(Row row) {
        String first = row.cell(row.leadingEmpty());
        if (literal) {
            return null;
        } else if (repeatsHeader(row)) {
            return SkipReason.REPEATED_HEADER;
        } else if (plan.header() != null && row.line() == plan.top() + 1 && Headings.isRule(row)) {
            return SkipReason.UNITS;
        } else if (Numbers.isDigits(first) || table.delimiter == RowSplitter.LINES) {
            return null;
        } else if (Headings.isTotal(first) && row.size() > 1 && !handler.isName(first) && hasNoNames(row)) {
            return SkipReason.TOTALS;
        }
        boolean apart = row.line() > previous + 1 && previous > plan.top();
        boolean alone = row.leadingEmpty() == row.size() - 1;
        String text = table.hasBlanks() ? row.text() : first;
        boolean footnote = (apart || (alone && (first.contains(": ") || first.startsWith("* "))))
                && Headings.isFootnote(text, alone && apart);
        return footnote && !any(row.cells(), handler::isName)
                ? SkipReason.FOOTNOTE
                : handler.reasonToSkip(row, row.line() > previous + 1);
    }

    /** Whether the used cells after a row's first are numbers, and in a table of words are no vertices either. */
    private boolean hasNoNames(Row row) {
        boolean words = plan.role(1) != Role.ENTRY && !most(plan.body(), other -> Numbers.isDigits(other.cell(0)));
        return IntStream.range(row.leadingEmpty() + 1, row.size())
                .filter(column -> plan.role(column).isUsed())
                .mapToObj(row::cell)
                .allMatch(cell ->
                        (Numbers.isMeasure(cell) || NameLists.isMissing(cell)) && !(words && handler.isName(cell)));
    }

    private boolean repeatsHeader(Row row) {
        Row header = plan.header();
        String first = "";
        for (int column = 0; header != null && column < Math.max(header.size(), row.size()); column++) {
            if (plan.role(column).isUsed()) {
                String cell = row.cell(column);
                if (!header.cell(column).equals(cell.startsWith("\ufeff") ? cell.substring(1) : cell)) {
                    return false;
                }
                first = first.isEmpty() ? cell : first;
            }
        }
        return !first.isEmpty()
                && !Numbers.isDigits(first)
                && (plan.column(Role.SAMPLE) >= 0 || !handler.isName(first));
    }

    /** A comment is no cell. It is reported all the same if it has the shape of the data, or stands in a sheet. */
    private void comment(Row row) throws IOException {
        if (handler.takeComment(row)
                || (row.line() <= Math.max(plan.top(), table.byNetworkx ? 3 : 0) && !table.isTyped())) {
            return;
        }
        String first = row.cell(0).trim();
        String word = first.replaceFirst("^[#%/]+", "");
        if (!word.isEmpty() && row.size() > 1 && commented.size() < MOST_COMMENTS) {
            commented.putIfAbsent(first, row.line());
        }
        boolean shaped = row.size() == 1
                ? (markedNames || (widths.get(1) && !table.hasBlanks())) && !handler.isName(first)
                : widths.get(row.size());
        boolean prose = word.startsWith(" ") && (row.size() == 1 || row.cell(1).startsWith(" "));
        if (table.isTyped() ? row.line() != plan.top() : !word.isEmpty() && !prose && shaped) {
            audit.skipRow(row, table.isTyped() ? SkipReason.COMMENT : SkipReason.COMMENT_LIKE_DATA);
        }
    }

    static BadInput errorInCell(Row row, String why) {
        return row.error(
                "error-cell", why, "correct the cell, or recalculate the workbook in a spreadsheet and save it again");
    }

    /** The fault of a row in a graph's table, perhaps with the columns that may be its ends. */
    public static BadInput tooManyCells(Row row, @Nullable Remedy ends) {
        if (row.size() > RowSplitter.WIDEST_UNPLANNED) {
            return row.error(
                    "too-many-cells",
                    "a row of " + row.size() + " fields passes the limit of " + RowSplitter.WIDEST_UNPLANNED,
                    "put each edge on a line, or name the ",
                    Remedy.give(Settings.INPUT_FORMAT));
        }
        return row.error(
                "too-many-names",
                "the row " + row.quoted() + " has more names than expected",
                "if a name holds a space or the delimiter, put it in double quotes or name the ",
                Remedy.give(Settings.DELIMITER),
                ends == null ? "" : Message.of(", or pick the ends with ", ends));
    }
}
