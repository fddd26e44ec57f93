package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.where;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Plan.Role;

/** Finds the header of a roster, and its columns of names. */
public final class RosterLayout {
    private RosterLayout() {}

    static Plan propose(InputTable sniffed) throws IOException {
        List<String> asked = sniffed.options.columns();
        boolean whole = sniffed.hasBlanks() ? !hasSpacedHeadings(sniffed) : areInverted(sniffed);
        InputTable table = whole ? sniffed.splitAt('\t') : sniffed;
        Row written = findHeader(table, asked);
        Columns body = new Columns(table.below(written));
        Row header = written == null ? null : body.withCorner(written);
        int width = header == null ? 1 : header.size();
        // R and pandas write the row numbers under an empty heading.
        int first = header != null && body.holdsIntegers(0) ? header.leadingEmpty() : 0;
        int names = asked.isEmpty()
                ? first
                : Columns.resolve(NameColumns.parts(asked.get(0), header), header, width)
                        .get(0);
        List<Integer> headed =
                where(width, column -> header != null && !header.cell(column).isEmpty());
        Plan plan = Plan.of(table, Role.DETAIL)
                .below(header, false)
                .with(headed, Role.ATTRIBUTE)
                .with(NameColumns.several(asked, header), Role.ATTRIBUTE)
                .with(names, Role.VERTEX)
                .with(width, table.isTyped() ? Role.DETAIL : Role.NONE);
        if (header == null) {
            String guess = " was read as the first name; if it is a heading, make it 'name'";
            return plan.noting(table.first().line(), "no-header", table.first().quoted() + guess);
        }
        plan = asked.isEmpty() ? withOtherNames(plan, header, names) : plan;
        List<Integer> numeric =
                where(width, column -> !body.values(column).isEmpty() && Headings.allNumbers(body.values(column)));
        if (isHeader(header, asked)
                || any(numeric, column -> header.cell(column).matches("\\p{L}{3,}"))) {
            return plan;
        } else if (any(numeric, column -> Numbers.isDecimal(header.cell(column)))
                || any(headed, column -> body.values(column).contains(header.cell(column)))) {
            throw header.fault(
                    "missing-header",
                    "looks like the rows below it, and not like their headings",
                    "put a row of headings, such as name,gender, above the names");
        }
        return plan.noting(header.line(), "header-guessed", "took " + header.quoted() + " for the headings");
    }

    /** A form puts the time first, and the names after it. */
    private static Plan withOtherNames(Plan plan, Row header, int names) {
        List<Integer> likelier = where(header.size(), column -> Headings.namesPerson(header.cell(column)));
        String taken = header.cell(names);
        if (likelier.isEmpty() || taken.isEmpty() || Headings.namesThings(taken) || likelier.contains(names)) {
            return plan;
        }
        String other = header.cell(likelier.get(0));
        return plan.noting(
                header.line(),
                "name-column-guessed",
                "the names were read from " + plan.describe(names) + "; if they are in " + Notes.quote(other)
                        + ", use ",
                Remedy.give(Settings.NAME_COLUMN, likelier.get(0) + plan.table().margin + 1));
    }

    /** Spaces separate the cells only if quotes, or a header such as "name gender", say so. */
    private static boolean hasSpacedHeadings(InputTable table) {
        Row first = table.first();
        boolean heads = table.rows.size() > 1
                && table.rows.get(1).line() == first.line() + 1
                && Headings.namesThings(first.cell(0))
                && !Headings.namesThings(first.text())
                && all(first.cells(), cell -> cell.matches("\\p{L}.*"))
                && all(
                        table.below(1),
                        row -> row.size() == first.size() && !row.cell(0).equals(first.cell(0)));
        return first.size() > 1 && (heads || first.startsQuoted());
    }

    /** Whether the rows are names such as "Stone, Ada", below a lone heading or none. */
    public static boolean areInverted(InputTable table) {
        if (table.delimiter != ',' || !table.head.text().contains(", ")) {
            return false;
        }
        List<Row> rows = table.below(loneHeading(table));
        Set<String> given = new Columns(rows).values(1);
        return 2 * given.size() > rows.size()
                && !isHeader(rows.get(0), List.of())
                && all(rows, row -> row.size() == 2 && !row.startsQuoted())
                && all(given, name -> name.length() > 1 && !Numbers.isDecimal(name))
                && count(table.head.lines("#", InputTable.SAMPLE_ROWS), line -> line.contains(", ")) >= rows.size();
    }

    /** A line near the top that is just a word for the things below it, such as "Full name". */
    public static @Nullable Row loneHeading(InputTable table) {
        for (int i = 0; i < Math.min(table.rows.size() - 1, 3); i++) {
            Row row = table.rows.get(i);
            String line = row.text();
            boolean lone = row.size() == 1 || (table.hasBlanks() && row.last().matches("(?i)names?"));
            boolean first = i == 0 || row.line() > table.rows.get(i - 1).line() + 1 || line.matches("(?i)(.* )?names?");
            if (lone
                    && first
                    && Headings.namesThings(line)
                    && count(table.rows, other -> other.cells().contains(line)) <= 1) {
                return row;
            } else if (Numbers.isDigits(row.cell(0))
                    || count(table.rows, other -> other.cells().contains(row.cell(0))) > 1) {
                break;
            }
        }
        return null;
    }

    private static boolean isHeader(Row row, List<String> asked) {
        String first = row.cell(row.leadingEmpty());
        List<String> headings = asked.isEmpty()
                ? asked
                : NameColumns.parts(asked.get(0), row).stream()
                        .filter(part -> !Numbers.isDigits(part))
                        .toList();
        return !headings.isEmpty()
                ? all(headings, heading -> row.find(heading) >= 0)
                : Headings.namesThings(first) || Headings.namesPartOfName(first);
    }

    /** As a heading does that is merged over several others. */
    private static boolean repeatsACell(Row row) {
        return any(
                row.size(),
                column -> !row.cell(column).isEmpty() && row.cell(column).equals(row.cell(column + 1)));
    }

    /** The header, below any titles; null for a bare list of names. */
    private static @Nullable Row findHeader(InputTable table, List<String> asked) {
        int widest = 0;
        long previous = 0;
        Row found = null;
        for (Row row : table.top()) {
            int filled = count(row.cells(), cell -> !cell.isEmpty());
            boolean titleOfTable = row.size() == 1
                    && table.firstWide() < table.rows.size()
                    && isHeader(table.rows.get(table.firstWide()), asked);
            // "Name,Gender" outweighs "Class,7B" above a blank row, and "Student,,Scores" just above it.
            boolean better = found == null
                    ? filled > widest
                    : Headings.namesPerson(row.cell(0))
                            && !Headings.namesPerson(found.cell(0))
                            && row.line() > previous + 1
                            && filled >= widest;
            boolean fuller = found != null
                    && found.line() == previous
                    && ((found.from(1).contains("") && filled > widest) || (repeatsACell(found) && !repeatsACell(row)));
            found = (better || fuller) && isHeader(row, asked) && !titleOfTable ? row : found;
            widest = found == null && repeatsACell(row) ? widest : Math.max(widest, filled);
            previous = row.line();
        }
        if (found != null) {
            return found;
        }
        List<Row> wide = table.below(table.firstWide());
        boolean tabular = table.firstWide() == 0
                || (table.firstWide() < InputTable.MOST_TITLES
                        && wide.size() > 1
                        && 2 * count(wide, row -> row.size() > 1) > table.rows.size());
        return tabular && !wide.isEmpty() ? wide.get(0) : loneHeading(table);
    }
}
