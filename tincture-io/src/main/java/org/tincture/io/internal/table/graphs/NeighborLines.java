package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.RowSplitter;
import org.tincture.io.internal.table.graphs.Candidate.Evidence;

/** A mark separates the vertex from its neighbors: "a: b c", "a -> b, c", or a line of a printed dictionary. */
final class NeighborLines {
    /** The first two announce a list; the others also separate the cells of a plain table. */
    private static final List<String> MARKS = List.of(": ", " -> ", ":", ",", " ");

    private NeighborLines() {}

    static @Nullable Candidate propose(InputTable table) throws IOException {
        String text = table.head.text();
        boolean mixed = count(List.of(",", ";", "|"), text::contains) > (text.contains(" ") ? 0 : 1);
        if (table.options.choosesColumns()
                || table.options.delimiter() != null
                || table.isTyped()
                || !(mixed || text.contains(":") || text.contains("->"))) {
            return null;
        }
        InputTable lines = table.splitAt(RowSplitter.LINES);
        List<Row> rows = lines.rows.stream().filter(row -> !isBrace(row)).toList();
        // Where nothing else splits the lines, most of them may be vertices without neighbors.
        boolean unsplit = table.width() == 1;
        for (String mark : MARKS) {
            int marked = count(rows, row -> cut(row, mark) >= 0);
            boolean taken = MARKS.indexOf(mark) > 1 && (mark.charAt(0) == table.delimiter || table.delimiter == '\t');
            Candidate candidate = taken || (unsplit ? marked == 0 : 2 * marked <= rows.size())
                    ? null
                    : byMark(lines, rows, mark, unsplit);
            if (candidate != null) {
                return candidate;
            }
        }
        return null;
    }

    private static @Nullable Candidate byMark(InputTable lines, List<Row> rows, String mark, boolean unsplit)
            throws BadInput {
        Set<String> known =
                rows.stream().map(row -> vertex(row, mark)).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> cells =
                rows.stream().map(row -> rest(row, mark)).collect(Collectors.toCollection(LinkedHashSet::new));
        boolean words =
                all(rows, row -> !vertex(row, mark).contains(" ") || row.cell(0).startsWith("\""));
        char found = mark.equals(":") && any(cells, cell -> cell.contains(":"))
                ? ':'
                : NameLists.separatorOfLists(cells, known);
        char separator = found == NameLists.NONE && words && mark.equals(": ") ? ' ' : found;
        Row first = rows.get(0);
        boolean titled =
                (cut(first, mark) < 0 && first.cell(0).contains(" ")) || Headings.namesLists(rest(first, mark));
        boolean skips = lines.options.header() == null
                ? titled && !any(cells, cell -> cell.contains(vertex(first, mark)))
                : lines.options.header();
        Plan plan =
                Plan.of(lines, Role.VERTEX).below(skips ? first : null, true).forcedByFormat("adjlist");
        NeighborLists lists = new NeighborLists(plan, row -> {
            List<String> names = new ArrayList<>(isBrace(row) ? List.of() : List.of(vertex(row, mark)));
            String rest = rest(row, mark);
            for (String name : known.contains(rest) ? List.of(rest) : NameLists.split(rest, separator)) {
                List<String> parts = words && !known.contains(name) ? NameLists.split(name, ' ') : List.of(name);
                names.addAll(known.containsAll(parts) ? parts : List.of(name));
            }
            return names;
        });
        boolean announcing = MARKS.indexOf(mark) < 2;
        boolean always = all(rows.subList(skips ? 1 : 0, rows.size()), row -> cut(row, mark) >= 0);
        if (mark.equals(" -> ")) {
            boolean chain = any(cells, cell -> cell.contains("->"));
            return lists.propose(!always || chain || (separator == NameLists.NONE && words) ? null : Evidence.MARKED);
        }
        boolean marked = (announcing && ((always && words) || lists.closed))
                || (lists.mutual && separator != NameLists.NONE)
                || (unsplit && (lists.closed || (lines.namedFormat().equals("adjlist") && separator == ':')));
        return lists.propose(marked ? Evidence.MARKED : announcing && always && lists.distinct ? Evidence.FITS : null);
    }

    private static boolean isBrace(Row row) {
        return row.cell(0).equals("{") || row.cell(0).equals("}");
    }

    /** Where the mark stands, if that is outside quotes and brackets; else -1. */
    private static int cut(Row row, String mark) {
        String line = row.cell(0).replace('\t', ' ') + " ";
        int at = line.indexOf(mark, line.startsWith("\"") ? line.indexOf('"', 1) + 1 : 0);
        boolean inside = at > 0
                && !line.startsWith("\"")
                && (line.lastIndexOf('"', at) >= 0
                        || NameLists.depth(line.substring(line.startsWith("{") ? 1 : 0, at)) != 0);
        return at <= 0 || inside ? -1 : at;
    }

    private static String vertex(Row row, String mark) {
        int cut = cut(row, mark);
        String name = (cut < 0 ? row.cell(0) : row.cell(0).substring(0, cut)).strip();
        name = name.startsWith("{") && NameLists.depth(name) > 0 ? name.substring(1) : name;
        boolean quoted = name.length() > 1 && "\"'".indexOf(name.charAt(0)) >= 0 && name.endsWith(name.substring(0, 1));
        return quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }

    private static String rest(Row row, String mark) {
        String line = row.cell(0);
        int cut = cut(row, mark);
        String rest = cut < 0
                ? ""
                : line.substring(Math.min(line.length(), cut + mark.length())).strip();
        return rest.endsWith("}") && NameLists.depth(rest) < 0 ? rest.substring(0, rest.length() - 1) : rest;
    }
}
