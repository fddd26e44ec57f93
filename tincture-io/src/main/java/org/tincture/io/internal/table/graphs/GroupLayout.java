package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.where;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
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

/** Each row names vertices that must all differ, such as the exams of one student. */
class GroupLayout extends GraphRows {
    private GroupLayout(Plan plan, GraphSink sink) {
        super(plan, sink);
        sink.listsBothEnds();
    }

    static @Nullable Candidate propose(InputTable table) throws BadInput {
        boolean named = table.namedFormat().equals("groups");
        if (named
                ? !table.options.groups().isEmpty()
                : table.options.choosesColumns() || table.options.sides() || table.width() < 3) {
            return null;
        } else if (table.options.sides()) {
            throw new BadInput(
                    0, "conflicting-settings", "groups have no sides", "leave out ", Remedy.omit(Settings.SIDES));
        }
        Row header = table.strangeRow();
        Plan plan = Plan.of(table, Role.MEMBER).forcedByFormat("groups");
        Columns body = new Columns(table.below(header));
        List<Integer> series = header == null || Headings.listsNeighbors(header) ? List.of() : Headings.series(header);
        if (header != null && !named && any(header.cells(), Headings::namesNeighbor)) {
            return null;
        } else if (header != null && series.size() > (named ? 1 : 2)) {
            return bySeries(table, header, series, body, named);
        } else if (header != null
                && (table.options.header() != null || Top.looksLikeHeader(table, table.indexOf(header)))) {
            // A column that names the group itself, such as the student, holds no member.
            List<Integer> labels = where(
                    header.size(),
                    column -> isLabel(header.cell(column))
                            && !(body.namesRecur(column) && (column == 0 || !body.holdsIntegers(column))));
            if (named && header.size() == 2 && labels.equals(List.of(0))) {
                if (NameLists.areLists(body.values(1))) {
                    throw header.error(
                            "lists-in-cells",
                            "column 2 holds lists of names",
                            "if those in a list must differ use ",
                            Remedy.give(Settings.GROUPS, "1,2"));
                }
                plan = plan.noting(
                        header.line(),
                        "possible-groups",
                        "each row was read as a pair; if the first cell names a group, use ",
                        Remedy.give(Settings.GROUPS, "1,2"));
            }
            plan = plan.below(header, true).with(header.size() - labels.size() < 2 ? List.of() : labels, Role.DETAIL);
        } else if (header != null && body.rows.size() > 1 && !all(header.cells(), Numbers::isDigits)) {
            plan = plan.noting(
                    header.line(),
                    "possible-header",
                    header.quoted() + " was read as a group; if it is a header, use ",
                    Remedy.give(Settings.HEADER, true));
        }
        Columns rows = new Columns(plan.body());
        if (named) {
            return byName(plan, rows);
        } else if (table.first().cell(0).isEmpty()
                || rows.anyRowRepeats(0)
                || !all(3, c -> rows.namesRecur(c) || rows.resembleNames(2))) {
            return null;
        }
        // Three columns of integers are a weighted edge list.
        boolean fits = plan.top() == 0 && rows.narrowest > 3 && rows.narrowest == rows.width && rows.resembleNames(2);
        plan = plan.noting(
                0,
                "layout-guessed",
                "read as groups by the shape of its rows; ",
                Remedy.give(Settings.INPUT_FORMAT),
                " names another format");
        return new Candidate(fits ? Evidence.FITS : Evidence.POSSIBLE, plan, GroupLayout::new);
    }

    /** The user has said that the rows are groups. They may still start with a label, or hold ticks in place of names. */
    private static Candidate byName(Plan plan, Columns rows) {
        long line = rows.rows.isEmpty() ? 0 : rows.rows.get(0).line();
        Plan ticked = plan.with(0, Role.DETAIL);
        if (rows.rows.size() > 1 && all(rows.rows, row -> row.cell(0).matches("[^:]+:( .*)?"))) {
            String guess = "the text before each colon was read as the name of its group";
            return new Candidate(
                    plan.noting(line, "group-labels", guess), (chosen, sink) -> new GroupLayout(chosen, sink) {
                        @Override
                        String member(Row row, int column) {
                            return column > 0 ? row.cell(column) : row.cell(0).replaceFirst("^[^:]+:( +|$)", "");
                        }
                    });
        } else if (plan.header() != null
                && rows.width > 2
                && all(
                        rows.rows,
                        row -> Headings.isTotal(row.cell(0)) || all(ticked.cells(row, Role.MEMBER), Numbers::isTick))) {
            Plan ticks = ticked.noting(
                    line, "ticks-as-members", "a tick was read as putting its column's heading in the row's group");
            return new Candidate(ticks, (chosen, sink) -> new GroupLayout(chosen, sink) {
                @Override
                String member(Row row, int column) throws BadInput {
                    if (!Numbers.isTick(row.cell(column))
                            || chosen.heading(column).isEmpty()) {
                        throw row.fault(
                                "bad-tick", "is not ticks under headings, as the rows above are", "correct the row");
                    }
                    sink.vertex(chosen.heading(column));
                    return Numbers.tick(row.cell(column)) == 1 ? chosen.heading(column) : "";
                }
            });
        }
        boolean labels = plan.role(0).isUsed()
                && rows.rows.size() > 2
                && !rows.hasRepeats(0)
                && !rows.namesRecur(0)
                && any(rows.width, column -> rows.hasRepeats(column) || rows.namesRecur(column));
        String doubt =
                "the first cells were read as members, though none comes again; if they name the groups, put the heading 'name' above them";
        return new Candidate(labels ? plan.noting(line, "possible-labels", doubt) : plan, GroupLayout::new);
    }

    private static boolean isLabel(String heading) {
        return Headings.namesPerson(heading) || Headings.namesRowNumbers(heading) || Headings.namesDetail(heading);
    }

    /** The members stand under a series of headings, such as "exam1" and "exam2". */
    private static @Nullable Candidate bySeries(
            InputTable table, Row header, List<Integer> series, Columns body, boolean named) {
        int first = series.get(0);
        boolean firstIsMember = first == 1 && body.namesRecur(0);
        boolean plain = first <= 1 && Headings.isSeriesFrom(header, first);
        // Beside two columns that share their names, or beside the ends of edges, a series is scores or tags.
        List<Integer> ends = Headings.findEnds(header);
        boolean things = Headings.namesThings(Headings.stem(header.cell(first)));
        boolean members = (ends == null || series.containsAll(ends))
                && (first < 2 || body.overlap(0, 1) < 0.5)
                && (body.holdsText(first) || things);
        Columns chosen = new Columns(body.rows.stream()
                .map(row -> row.with(series.stream().map(row::cell).toList()))
                .toList());
        if (!named
                && (firstIsMember
                        || !(plain || members)
                        || (chosen.anyRowRepeats(0) && !(things && body.holdsText(first))))) {
            return null;
        }
        Plan plan = Plan.ofSeries(table, header, series, Role.MEMBER).forcedByFormat("groups");
        plan = firstIsMember ? plan.with(0, Role.MEMBER) : plan;
        Message guess = Message.of(
                "by the header, each row was read as a group whose members, from " + plan.describe(first)
                        + " on, all differ; ",
                Remedy.give(Settings.COLUMNS),
                " reads edges");
        return new Candidate(named ? plan : plan.noting(header.line(), "layout-guessed", guess), GroupLayout::new);
    }

    /** The vertex that a cell stands for, or an empty string. */
    String member(Row row, int column) throws BadInput {
        return row.cell(column);
    }

    @Override
    void add(Row row) throws BadInput {
        Set<Integer> members = new LinkedHashSet<>();
        for (int column = 0; column < row.size(); column++) {
            String name = plan.role(column) == Role.MEMBER ? member(row, column) : "";
            if (!name.isEmpty() && !isMissing(name)) {
                members.add(sink.vertex(name));
            }
        }
        join(members);
    }
}
