package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.where;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tincture.Diagnostic;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;

/** Reports all that the executor has left out, and refuses a reading that would leave out vertices. */
public final class Audit {

    /** The most rows that get a note each. */
    static final int MOST_NAMED = 50;

    private static final int EXAMPLES = 2;
    private static final int MOST_COMPARED = 50;
    private static final int MOST_DESCRIBED = 6;

    private final Plan plan;
    private final Map<SkipReason, SkippedRows> lastOfReason = new LinkedHashMap<>();

    /** By the line of the first. */
    private final Map<Long, SkippedRows> rows = new LinkedHashMap<>();

    private final Map<Integer, UnusedColumn> columns = new TreeMap<>();

    /** Where the first cell was left out. */
    private long firstLine;

    private record SkippedRows(SkipReason reason, Row first, long count, long lastLine) {}

    private static final class UnusedColumn {
        final Set<String> examples = new LinkedHashSet<>();
        /** Those of the first cells that are words, and are not the names in their own row, as a winner's is. */
        final List<String> words = new ArrayList<>();

        long cells;
        boolean saysTogether;
        boolean negative;
    }

    Audit(Plan plan) {
        this.plan = plan;
    }

    void skipRow(Row row, SkipReason reason) {
        SkippedRows before = lastOfReason.get(reason);
        // A subheading may be a person after all, so each is named.
        boolean named = reason == SkipReason.SUBHEADING && rows.size() < MOST_NAMED;
        SkippedRows skipped = before == null || named
                ? new SkippedRows(reason, row, 1, row.line())
                : new SkippedRows(reason, before.first, before.count + 1, row.line());
        lastOfReason.put(reason, skipped);
        rows.put(skipped.first.line(), skipped);
    }

    void skipCell(Row row, int column) {
        String cell = row.cell(column);
        // networkx writes {} for an edge with no attributes.
        if (cell.isEmpty() || cell.equals("{}")) {
            return;
        }
        UnusedColumn unused = columns.computeIfAbsent(column, absent -> new UnusedColumn());
        firstLine = firstLine == 0 ? row.line() : firstLine;
        unused.cells++;
        unused.saysTogether |= Headings.saysTogether(cell);
        boolean firstNegative = !unused.negative && cell.startsWith("-") && Numbers.isDecimal(cell);
        unused.negative |= firstNegative;
        // A 0 or a "no" may mean that the pair need not differ.
        int room = EXAMPLES - unused.examples.size();
        if (room > 0 || firstNegative || (room == 0 && (cell.equals("0") || cell.equalsIgnoreCase("no")))) {
            unused.examples.add(cell);
        }
        if (unused.cells <= InputTable.SAMPLE_ROWS && !Numbers.isMeasure(cell) && !isAmongNames(row, column)) {
            unused.words.add(cell);
        }
    }

    /** Where a setting could have chosen the columns and did not, no unused one may hold more of the graph. */
    void refuseLostNames(Executor.Handler handler) throws BadInput {
        if (plan.forcing() == null || plan.table().options.choosesColumns() || columns.isEmpty()) {
            return;
        }
        Set<String> usedStems = new LinkedHashSet<>();
        for (int column = 0; plan.header() != null && column < plan.header().size(); column++) {
            usedStems.add(plan.role(column).isUsed() ? Headings.stem(plan.heading(column)) : "");
        }
        usedStems.remove("");
        boolean avoids = any(usedStems, stem -> Headings.namesNeighbor(stem) && !Headings.namesFriends(stem));
        for (Map.Entry<Integer, UnusedColumn> entry : columns.entrySet()) {
            UnusedColumn unused = entry.getValue();
            String problem = "the column " + describe(entry.getKey()) + " would be left out, though it";
            if (unused.saysTogether) {
                throw pairsTogether(firstLine, problem);
            }
            String heading = plan.heading(entry.getKey());
            boolean series = usedStems.contains(Headings.stem(heading));
            boolean names = 2L * count(unused.words, handler::isName) > Math.min(unused.cells, InputTable.SAMPLE_ROWS);
            if (series || (names && !(avoids && Headings.namesFriends(heading)))) {
                throw new BadInput(
                                firstLine,
                                "names-left-out",
                                problem
                                        + (series
                                                ? " continues the headings that are read"
                                                : " holds names of vertices"),
                                "if it is to be left out, pick the columns with ",
                                Remedy.give(Settings.COLUMNS, "A,B"),
                                " or ",
                                Remedy.give(Settings.GROUPS, "A,B"))
                        .about(heading, "");
            }
        }
    }

    void report(Notes notes) {
        for (SkippedRows skipped : rows.values()) {
            String more = skipped.count == 1
                    ? ""
                    : " and " + (skipped.count - 1) + " more, down to line " + skipped.lastLine + ",";
            notes.add(
                    skipped.first.line(),
                    skipped.reason.code,
                    "skipped " + skipped.first.quoted() + more + " as " + skipped.reason.words);
        }
        if (columns.isEmpty()) {
            return;
        }
        List<Integer> unused = List.copyOf(columns.keySet());
        String described =
                unused.stream().limit(MOST_DESCRIBED).map(this::describe).collect(Collectors.joining(", "));
        int more = unused.size() - MOST_DESCRIBED;
        String text = (unused.size() == 1 ? "column " : "columns ") + described
                + (more > 0
                        ? " and " + more + " more, up to " + plan.describe(unused.get(unused.size() - 1)) + ","
                        : "")
                + (unused.size() == 1 ? " was" : " were") + " not used";
        Diagnostic note = Diagnostic.note("columns-unused", text)
                .at(new Diagnostic.Place("", firstLine, plan.heading(unused.get(0)), ""));
        Remedy forcing = plan.forcing();
        if (forcing != null
                && forcing.setting().id().equals(Settings.COLUMNS.id())
                && !plan.table().options.choosesColumns()) {
            List<Integer> used =
                    where(plan.roles().size(), column -> plan.role(column).isUsed());
            String ends = used.stream().map(plan::describe).collect(Collectors.joining(" and "));
            note = note.and(
                    "; the names were read " + (plan.header() == null ? "" : "from " + ends + ", ") + "as by ",
                    forcing,
                    "; ",
                    Remedy.give(Settings.COLUMNS),
                    " picks others");
        }
        notes.add(note);
    }

    /** Only the first cells are looked at, or a vast row would take quadratic time. */
    private static boolean isAmongNames(Row row, int column) {
        return Columns.any(
                Math.min(row.size(), MOST_COMPARED),
                other -> other != column && row.cell(other).equals(row.cell(column)));
    }

    private String describe(int column) {
        UnusedColumn unused = Objects.requireNonNull(columns.get(column));
        String examples = unused.examples.stream().map(Notes::quote).collect(Collectors.joining(", "));
        return plan.describe(column) + " (such as " + examples + (unused.negative ? ", with negative numbers)" : ")");
    }

    /** Pairs that belong together would be kept apart, which is the opposite. */
    public static BadInput pairsTogether(long line, String what) {
        return new BadInput(
                line,
                "pairs-together",
                what + " marks some pairs as together",
                "keep only the pairs that must differ, and see ",
                Remedy.give(Settings.TOGETHER),
                " for the others");
    }
}
