package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.most;

import java.util.BitSet;
import java.util.Set;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.RowSplitter;

/** Takes the first two columns for the ends of the edges where no heading names them, unless they show otherwise. */
final class FirstColumns {
    private static final Set<String> BULLETS = Set.of("-", "*", "+");

    private final EdgeColumns ends;
    private final Columns body;

    private FirstColumns(EdgeColumns ends) {
        this.ends = ends;
        body = ends.body();
    }

    /** The first two columns, past row numbers and arrows. Throws if they plainly hold something else. */
    static EdgeColumns guess(EdgeColumns firstTwo) throws BadInput {
        // R and pandas write the row numbers under an empty heading.
        Row header = firstTwo.header();
        String corner = firstTwo.heading(0);
        boolean indexed = corner.isEmpty() || (firstTwo.body().countsRows() && Headings.namesRowNumbers(corner));
        int source = header != null && header.size() > 2 && indexed ? 1 : 0;
        EdgeColumns ends = firstTwo.at(source, firstTwo.hasArrows() ? 2 : source + 1);
        new FirstColumns(ends).refuseOtherContents();
        return ends;
    }

    private void refuseOtherContents() throws BadInput {
        Row header = ends.header();
        boolean literal = ends.table().isLiteral();
        if (body.width > RowSplitter.WIDEST_UNPLANNED) {
            throw Executor.tooManyCells(body.widestRow(), null);
        } else if (endInMarks()) {
            throw ends.unclear("every row has a closing mark that would become part of a name");
        } else if (header != null && !areHeadedAsVertices()) {
            throw ends.unclear("the header " + header.quoted() + " names no two columns of vertices");
        } else if ((body.holdsFractions(ends.source()) || body.holdsFractions(ends.target()))
                && (shareNoWord() || body.width > 2)) {
            throw ends.unclear("one of the first two columns holds fractions");
        } else if (areBulleted()) {
            throw ends.unclear("the rows start with bullets");
        } else if (shareNoWord() && !literal && NameLists.areLists(body.values(ends.target()))) {
            throw new BadInput(
                    body.rows.get(0).line(),
                    "lists-in-cells",
                    "column " + (ends.target() + 1) + " holds lists of names",
                    "if those in a list must differ use ",
                    ends.table().pair(Settings.GROUPS, ends.source(), ends.target()),
                    "; if each cell is one name use ",
                    ends.remedy());
        } else if (shareNoWord() && header == null && body.width == 2 && !literal && areLabels()) {
            throw ends.unclear("no name comes twice, and the columns look like things and their labels");
        } else if (body.width > 2 && ends.areCounts()) {
            throw ends.unclear("the table resembles a matrix, but some row or column is not all numbers");
        }
    }

    /** Whether the columns hold words, of which none is in both, and the user has not said that they are two sets. */
    private boolean shareNoWord() {
        return !ends.holdNumbers()
                && ends.overlap() == 0
                && !ends.table().options.sides();
    }

    private boolean areHeadedAsVertices() {
        boolean idAndLabel =
                ends.heading(0).equalsIgnoreCase("id") && ends.heading(1).matches("(?i)label|name");
        return !ends.isNoVertex(ends.source()) && !ends.isNoVertex(ends.target()) && !(idAndLabel && shareNoWord());
    }

    /** In rows such as "1 2;" one vertex would get two names. */
    private boolean endInMarks() {
        return body.rows.size() > 1
                && body.width == 2
                && all(
                        body.rows,
                        row -> row.cell(1).matches(".*[;,]") && !row.cell(0).matches(".*[;,]"));
    }

    /** As the items of a list in YAML or Markdown are. */
    private boolean areBulleted() {
        return most(body.rows, row -> BULLETS.contains(row.cell(0)) && !row.startsQuoted());
    }

    /** Whether each name has one row, and no name in one column is spelled like any in the other. */
    private boolean areLabels() {
        int rows = body.rows.size();
        return rows > 2
                && body.values(0).size() == rows
                && body.values(1).size() == rows
                && !spellings(0).intersects(spellings(1));
    }

    /** Which mixtures of capitals, digits and other letters the names in a column are. */
    private BitSet spellings(int column) {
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
