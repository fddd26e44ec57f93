package org.tincture.io.internal.table.layouts;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;
import org.tincture.io.internal.table.evidence.Top;

/** Each row names vertices that must all differ, such as the exams of one student. */
final class GroupLayout extends TableLayout {
    /** 1 if a first column names the group itself. */
    private int firstMember;

    GroupLayout(TableView table) {
        super(table, "groups", "groups");
    }

    @Override
    public Evidence weigh() {
        if (!table.hints.groups().isEmpty()) {
            return Evidence.NONE;
        }
        if (!isNamed()
                && (!table.hints.columns().isEmpty() || table.hints.sides() || new Columns(table.rows).width < 3)) {
            return Evidence.NONE;
        }
        Row header = table.strangeRow();
        Columns body = new Columns(table.below(header == null ? 0 : table.firstWide() + 1));
        int series = header == null || Headings.listsNeighbors(header) ? -1 : Headings.seriesStart(header);
        if (header != null && series >= 0 && (isNamed() || header.size() - series > 2)) {
            skipTo(header, false, "");
            firstMember = series == 1 && !body.namesRecur(0) ? 1 : 0;
            if (!isNamed() || firstMember > 0) {
                guess(
                        topLine,
                        "by the header, each row was read as a group whose members, from "
                                + Notes.quote(header.cell(firstMember)) + " on, all differ; --columns reads edges");
            }
            return isNamed() || (firstMember == series && !body.anyRowRepeats(series))
                    ? Evidence.MARKED
                    : Evidence.NONE;
        } else if (header != null && (table.hints.header() != null || Top.looksLikeHeader(table, header))) {
            skipTo(header, true, "");
        } else if (header != null && body.rows.size() > 1 && !TableView.all(header.cells(), Numbers::isDigits)) {
            guess(header.line(), header.quoted() + " was read as a group; if it is a header, use --header");
        }
        Columns all = topLine > 0 ? body : new Columns(table.rows);
        if (isNamed()
                || all.anyRowRepeats(0)
                || !IntStream.range(0, 3).allMatch(c -> all.namesRecur(c) || all.resembleNames(2))) {
            return isNamed() ? Evidence.MARKED : Evidence.NONE;
        }
        // Three columns of integers are a weighted edge list.
        guess(0, "read as groups by the shape of its rows; --input-format names another format");
        return topLine == 0 && all.narrowest > 3 && all.narrowest == all.width && all.resembleNames(2)
                ? Evidence.FITS
                : Evidence.POSSIBLE;
    }

    @Override
    public void start(GraphSink target) throws BadInput {
        super.start(target);
        sink.listsBothEnds();
        if (table.hints.sides()) {
            throw new BadInput(0, "groups have no sides", "leave out --sides");
        }
    }

    @Override
    public void take(Row row) {
        Set<Integer> members = new LinkedHashSet<>();
        for (String cell : row.from(firstMember).cells()) {
            if (TableView.isMissing(cell)) {
                noteOnce("missing", row, Notes.quote(cell) + " was read as an empty cell");
            } else if (!cell.isEmpty()) {
                members.add(sink.vertex(cell));
            }
        }
        join(members, sink);
    }

    static void join(Set<Integer> members, GraphSink sink) {
        Limits.requireRoom(members.size(), members.size() * (members.size() - 1L) / 2);
        int[] group = members.stream().mapToInt(Integer::intValue).toArray();
        for (int i = 0; i < group.length; i++) {
            for (int j = i + 1; j < group.length; j++) {
                sink.edge(group[i], group[j]);
            }
        }
    }
}
