package org.tincture.io.internal.encoding;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.Settings;

/** The roster with a column for each sample, as CSV or as the first sheet of a workbook. It waits for the last sample. */
public final class RosterEncoder implements Encoder {
    /** The numbers that a spreadsheet shows just as they are written. Any other, such as 007, stays text. */
    private static final Pattern NUMBER =
            Pattern.compile("0|(?=.{1,11}$)-?([1-9]\\d*(\\.\\d*[1-9])?|0\\.\\d{0,3}[1-9]\\d*(?<!0))");

    private final Naming names;
    private final ColoringProblem problem;
    private final String colorColumn;
    private final boolean defuses;
    private final @Nullable Map<String, String> record;
    private final @Nullable Roster roster;
    private final List<String> given;
    private final Consumer<Diagnostic> notes;
    private final List<Coloring> samples = new ArrayList<>();

    /** With the entries for a sheet Record this writes a workbook, and without them CSV. */
    public RosterEncoder(
            Naming names,
            String colorColumn,
            boolean defuses,
            @Nullable Map<String, String> record,
            Consumer<Diagnostic> notes) {
        this.notes = notes;
        this.names = names;
        this.problem = names.problem();
        this.colorColumn = colorColumn;
        this.defuses = defuses;
        this.record = record;
        roster = problem.colorsEdges() ? null : names.roster();
        given = roster != null
                ? roster.headings()
                : problem.colorsEdges() ? List.of("source", "target") : List.of("vertex");
    }

    /** Throws {@link LimitException} unless there is room for so many samples, under headings that are new. */
    public void check(long count) {
        if (record == null && problem.colorsEdges() && names.roster() != null) {
            throw new LimitException(Diagnostic.error(
                    "colors-on-edges",
                    "a roster's rows are vertices, and these colors are on edges; use classes or csv"));
        }
        String prefix = colorColumn + "_";
        for (String heading : given) {
            String number = heading.regionMatches(true, 0, prefix, 0, prefix.length())
                    ? heading.substring(prefix.length())
                    : "";
            if (heading.equalsIgnoreCase(colorColumn)
                    || (count > 1 && number.matches("[1-9]\\d{0,17}") && Long.parseLong(number) <= count)) {
                throw new LimitException(Diagnostic.error(
                        "heading-taken",
                        "the roster has a column \"" + heading + "\" already; give the new one another name with ",
                        Remedy.give(Settings.COLOR_COLUMN)));
            }
        }
        if (record != null) {
            XlsxWriter.requireRoom("Roster", problem.size(), (double) given.size() + (double) count);
            XlsxWriter.requireRoom("Classes", (double) count * problem.colors(), 0);
        }
        if ((double) count * (Integer.BYTES * (double) problem.size() + 200) > Platform.heapBytes() / 2.0) {
            throw new LimitException(Diagnostic.error(
                    "out-of-memory", "a column for each of " + count + " samples does not fit in memory; use csv"));
        }
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        // A listing does not know its length beforehand.
        check(samples.size() + 1L);
        samples.add(coloring);
    }

    @Override
    public void finish(Utf8Output out) {
        if (record != null) {
            String exact = samples.stream().allMatch(Coloring::isExact)
                    ? "no"
                    : "yes, from the Markov chain"
                            + (samples.stream().allMatch(Coloring::isMixed)
                                    ? ""
                                    : ", which failed its check for mixing");
            List<Table> sheets = new ArrayList<>(
                    List.of(rosterTable(), classesTable(), XlsxWriter.record(record, Map.entry("approximate", exact))));
            // It comes last, so that the others keep the numbers by which scripts know them.
            Table summary = new SummaryEncoder(names, false).sheet(samples);
            if (summary != null) {
                sheets.add(summary);
            } else {
                notes.accept(
                        Diagnostic.note(
                                "summary-left-out",
                                "the workbook has no sheet Summary, as it would be too large; the format summary has no such limit"));
            }
            XlsxWriter.write(sheets, out);
        } else {
            char separator = roster == null ? ',' : roster.separator();
            out.text(roster != null && roster.hasByteOrderMark() ? "\ufeff" : "");
            rosterTable().write(separator, Fields.delimited(separator, defuses), out);
        }
    }

    private Table rosterTable() {
        List<String> headings = new ArrayList<>(given);
        for (int i = 1; i <= samples.size(); i++) {
            headings.add(samples.size() == 1 ? colorColumn : colorColumn + "_" + i);
        }
        int[] order = names.order();
        return new Table("Roster", headings, order.length, row -> {
            List<Object> cells = new ArrayList<>();
            for (int column = 0; column < given.size(); column++) {
                cells.add(givenCell(row, column));
            }
            samples.forEach(sample -> cells.add(names.colorCell(sample.color(order[row]))));
            return cells;
        });
    }

    private Object givenCell(int row, int column) {
        if (roster == null) {
            return names.graph()
                    .name(
                            !problem.colorsEdges()
                                    ? row
                                    : column == 0 ? problem.edgeSource(row) : problem.edgeTarget(row));
        }
        String cell = roster.cell(row, column);
        // Beside semicolons, the point in 1.234 may mark thousands.
        boolean unclear = roster.separator() == ';' && cell.startsWith(".", cell.length() - 4);
        return !roster.nameColumns().contains(column)
                        && !unclear
                        && NUMBER.matcher(cell).matches()
                ? new BigDecimal(cell)
                : cell;
    }

    /** A row for each color, with a cell for each member. A class too large for a row goes on in the next. */
    private Table classesTable() {
        List<String> headings =
                samples.size() > 1 ? List.of("sample", "color", "members") : List.of("color", "members");
        int room = XlsxWriter.MOST_COLUMNS - headings.size() + 1;
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            Map<Integer, List<Integer>> classes = names.classes(samples.get(i));
            for (int color = 1; color <= problem.colors(); color++) {
                List<Integer> members = classes.getOrDefault(color, List.of());
                for (int from = 0; from == 0 || from < members.size(); from += room) {
                    List<Object> cells = new ArrayList<>(samples.size() > 1 ? List.of(i + 1) : List.of());
                    cells.add(names.colorCell(color));
                    members.subList(from, Math.min(members.size(), from + room))
                            .forEach(item -> cells.add(names.item(item)));
                    rows.add(cells);
                }
            }
        }
        return new Table("Classes", headings, rows.size(), rows::get);
    }
}
