package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.where;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.io.internal.collect.NameNormalizer;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.source.HeapBudget;
import org.tincture.io.internal.source.TypedRow;
import org.tincture.io.internal.table.Plan.Role;

/** Reads a table with one row for each vertex: its name, and its attributes under headings. */
public final class RosterTable implements Executor.Handler {
    /** What the roster and the indexes of its names take while it is read, beside the text of its cells. */
    private static final int BYTES_PER_ROW = 200;

    private static final int BYTES_PER_CELL = 100;

    private final Plan plan;
    private final InputTable table;
    private final Notes notes;
    private final List<Integer> nameParts;

    /** The columns that the roster keeps. */
    private final List<Integer> columns = new ArrayList<>();

    private final Roster.Builder roster;
    private final OddRows oddRows;
    private final HeapBudget budget = new HeapBudget();
    private final Map<String, Long> lineOfName = new LinkedHashMap<>();
    private long previous;
    private long doubtful;

    /** Takes the rows in place of the roster, if their names are not to be checked. */
    private @Nullable List<Cells.Line> unchecked;

    /** The rows as they stand, and a roster without rows that has their headings. */
    public record Cells(Roster layout, List<Line> rows) {
        public record Line(long line, String name, List<String> cells) {}
    }

    private RosterTable(Plan plan, Notes notes) throws BadInput {
        this.plan = plan;
        this.notes = notes;
        table = plan.table();
        previous = plan.top();
        List<Integer> several = NameColumns.several(table.options.columns(), plan.header());
        nameParts = several.isEmpty() ? List.of(plan.column(Role.VERTEX)) : several;
        oddRows = new OddRows(plan, nameParts);
        List<String> headings = new ArrayList<>();
        for (int column : where(plan.roles().size(), c -> plan.role(c).isUsed())) {
            if (headings.contains(heading(column))) {
                throw new BadInput(
                                plan.top(),
                                "repeated-heading",
                                "two columns have the heading " + Notes.quote(heading(column)),
                                "give each its own")
                        .about(heading(column), "");
            }
            headings.add(heading(column));
            columns.add(column);
        }

        boolean separated =
                !table.isTyped() && table.width() > 1 && Delimiters.CANDIDATES.indexOf(table.delimiter) >= 0;
        roster = Roster.builder(
                        headings, nameParts.stream().map(columns::indexOf).toList())
                .savedAs(separated ? table.delimiter : ',', table.source.hasByteOrderMark());
    }

    public static Roster read(InputTable table, Notes notes) throws IOException {
        Plan plan = RosterLayout.propose(table);
        RosterTable rows = new RosterTable(plan, notes);
        Executor.run(plan, rows, notes);
        if (rows.lineOfName.isEmpty()) {
            throw new BadInput(0, "no-names", "the roster has no names", "write one in each row, below the headings");
        }
        return rows.roster.build();
    }

    public static Cells cells(InputTable table, Notes notes) throws IOException {
        RosterTable rows = new RosterTable(RosterLayout.propose(table), notes);
        List<Cells.Line> lines = new ArrayList<>();
        rows.unchecked = lines;
        Executor.run(rows.plan, rows, notes);
        return new Cells(rows.roster.build(), lines);
    }

    private String heading(int column) {
        return plan.heading(column).isEmpty() ? "name" : restored(plan.heading(column));
    }

    private String name(Row row) {
        return nameParts.size() == 1
                ? restored(row.cell(nameParts.get(0)))
                : NameColumns.join(row, nameParts, this::restored);
    }

    @Override
    public @Nullable SkipReason reasonToSkip(Row row, boolean belowGap) {
        return oddRows.reasonToSkip(row, name(row), lineOfName.isEmpty(), belowGap);
    }

    /** An error in an attribute matters only to a rule that uses its column. */
    @Override
    public boolean needsValue(Role role) {
        return role == Role.VERTEX;
    }

    @Override
    public void take(Row row) throws BadInput {
        String name = name(row);
        boolean isFirst = lineOfName.isEmpty();
        if (unchecked == null) {
            requireNew(row, name);
        } else {
            lineOfName.putIfAbsent(NameNormalizer.plain(name), row.line());
        }
        if (oddRows.isDoubtful(row, name, isFirst, row.line() > previous + 1) && ++doubtful <= Audit.MOST_NAMED) {
            notes.addAbout(
                    name,
                    row.line(),
                    "doubtful-row",
                    row.quoted() + " was read as a name; if it is a subheading or a total, delete the row");
        }
        previous = row.line();
        List<String> cells = new ArrayList<>();
        long bytes = BYTES_PER_ROW;
        for (int column : columns) {
            cells.add(restored(row.cell(column)));
            bytes += row.cell(column).isEmpty()
                    ? 0
                    : BYTES_PER_CELL + row.cell(column).length();
        }
        budget.spend(bytes, row.line());
        if (unchecked != null) {
            unchecked.add(new Cells.Line(row.line(), name, cells));
            return;
        }
        roster.addRow(row.line(), cells);
        for (int i = 0; !row.typed().cells().isEmpty() && i < columns.size(); i++) {
            addType(row, i, name);
        }
    }

    private void requireNew(Row row, String name) throws BadInput {
        int width = plan.header() == null ? 1 : table.margin + plan.header().size();
        if (row.fields() < width) {
            throw row.fault(
                            "too-few-cells",
                            "has " + row.fields() + " cells, under " + width + " headings",
                            "give it one for each, even if it is empty")
                    .about("", name);
        } else if (name.isEmpty()) {
            throw row.fault(
                            "missing-name",
                            "has no name in column " + plan.describe(nameParts.get(0)),
                            "fill it in, or delete the row")
                    .about(plan.heading(nameParts.get(0)), "");
        }
        Long earlier = lineOfName.putIfAbsent(NameNormalizer.plain(name), row.line());
        if (earlier != null) {
            throw row.error(
                            "repeated-name",
                            "the name " + Notes.quote(name) + " is on line " + earlier + " too",
                            "give each row its own name, or ",
                            otherNames())
                    .about(plan.heading(nameParts.get(0)), name);
        }
    }

    /** First names repeat where full names do not. */
    private Message otherNames() {
        List<Integer> parts = where(
                plan.roles().size(),
                column -> Headings.namesPartOfName(plan.heading(column))
                        && !plan.heading(column).contains(","));
        return parts.size() > 1 && nameParts.size() == 1 && parts.containsAll(nameParts)
                ? Message.of(
                        "join its parts with ",
                        Remedy.give(
                                Settings.NAME_COLUMN,
                                parts.stream()
                                        .map(column -> Integer.toString(table.margin + column + 1))
                                        .collect(Collectors.joining(","))))
                : Message.of("pick another column with ", Remedy.give(Settings.NAME_COLUMN));
    }

    /** Tells the roster what the file says about a cell of the last row, beyond its text. */
    private void addType(Row row, int index, String name) throws BadInput {
        int column = columns.get(index);
        TypedRow.Cell cell = row.typedCell(table.margin + column);
        if (cell.type() == TypedRow.Type.ERROR && nameParts.contains(column)) {
            throw Executor.errorInCell(row, cell.text());
        } else if (nameParts.contains(column)) {
            return;
        }
        switch (cell.type()) {
            case NUMBER -> roster.amount(index, cell.number());
            case ERROR -> {
                roster.error(index, cell.text());
                if (notes.isNew("error in column " + column)) {
                    notes.add(Diagnostic.note(
                                    "error-cell-kept",
                                    cell.text() + ", so no rule can use the column " + plan.describe(column))
                            .at(new Diagnostic.Place("", row.line(), heading(column), name)));
                }
            }
            case BARE_NA -> {
                // R quotes its headings and all text, so there a bare NA is no word.
                if (plan.header() != null && plan.header().startsQuoted()) {
                    roster.missing(index);
                }
            }
            default -> {}
        }
    }

    @Override
    public void finish(long lastLine) {
        if (doubtful > Audit.MOST_NAMED) {
            notes.add(
                    0,
                    "doubtful-rows",
                    (doubtful - Audit.MOST_NAMED) + " more rows may be subheadings or totals, and were read as names");
        }
    }

    private String restored(String cell) {
        return table.mayBeDefused() ? Fields.restored(cell) : cell;
    }

    @Override
    public boolean isName(String cell) {
        return lineOfName.containsKey(cell);
    }
}
