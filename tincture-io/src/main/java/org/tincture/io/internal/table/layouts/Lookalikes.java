package org.tincture.io.internal.table.layouts;

import java.util.BitSet;
import java.util.Set;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.TableView;

/** Rows that split into pairs, and yet are no edges. */
final class Lookalikes {
    private static final Set<String> BULLETS = Set.of("-", "*", "+");

    private Lookalikes() {}

    /** In rows such as "1 2;" one vertex would get two names. */
    static boolean endInMarks(Columns body) {
        return body.rows.size() > 1
                && body.width == 2
                && TableView.all(body.rows, row -> endsInMark(row.cell(1)) && !endsInMark(row.cell(0)));
    }

    /** As the items of a list in YAML or Markdown are. */
    static boolean areBulleted(Columns body) {
        return 2 * TableView.count(body.rows, row -> BULLETS.contains(row.cell(0)) && !row.startsQuoted())
                > body.rows.size();
    }

    /** Whether one column names the rows, and the others are mostly small counts under the names of other things. */
    static boolean areCounts(Columns body, Row headings) {
        int counts = 0;
        boolean rowNames = false;
        for (int column = 0; column < body.width; column++) {
            int at = column;
            boolean small = 2
                            * TableView.count(
                                    body.rows,
                                    row -> row.cell(at).length() < 2 && !Double.isNaN(Numbers.tick(row.cell(at))))
                    > body.rows.size();
            counts += small && !Headings.isUsual(headings.cell(column)) ? 1 : 0;
            rowNames |= !small
                    && body.holdsText(column)
                    && body.values(column).size() >= body.rows.size() - 1
                    && (column == 0 || headings.cell(column).isEmpty());
        }
        return rowNames
                && counts >= (headings.cell(0).isEmpty() ? 2 : 3)
                && !(body.holdsText(1) && body.overlap(0, 1) > 0);
    }

    private static boolean endsInMark(String cell) {
        return cell.endsWith(";") || cell.endsWith(",");
    }

    /** Whether each name has one row, and no name in one column is spelled like any in the other. */
    static boolean areLabels(Columns body) {
        int rows = body.rows.size();
        return rows > 2
                && body.values(0).size() == rows
                && body.values(1).size() == rows
                && !spellings(body, 0).intersects(spellings(body, 1));
    }

    /** Which mixtures of capitals, digits and other letters the names in a column are. */
    private static BitSet spellings(Columns body, int column) {
        BitSet mixtures = new BitSet();
        for (String name : body.values(column)) {
            int kinds = 0;
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                kinds |= (Character.isUpperCase(c) ? 1 : 0)
                        | (Character.isDigit(c) ? 2 : 0)
                        | (Character.isLetter(c) ? 4 : 0);
            }
            mixtures.set(kinds);
        }
        return mixtures;
    }
}
