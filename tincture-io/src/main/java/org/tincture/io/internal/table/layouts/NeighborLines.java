package org.tincture.io.internal.table.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.RowSample;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.NameLists;
import org.tincture.io.internal.table.evidence.TableView;

/** A mark parts the vertex from its neighbors: "a: b c", "a -> b, c", or a line of a printed dictionary. */
final class NeighborLines extends Neighbors {
    /** The first two announce a list; the others also part the cells of a plain table. */
    private static final List<String> MARKS = List.of(": ", " -> ", ":", ",", " ");

    private TableView lines;
    private String mark = "";
    private char separator;
    /** Whether no vertex has a space in its name. */
    private boolean words;

    NeighborLines(TableView table) {
        super(table);
        lines = table;
    }

    @Override
    public TableView view() {
        return lines;
    }

    @Override
    public Evidence weighForm() throws IOException {
        String text = table.head.text();
        boolean mixed = TableView.count(List.of(",", ";", "|"), text::contains) > (text.contains(" ") ? 0 : 1);
        if (!table.hints.columns().isEmpty()
                || table.hints.delimiter() != null
                || table.head.worksheet()
                || !(mixed || text.contains(":") || text.contains("->"))) {
            return Evidence.NONE;
        }
        lines = new TableView(
                table.head, RowSample.of(table.head, Rows.LINES), table.hints, table.extension, table.stated);
        for (String candidate : MARKS) {
            mark = candidate;
            Evidence evidence = weighMark();
            if (evidence != Evidence.NONE) {
                Row first = lines.rows.get(0);
                if (topLine > 0) {
                    skipTo(first, true, "");
                }
                return evidence;
            }
        }
        return Evidence.NONE;
    }

    private Evidence weighMark() throws BadInput {
        List<Row> rows = lines.rows.stream().filter(row -> !isBrace(row)).toList();
        int marked = TableView.count(rows, row -> cut(row) >= 0);
        boolean announcing = MARKS.indexOf(mark) < 2;
        if (2 * marked <= rows.size()
                || (!announcing && (mark.charAt(0) == table.delimiter || table.delimiter == '\t'))) {
            return Evidence.NONE;
        }
        known.clear();
        Set<String> cells = new HashSet<>();
        for (Row row : rows) {
            known.add(vertex(row));
            cells.add(rest(row));
        }
        words = TableView.all(
                rows, row -> !vertex(row).contains(" ") || row.cell(0).startsWith("\""));
        separator = mark.equals(":") && TableView.count(cells, cell -> cell.contains(":")) > 0
                ? ':'
                : NameLists.separatorOfLists(cells, known);
        separator = separator == NameLists.NONE && words && mark.equals(": ") ? ' ' : separator;
        Row first = rows.get(0);
        boolean titled = (cut(first) < 0 && first.cell(0).contains(" ")) || Headings.namesLists(rest(first));
        boolean named = TableView.count(cells, cell -> cell.contains(vertex(first))) > 0;
        Boolean header = table.hints.header();
        topLine = (header == null ? titled && !named : header) ? first.line() : 0;
        survey();
        boolean always = marked == rows.size() - (topLine > 0 && cut(first) < 0 ? 1 : 0);
        if (mark.equals(" -> ")) {
            boolean edges = separator == NameLists.NONE;
            boolean chain = TableView.count(cells, cell -> cell.contains("->")) > 0;
            return !always || chain || (edges && words) ? Evidence.NONE : Evidence.MARKED;
        } else if ((announcing && ((always && words) || closed)) || (mutual && separator != NameLists.NONE)) {
            return Evidence.MARKED;
        }
        return announcing && always && distinct ? Evidence.FITS : Evidence.NONE;
    }

    private static boolean isBrace(Row row) {
        return row.cell(0).equals("{") || row.cell(0).equals("}");
    }

    /** Where the mark stands, if that is outside quotes and brackets; else -1. */
    private int cut(Row row) {
        String line = row.cell(0).replace('\t', ' ') + " ";
        int at = line.indexOf(mark, line.startsWith("\"") ? line.indexOf('"', 1) + 1 : 0);
        boolean inside = at > 0
                && !line.startsWith("\"")
                && (line.lastIndexOf('"', at) >= 0
                        || NameLists.depth(line.substring(line.startsWith("{") ? 1 : 0, at)) != 0);
        return at <= 0 || inside ? -1 : at;
    }

    private String vertex(Row row) {
        String name = row.cell(0)
                .substring(0, cut(row) < 0 ? row.cell(0).length() : cut(row))
                .strip();
        name = name.startsWith("{") && NameLists.depth(name) > 0 ? name.substring(1) : name;
        boolean quoted = name.length() > 1 && "\"'".indexOf(name.charAt(0)) >= 0 && name.endsWith(name.substring(0, 1));
        return quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }

    private String rest(Row row) {
        String line = row.cell(0);
        String rest = cut(row) < 0
                ? ""
                : line.substring(Math.min(line.length(), cut(row) + mark.length()))
                        .strip();
        return rest.endsWith("}") && NameLists.depth(rest) < 0 ? rest.substring(0, rest.length() - 1) : rest;
    }

    @Override
    public List<String> names(Row row) {
        List<String> names = new ArrayList<>();
        if (!isBrace(row)) {
            names.add(vertex(row));
            for (String name : known.contains(rest(row)) ? List.of(rest(row)) : NameLists.split(rest(row), separator)) {
                List<String> parts = words && !known.contains(name) ? NameLists.split(name, ' ') : List.of(name);
                names.addAll(known.containsAll(parts) ? parts : List.of(name));
            }
        }
        return names;
    }
}
