package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Audit;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.RosterLayout;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.Candidate.Evidence;
import org.tincture.io.internal.table.graphs.FurtherColumns.Verdict;

/** A row is an edge, or a vertex if it has one name. Its other cells are plainly something else. */
final class EdgeLayout {
    private EdgeLayout() {}

    static Candidate propose(InputTable table) throws IOException {
        Plan top = Top.find(table, table.options.columns(), Role.MEASURE);
        Row header = top.header();
        List<Row> pairs = new ArrayList<>();
        for (Row row : top.body()) {
            if (row.size() > 1 && !(header != null && row.line() == header.line() + 1 && Headings.isRule(row))) {
                pairs.add(withoutAnnotation(row, 2, table));
            }
        }
        Columns body = new Columns(pairs);
        if (header != null) {
            header = body.withCorner(header);
            top = top.below(header, false);
        }
        SecondTable.refuseAmong(pairs, table, header);
        Verdict verdict = findEnds(new EdgeColumns(table, header, body, 0, 1));
        EdgeColumns ends = verdict.ends();
        int width = Math.max(Math.max(ends.source(), ends.target()) + 1, body.widthUnder(header));
        Plan plan = withDoubt(top.with(width, ends::role).forcedBy(ends.remedy()), verdict);
        if (header != null && !table.options.choosesColumns() && Headings.saysTogether(header.cell(ends.target()))) {
            throw Audit.pairsTogether(header.line(), header.quoted());
        }

        boolean doubtful = (verdict.mayHoldNames() && !isRaggedByCounts(table))
                || (header == null && givesEachNameARow(table, body));
        Evidence evidence =
                DeclaredSize.isKonect(table) ? Evidence.MARKED : doubtful ? Evidence.POSSIBLE : Evidence.FITS;
        return new Candidate(evidence, plan, (chosen, sink) -> new EdgeReader(chosen, sink, body));
    }

    /** The columns that the user or the header names, and else a guess. */
    private static Verdict findEnds(EdgeColumns firstTwo) throws BadInput {
        Row header = firstTwo.header();
        Columns body = firstTwo.body();
        List<String> asked = firstTwo.table().options.columns();
        if (!asked.isEmpty()) {
            List<Integer> named =
                    Columns.resolve(asked, header, Math.max(body.width, header == null ? 2 : header.size()));
            return Verdict.certain(firstTwo.at(named.get(0), named.get(1)));
        }
        List<Integer> headed = header == null ? null : Headings.findEnds(header);
        if (headed != null) {
            EdgeColumns ends = firstTwo.at(headed.get(0), headed.get(1));
            // Under "region,n1,n2" the first column is no mere label.
            return new Verdict(ends, ends.source() == 1 && body.holdsText(0) && ends.drawsOnEnds(0, 0.25), false);
        }
        return body.rows.isEmpty() ? Verdict.certain(firstTwo) : FurtherColumns.explain(FirstColumns.guess(firstTwo));
    }

    /** Says what else the rows may be, though they are read as edges. */
    private static Plan withDoubt(Plan plan, Verdict verdict) {
        InputTable table = plan.table();
        Columns body = verdict.ends().body();
        if (verdict.weightsMayBeNeighbors()) {
            return plan.noting(
                    0,
                    "possible-neighbors",
                    "a third number was read as a weight; if it is a neighbor, use ",
                    Remedy.give(Settings.INPUT_FORMAT, "adjlist"));
        } else if (plan.header() != null
                || verdict.ends().target() != 1
                || table.isLiteral()
                || table.options.header() != null) {
            return plan;
        }
        boolean apart = body.rows.size() > 2 && body.overlap(0, 1) == 0;
        if ((apart && RosterLayout.areInverted(table)) || NameListLayout.mayBeFullNames(table)) {
            return plan.noting(
                    0,
                    "possible-full-names",
                    "each row was read as a pair; if it is one name, use ",
                    Remedy.give(Settings.DELIMITER, "tab"));
        }
        boolean people = apart && !body.hasRepeats(0) && all(body.values(0), name -> name.matches("\\p{Lu}\\D+ \\D+"));
        return people && !table.options.sides() && !any(body.values(1), name -> name.contains(" "))
                ? plan.noting(
                        0,
                        "possible-roster",
                        "each row was read as an edge; if it is a name and an attribute, add headings and use ",
                        Remedy.give(Settings.ROSTER))
                : plan;
    }

    /** From this column on, a word may start a comment, or networkx's dictionary of attributes. */
    static Row withoutAnnotation(Row row, int from, InputTable table) {
        for (int size = from; size < row.size(); size++) {
            String word = row.cell(size);
            boolean comment = word.startsWith("#") || word.startsWith("%") || word.startsWith("//");
            if (word.startsWith("{") || (comment && table.hasBlanks())) {
                return row.with(row.cells().subList(0, size));
            }
        }
        return row;
    }

    /** Whether all rows are alike but for a first one that counts them. */
    private static boolean isRaggedByCounts(InputTable table) {
        DeclaredSize size = DeclaredSize.inFirstRows(table);
        Columns rest = new Columns(table.below(1));
        int listed = rest.rows.size();
        return size != null
                && rest.narrowest == rest.width
                && (table.whole ? size.edges() == listed || 2 * size.edges() == listed : size.edges() > listed);
    }

    /** "0 1 2" is no weighted edge if 1 and 2 have a row each, as they have in a list of neighbors. */
    private static boolean givesEachNameARow(InputTable table, Columns body) {
        if (body.width < 3
                || body.rows.size() == table.rows.size()
                || !table.options.columns().isEmpty()) {
            return false;
        }
        Set<String> firsts = new Columns(table.rows).values(0);
        return firsts.size() == table.rows.size() && all(body.rows, row -> firsts.containsAll(row.cells()));
    }
}
