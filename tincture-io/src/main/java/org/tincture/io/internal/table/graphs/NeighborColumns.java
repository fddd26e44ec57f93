package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.where;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.Candidate.Evidence;

/** Lists of neighbors in the columns of a table. Further columns may describe the vertex. */
final class NeighborColumns {
    private static final int MOST_COMPARED = 12;

    private NeighborColumns() {}

    /** Each neighbor has a cell of its own, perhaps after a cell with their number. */
    static @Nullable Candidate oneEach(InputTable table) throws BadInput {
        int widest = table.width();
        boolean named = table.namedFormat().equals("adjlist");
        if (!named && (table.options.choosesColumns() || (widest < 3 && !table.byNetworkx))) {
            return null;
        }
        Row header = table.byNetworkx ? null : table.strangeRow();
        Plan bare = Plan.of(table, Role.NEIGHBOR).with(0, Role.VERTEX).forcedByFormat("adjlist");
        Plan series = header == null ? null : bySeries(bare, header, named);
        boolean headed = header != null
                && (series != null
                        ? Headings.namesNeighbor(series.heading(series.column(Role.NEIGHBOR)))
                        : Headings.listsNeighbors(header));
        Plan plan = series != null ? series : bare.below(header, !headed);
        List<Row> body = plan.body();
        if (header != null && series == null && named) {
            plan = plan.with(
                    where(header.size(), column -> column > 0 && Headings.namesDetail(header.cell(column))),
                    Role.DETAIL);
        }
        Plan counted = plan.with(1, Role.ENTRY);
        if (widest > 2
                && all(body, NeighborColumns::countsItsNeighbors)
                && any(body, row -> row.size() < widest)
                && survey(counted).mutual) {
            plan = counted;
        }
        NeighborLists lists = survey(plan);
        boolean words = header != null && !any(header.cells(), Numbers::isDigits);
        boolean unlike = lists.mutual
                || (named && header != null && Headings.namesThings(header.cell(0)))
                || (lists.partly && header != null && Top.looksLikeHeader(table, table.indexOf(header)));
        if (header != null && series == null && !headed && table.options.header() == null && !(words && unlike)) {
            Message doubt = Message.of(
                    header.quoted() + " was read as a vertex and its neighbors; if it is a header, use ",
                    Remedy.give(Settings.HEADER, true));
            lists = survey(
                    named && words && body.size() > 1 ? bare.noting(header.line(), "possible-header", doubt) : bare);
        }
        if (named || table.byNetworkx || (headed && widest > 2)) {
            return lists.propose(named && !lists.mutual && series == null ? Evidence.POSSIBLE : Evidence.MARKED);
        }
        boolean fits = lists.mutual
                || (lists.plan.header() == null
                        && lists.closed
                        && lists.forward
                        && !all(lists.known, Numbers::isDigits));
        return lists.propose(fits ? Evidence.FITS : lists.partly ? Evidence.POSSIBLE : null);
    }

    /** The neighbors stand under a series of headings, such as "Avoid 1" and "Avoid 2", and name an earlier column. */
    private static @Nullable Plan bySeries(Plan bare, Row header, boolean named) {
        List<Integer> series = Headings.series(header);
        if (series.isEmpty() || series.get(0) == 0) {
            return null;
        }
        int first = series.get(0);
        Columns body = new Columns(bare.table().below(header));
        int vertex = IntStream.range(0, first)
                .filter(column -> column == 0 || !Headings.namesFriends(header.cell(column)))
                .boxed()
                .max(Comparator.comparingDouble((Integer column) -> body.overlap(column, first))
                        .thenComparing(column -> header.cell(column).equalsIgnoreCase("name")))
                .orElseThrow();
        boolean shown =
                body.overlap(vertex, first) > 0 && !body.hasRepeats(vertex) && (named || body.holdsText(vertex));
        if (!shown
                && !Headings.listsNeighbors(header)
                && !(named && (first == 1 || Headings.namesNeighbor(header.cell(first))))) {
            return null;
        }
        return Plan.ofSeries(bare.table(), header, series, Role.NEIGHBOR)
                .with(vertex, Role.VERTEX)
                .forcedByFormat("adjlist");
    }

    private static boolean countsItsNeighbors(Row row) {
        return row.size() > 1 && Numbers.natural(row.cell(1)) == row.size() - 2;
    }

    private static NeighborLists survey(Plan plan) throws BadInput {
        return new NeighborLists(plan, row -> {
            if (plan.role(1) == Role.ENTRY && !countsItsNeighbors(row)) {
                throw row.error(
                        "wrong-neighbor-count",
                        "the second cell is not the number of neighbors, as it is above",
                        "correct the row");
            }
            List<String> names = plan.cells(row, Role.NEIGHBOR);
            names.add(0, row.cell(plan.column(Role.VERTEX)));
            return names;
        });
    }

    /** Two columns, what separates the names in a list, and how many of those are vertices. */
    private record Choice(int vertex, int list, char separator, int known) {}

    /** One cell holds all the neighbors, as GIS programs and data frames export them. */
    static @Nullable Candidate allInOne(InputTable table) throws BadInput {
        Row header = table.strangeRow();
        Columns body = new Columns(table.below(header));
        int width = body.widthUnder(header);
        List<Integer> asked = Columns.resolve(table.options.columns(), header, width);
        if (header != null
                && asked.isEmpty()
                && count(header.cells(), cell -> Headings.namesLists(cell) && !Headings.namesFriends(cell)) > 1
                && !any(body.rows, row -> row.text().matches("(?s).*[,;|].*"))) {
            return null;
        }
        Choice best = null;
        boolean headed = false;
        for (int list = 0; list < width && !headed; list++) {
            headed = header != null
                    && Headings.namesLists(header.cell(list))
                    && (asked.isEmpty() || asked.get(1) == list);
            best = headed ? null : best;
            // The vertices are in the column that the lists name most often.
            for (int vertex = 0; vertex < width && (headed || (list > 0 && width <= MOST_COMPARED)); vertex++) {
                Choice choice = (asked.isEmpty() ? vertex != list : asked.equals(List.of(vertex, list)))
                        ? consider(table, body, vertex, list, headed)
                        : null;
                best = choice != null && (best == null || choice.known > best.known) ? choice : best;
            }
        }
        if (best == null || (body.width > (header == null ? 2 : header.size()) && !headed)) {
            return null;
        }
        Choice found = best;
        List<String> listed = NameLists.split(header == null ? "" : header.cell(found.list), found.separator);
        boolean strange = Collections.disjoint(listed, body.values(found.vertex));
        boolean skips = header != null && (headed || table.options.header() != null || strange);
        Plan plan = Plan.ofKnownWidth(table)
                .below(skips ? header : null, !headed)
                .with(width, column -> column == found.list ? Role.NEIGHBOR : Role.DETAIL)
                .with(found.vertex, Role.VERTEX)
                .forcedBy(
                        width > 2
                                ? table.pair(Settings.COLUMNS, found.vertex, found.list)
                                : Remedy.give(Settings.INPUT_FORMAT, "adjlist"));
        Set<String> known = new Columns(plan.body()).values(found.vertex);
        NeighborLists lists = new NeighborLists(plan, row -> {
            String cell = row.cell(found.list);
            List<String> names = new ArrayList<>(List.of(row.cell(found.vertex)));
            for (String name : known.contains(cell) ? List.of(cell) : NameLists.split(cell, found.separator)) {
                names.addAll(known.contains(name) ? List.of(name) : NameLists.splitProse(name, known::contains));
            }
            return names;
        });
        boolean plain = skips || width == 2;
        boolean marked = headed
                || (lists.mutual && plain)
                || (lists.closed && (table.namedFormat().equals("adjlist") || !asked.isEmpty()));
        return lists.propose(marked ? Evidence.MARKED : lists.closed && plain ? Evidence.FITS : null);
    }

    private static @Nullable Choice consider(InputTable table, Columns body, int vertex, int list, boolean headed) {
        Predicate<String> several =
                cell -> cell.contains(" ") || cell.startsWith("[") || NameLists.hasConjunction(cell);
        boolean single = !headed && !several.test(table.first().cell(list)) && !any(body.values(list), several);
        if (single || body.values(vertex).size() < body.rows.size() || body.holdsIntegers(list)) {
            return null;
        }
        Set<String> names = new LinkedHashSet<>(body.values(vertex));
        Set<String> cells = new LinkedHashSet<>(body.values(list));
        if (!headed) {
            names.add(table.first().cell(vertex));
            cells.add(table.first().cell(list));
        }
        char mark = NameLists.separatorOfLists(cells, names);
        int known = 0;
        for (String cell : cells) {
            known += count(NameLists.split(cell, mark), names::contains);
        }
        boolean lists =
                (headed && body.holdsText(list)) || mark != NameLists.NONE || all(cells, cell -> cell.startsWith("["));
        return lists ? new Choice(vertex, list, mark == NameLists.NONE ? ',' : mark, known) : null;
    }
}
