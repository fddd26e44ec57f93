package org.tincture.io.internal.table.colors;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.most;
import static org.tincture.io.internal.table.Columns.where;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Delimiters;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.NameColumns;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.RowSplitter;

/** Proposes plans for the tables that give colors to vertices or edges. */
final class ColorPlans {
    private static final Pattern COLOR = Pattern.compile("(?i)(allowed.)?colou?rs?.?\\d*");
    private static final Pattern FORBIDDING = Pattern.compile(
            "(?i)(.*[^a-z])?(forbid(den|s)?|un.?availab(le|ility)"
                    + "|dis.?allowed|exclu(ded?|sions?)|except|bann?(ed)?|blocked|barred|blackouts?|blacklist(ed)?|prohibited|busy"
                    + "|avoid|absent|cannot|can.?t|impossible|illegal|invalid|taboo|denied|deny|never|not|notallowed|notavailable)([^a-z].*|colou?rs?|slots?|days?)?");
    private static final Pattern ALLOWING = Pattern.compile(
            "(?i)(.*[^a-z])?(allowed|availab(le|ility)|permitted|possible|pin(ned|s)?|fixed|only)([^a-z].*)?");

    final InputTable table;
    private final Items items;
    private final Colors colors;

    /** The names of the graph are known, so the right delimiter is the one that lays bare the most of them. */
    ColorPlans(InputTable sniffed, Items items, Colors colors) throws IOException {
        this.items = items;
        this.colors = colors;
        boolean own = sniffed.head.text().startsWith("sample,");
        InputTable best = own ? sniffed.splitAt(',') : sniffed;
        for (char delimiter : (Delimiters.CANDIDATES + RowSplitter.BLANKS).toCharArray()) {
            InputTable other = own || namedRows(best) == best.rows.size() ? best : sniffed.splitAt(delimiter);
            best = namedRows(other) > namedRows(best) ? other : best;
        }
        table = best;
    }

    private int namedRows(InputTable candidate) {
        return count(candidate.rows, row -> row.size() > 1 && items.has(row.cell(0)));
    }

    static boolean hasColors(@Nullable Row row) {
        return row != null
                && (any(row.from(1), ColorPlans::namesColors)
                        || (row.size() > 1
                                && namesColors(row.cell(0))
                                && row.cell(0).length() <= "colours".length()));
    }

    private static boolean hasForbidding(Row row) {
        return any(row.from(namesVertices(row.last()) ? 0 : 1), ColorPlans::forbids);
    }

    private static boolean namesColors(String cell) {
        return COLOR.matcher(cell).matches();
    }

    private static boolean namesVertices(String cell) {
        return cell.equalsIgnoreCase("vertex") || cell.equalsIgnoreCase("node");
    }

    static boolean forbids(String cell) {
        return cell.length() < 100 && FORBIDDING.matcher(cell).matches();
    }

    /** Gives these columns the roles of a vertex, or of the two ends of an edge. */
    private Plan withNames(Plan plan, int first, int second) {
        return items.width() == 1
                ? plan.with(first, Role.VERTEX)
                : plan.with(first, Role.VERTEX).with(second, Role.OTHER_END);
    }

    /** An item and then its colors in each row, perhaps below a header that says which column is which. */
    Plan rows() throws BadInput {
        Row header = null;
        for (Row row : table.top()) {
            if (isSurelyData(row)) {
                break;
            } else if (hasColors(row) || hasForbidding(row)) {
                return byHeadings(row);
            }
            header = header == null && row.size() > items.width() ? row : header;
        }
        if (header != null) {
            return byHeadings(header);
        }
        Plan plan = Plan.of(table, Role.COLOR);
        if (!startsWithSampleNumbers()) {
            return withNames(plan, 0, 1);
        }
        String guess = "read the first column as the number of the sample; a header would settle it";
        return withNames(plan.with(0, Role.SAMPLE), 1, 2).noting(table.first().line(), "sample-column-guessed", guess);
    }

    /** A mistyped name must not pass for a header, so a row with any color or number in it is data. */
    private boolean isSurelyData(Row row) {
        if (row.cell(0).startsWith("#")
                || (row.cell(0).equals("sample") && row.size() > 2 && hasColors(row))
                || (row.size() == 1 && !items.has(row.cell(0)))) {
            return false;
        }
        return any(row.cells(), cell -> Numbers.isDecimal(cell) || colors.find(cell) > 0)
                || (items.has(row.cell(0)) && !hasColors(row) && !hasForbidding(row));
    }

    private Plan byHeadings(Row header) throws BadInput {
        boolean known = hasColors(header);
        boolean forbidding = hasForbidding(header);
        int vertex = Math.max(header.find("vertex"), header.find("node"));
        List<Integer> ends = List.of(header.find("source"), header.find("target"));
        int sample = known && header.size() > items.width() + 1 ? header.find("sample") : -1;
        if (!known && header.find("sample") == 0 && Math.max(vertex, ends.get(1)) > 0) {
            throw header.error("no-color-column", "there is no column 'color'", "add it, or give it that heading");
        } else if (ends.contains(-1) ? known && vertex >= 0 && items.width() == 2 : items.width() == 1) {
            throw items.wrongKind(header.line());
        }
        IntPredicate free = column -> column != sample
                && !(known && namesColors(header.cell(column)))
                && (column > 0 || !header.cell(0).isEmpty());
        boolean named = (known || forbidding) && vertex >= 0 && items.width() == 1;
        List<Integer> others =
                named ? List.of(vertex) : where(header.size() + 2, free).subList(0, items.width());
        List<Integer> names = ends.contains(-1) ? others : ends;
        Columns body = new Columns(table.below(header));
        List<Role> roles = new ArrayList<>();
        for (int column = 0; column < header.size(); column++) {
            boolean taken = column == sample || names.contains(column);
            Role role = taken ? Role.VERTEX : roleOf(header, column, body.values(column), known, forbidding);
            roles.add(column == sample ? Role.SAMPLE : role);
        }
        // A row that is longer than the header goes on as its last column does.
        Role last = roles.get(roles.size() - 1);
        Plan plan = Plan.of(table, last == Role.FORBIDDEN_COLOR || last == Role.DETAIL ? last : Role.COLOR)
                .below(header, false)
                .with(roles.size(), roles::get);
        plan = withNames(plan, names.get(0), names.get(names.size() - 1));
        return known || forbidding
                ? plan
                : plan.noting(
                        header.line(),
                        "header-guessed",
                        "took " + header.quoted() + " for the header, and read the rows below it");
    }

    /** Beside a column that forbids, one that does not say that it allows is a remark, unless it holds colors. */
    private Role roleOf(Row header, int column, Set<String> cells, boolean known, boolean forbidding) throws BadInput {
        String heading = header.cell(column);
        boolean says = forbids(heading)
                || (heading.length() < 100 && ALLOWING.matcher(heading).matches());
        int valid = count(cells, cell -> colors.find(cell) > 0);
        if (says && valid < cells.size() && all(cells, Numbers::isTick)) {
            throw header.error(
                    "ticks-for-colors",
                    "the column " + Notes.quote(heading) + " holds ticks, not colors",
                    "list the colors there, or give each color a column under its name");
        } else if (forbids(heading)) {
            return Role.FORBIDDEN_COLOR;
        } else if (namesColors(heading) || (says && forbidding)) {
            return Role.COLOR;
        } else if (forbidding && !known && valid > 0 && !(column == 0 && heading.isEmpty())) {
            throw header.error(
                    "unclear-column",
                    "it is unclear whether the column " + Notes.quote(heading) + " allows or forbids",
                    "head it 'allowed' or 'forbidden', or delete it");
        }
        return known || forbidding || (column == 0 && heading.isEmpty()) ? Role.DETAIL : Role.COLOR;
    }

    /** The tool's own CSV, when its header was deleted along with some rows. */
    private boolean startsWithSampleNumbers() {
        List<Row> rows = table.rows;
        Predicate<Row> numbered = row -> row.size() == items.width() + 2 && Numbers.isDigits(row.cell(0));
        Predicate<Row> named = row -> items.has(row.cell(1)) && items.has(row.cell(items.width()));
        if (rows.isEmpty() || table.hasBlanks() || !all(rows, numbered.and(named))) {
            return false;
        }
        Row first = rows.get(0);
        boolean repeats = rows.size() > 1
                && rows.get(1).cell(0).equals(first.cell(0))
                && (items.width() == 1 || all(rows, row -> row.cell(0).equals(first.cell(0))));
        return repeats || !items.has(first.cell(0)) || colors.find(first.cell(items.width())) <= 0;
    }

    /** A column for each color, under its name, with a tick wherever an item may take it. Null if it is no such table. */
    @Nullable
    Plan availability() throws BadInput {
        List<Row> top = table.top();
        int first = 0;
        while (first < top.size()
                && top.get(first).size() == 1
                && !items.has(top.get(first).cell(0))) {
            first++;
        }
        if (first + 1 >= table.rows.size()) {
            return null;
        }
        Row written = table.rows.get(first);
        List<Row> body = table.below(first + 1);
        // R leaves out the corner.
        boolean cornerless =
                all(body, row -> row.size() == written.size() + items.width()) && colors.find(written.cell(0)) > 0;
        Row header = cornerless ? written.indented(items.width()) : written;
        int last = header.size() - 1;
        int name = last > 0 && items.width() == 1 && namesVertices(header.cell(last)) ? last : 0;
        Plan plan = withNames(Plan.of(table, Role.ENTRY).below(header, false), name, 1);
        Plan ticked = last > 1 && header.cell(last).matches("(?i)(remark|note|comment)s?")
                ? plan.with(last, Role.DETAIL)
                : plan;
        List<String> headings = where(last + 1, column -> ticked.role(column) == Role.ENTRY).stream()
                .map(header::cell)
                .toList();
        List<String> cells = body.stream()
                .flatMap(row -> ticked.cells(row, Role.ENTRY).stream())
                .toList();
        // Rows of the color 1 alone, below a row with a mistyped name, are lists.
        boolean lists = new Columns(body).width <= items.width() + 1 && all(cells, cell -> colors.find(cell) > 0);
        boolean ticks = all(cells, Numbers::isTick) && !lists;
        List<String> strangers =
                headings.stream().filter(cell -> colors.find(cell) <= 0).toList();
        boolean plain =
                header.cell(name).matches("(?i)|vertex|node|name|id|source") || !any(headings, Numbers::isDecimal);
        if (items.has(written.cell(name)) || headings.isEmpty()) {
            return null;
        } else if (strangers.isEmpty()) {
            return plain || ticks ? ticked : null;
        } else if (ticks && headings.size() > 1 && !hasColors(header) && !hasForbidding(header)) {
            throw header.error(
                    "unknown-color",
                    "this looks like a table of availability, but the heading " + Notes.quote(strangers.get(0))
                            + " is no color",
                    "head each column with a color's number, or with its name from ",
                    Remedy.give(Settings.COLOR_NAMES));
        }
        return null;
    }

    /** A roster with one more column for each sample, as the format {@code roster} writes it. Null if it is none. */
    @Nullable
    Plan roster(InputTable split, String wanted) {

        Pattern numbered = Pattern.compile("(?i)" + Pattern.quote(wanted) + "_\\d{1,18}");
        for (Row header : split.top()) {
            int single = header.find(wanted);
            IntPredicate sample = column ->
                    column > 0 && numbered.matcher(header.cell(column)).matches();
            List<Integer> colored = single > 0 ? List.of(single) : where(header.size(), sample);
            int name = colored.isEmpty() ? -1 : nameColumn(split, header, colored.get(0));
            // With a column of samples, the rows are read as any others.
            boolean own = header.size() == items.width() + 2 || header.find("vertex") > 0 || header.find("source") > 0;
            boolean edges = header.find("source") == 0 && header.find("target") == 1;
            boolean added = single < 0 || !wanted.equals("color") || single == header.size() - 1;
            if (name >= 0 && added && !(own && header.find("sample") >= 0) && edges == (items.width() == 2)) {
                Plan plan = Plan.ofKnownWidth(split).below(header, false);
                plan = plan.with(header.size(), column -> Role.ATTRIBUTE);
                return withNames(plan.with(colored, single > 0 ? Role.COLOR : Role.COLORING), edges ? 0 : name, 1);
            }
        }
        return split.delimiter == table.delimiter ? null : roster(table, wanted);
    }

    /** The column that the user named, else one headed "vertex", else the first that holds vertices; or -1. */
    private int nameColumn(InputTable split, Row header, int end) {
        List<Integer> parts = NameColumns.several(split.options.columns(), header);
        if (!parts.isEmpty() && Collections.max(parts) < end) {
            return parts.get(0);
        }
        for (String asked : split.options.columns()) {
            long column = Numbers.isDigits(asked) ? Numbers.natural(asked) - 1 : header.find(asked);
            if (column >= 0 && column < end) {
                return (int) column;
            }
        }
        List<Row> body = split.below(header);
        IntPredicate holdsNames = column -> most(body, row -> items.has(row.cell(column)));
        IntPredicate headed = column -> end == 1 || !header.cell(column).isEmpty();
        return where(end, holdsNames.and(headed)).stream()
                .min(Comparator.comparing(column -> !namesVertices(header.cell(column))))
                .orElse(items.has(header.cell(0)) ? -1 : 0);
    }
}
