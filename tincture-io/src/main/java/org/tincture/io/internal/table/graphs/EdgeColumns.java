package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.count;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.RowSplitter;

/** Gives each column of a table of edges its role, or says which one it cannot explain. */
final class EdgeColumns {
    private static final int MOST_COMPARED = 12;
    private static final int WIDEST_EDGE = 5;

    private static final Set<String> BULLETS = Set.of("-", "*", "+");

    int source;
    int target = 1;

    /** Whether a further column may hold more names. */
    boolean doubtful;

    private final Columns body;
    private final @Nullable Row header;
    private final InputTable table;

    EdgeColumns(Columns body, @Nullable Row header, InputTable table) throws BadInput {
        this.body = body;
        this.header = header;
        this.table = table;
        List<Integer> ends = table.options.columns.isEmpty()
                ? header == null ? null : Headings.findEnds(header)
                : Columns.resolve(
                        table.options.columns, header, Math.max(body.width, header == null ? 2 : header.size()));
        if (ends != null) {
            source = ends.get(0);
            target = ends.get(1);
            // Under "region,n1,n2" the first column is no mere label.
            doubtful = table.options.columns.isEmpty() && source == 1 && body.holdsText(0) && drawsOnEnds(0, 0.25);
        } else if (!body.rows.isEmpty()) {
            guessEnds();
        }
    }

    String flag() {
        return Layout.columnsFlag(table, source, target);
    }

    /** A further column may hold any text if it has a heading, or if its words are plainly no names. */
    Role role(int column) {
        if (column == source || column == target) {
            return column == source ? Role.VERTEX : Role.OTHER_END;
        } else if (column == 1 && hasArrows()) {
            return Role.ARROW;
        }
        boolean free = header != null
                ? column < header.size() || (table.isTyped() && body.holdsText(column))
                : body.holdsText(column);
        return free || table.options.choosesColumns() ? Role.DETAIL : Role.MEASURE;
    }

    private boolean hasArrows() {
        return body.width > 2 && all(body.rows, row -> Headings.isArrow(row.cell(1)));
    }

    private void guessEnds() throws BadInput {
        // R and pandas write the row numbers under an empty heading.
        source = header != null
                        && header.size() > 2
                        && (header.cell(0).isEmpty() || (body.countsRows() && Headings.namesRowNumbers(header.cell(0))))
                ? 1
                : 0;
        boolean arrows = hasArrows();
        target = arrows ? 2 : source + 1;
        boolean numbers = body.holdsIntegers(source) && body.holdsIntegers(target);
        boolean apart = !numbers && body.overlap(source, target) == 0 && !table.options.sides;
        if (body.width > RowSplitter.WIDEST_UNPLANNED) {
            throw Executor.tooManyCells(body.widestRow(), "");
        } else if (endInMarks(body)) {
            throw unclear("every row has a closing mark that would become part of a name");
        } else if (header != null
                && (isNoVertex(source)
                        || isNoVertex(target)
                        || (header.cell(0).equalsIgnoreCase("id")
                                && header.cell(1).matches("(?i)label|name")
                                && apart))) {
            throw unclear("the header " + header.quoted() + " names no two columns of vertices");
        } else if ((body.holdsFractions(source) || body.holdsFractions(target)) && (apart || body.width > 2)) {
            throw unclear("one of the first two columns holds fractions");
        } else if (areBulleted(body)) {
            throw unclear("the rows start with bullets");
        } else if (apart && !table.isLiteral() && NameLists.separatorOf(body.values(target), Set.of()) > ' ') {
            throw new BadInput(
                    body.rows.get(0).line(),
                    "column " + (target + 1) + " holds lists of names",
                    "if those in a list must differ use " + flag().replace("--columns", "--groups")
                            + "; if each cell is one name use " + flag());
        } else if (apart && header == null && body.width == 2 && !table.isLiteral() && areLabels(body)) {
            throw unclear("no name comes twice, and the columns look like things and their labels");
        } else if (body.width > 2 && header != null && areCounts(body, header)) {
            throw unclear("the table resembles a matrix, but some row or column is not all numbers");
        } else if (body.width > target + 1) {
            explainFurtherColumns(arrows, numbers);
        }
    }

    private void explainFurtherColumns(boolean arrows, boolean numbers) throws BadInput {
        List<Integer> text = IntStream.range(target + 1, body.width)
                .filter(c -> !isMeasure(c) && body.holdsText(c))
                .boxed()
                .toList();
        boolean ragged = body.narrowest < body.width && (header == null || header.size() < body.width);
        boolean blanks = table.hasBlanks() && header == null;
        boolean words = !numbers && !text.isEmpty();
        boolean moreNames = count(text, c -> drawsOnEnds(c, header == null ? 0 : 0.25)) > 0;
        if (words
                && ((moreNames && (ragged || body.overlap(source, target) > 0))
                        || (ragged && body.width > target + 2)
                        || (blanks && (ragged || arrows)))) {
            throw tooManyNames(!moreNames);
        }
        List<Integer> best = bestPair();
        boolean outdone = !arrows
                && !table.options.sides
                && body.overlap(best.get(0), best.get(1)) > 2 * body.overlap(source, target) + 0.25;
        if (outdone
                && header != null
                && Headings.differInLastWord(header.cell(best.get(0)), header.cell(best.get(1)))
                && body.width < best.get(0) + 4 + target) {
            source = best.get(0);
            target = best.get(1);
        } else if (outdone && (header != null || !numbers)) {
            throw unclear("other columns share more names than the first two");
        } else if (words && body.overlap(source, target) == 0 && !table.options.sides) {
            throw blanks ? tooManyNames(true) : unclear("no name is in both of the first two columns");
        }
        boolean integers =
                numbers && text.isEmpty() && (header == null || ragged) && body.holdsIntegers(body.width - 1);
        if (integers
                && (ragged
                        ? body.width > body.narrowest + 1 && (!body.hasRepeats(source) || body.inRangeOfNames(2))
                        : body.width > WIDEST_EDGE && body.inRangeOfNames(2))) {
            throw new BadInput(
                    body.widestRow().line(),
                    "the row " + body.widestRow().quoted() + " has more numbers than an edge explains",
                    "write one edge in each row, or drop all but two cells of each with --columns A,B");
        }
        // Where a vertex starts several rows they are no lists of neighbors, and a number on some of them is a weight.
        boolean weights = body.hasRepeats(source) && body.width == target + 2;
        doubtful = integers && ((ragged && !weights) || body.isPadded(target + 1)) && body.resembleNames(target + 1);
    }

    /** Whether more than this share of a column names the ends of other rows; a winner names one of its own row. */
    private boolean drawsOnEnds(int column, double share) {
        int names = count(body.rows, row -> {
            String cell = row.cell(column);
            return !cell.equals(row.cell(source))
                    && !cell.equals(row.cell(target))
                    && (body.values(source).contains(cell)
                            || body.values(target).contains(cell));
        });
        return names > share * count(body.rows, row -> !row.cell(column).isEmpty());
    }

    /** The columns are suggested only where something shows that they hold ends: shared names, or a last column of kinds. */
    private BadInput tooManyNames(boolean othersAreNoEnds) {
        boolean areEnds =
                body.overlap(source, target) > 0 || (body.narrowest == body.width && body.hasRepeats(body.width - 1));
        return Executor.tooManyCells(
                body.widestRow(), othersAreNoEnds && areEnds ? ", or pick the ends with " + flag() : "");
    }

    private BadInput unclear(String reason) {
        List<Integer> best = bestPair();
        // The pair is suggested only if it leaves out no column of the same names.
        boolean tried = body.overlap(best.get(0), best.get(1)) > 0
                && IntStream.range(0, Math.min(body.width, MOST_COMPARED))
                        .noneMatch(column -> !best.contains(column)
                                && body.holdsText(column)
                                && body.overlap(column, best.get(0)) + body.overlap(column, best.get(1)) > 0);
        return new BadInput(
                header == null ? body.rows.get(0).line() : header.line(),
                "it is unclear which columns hold the ends of the edges, as " + reason,
                "pick them with --columns A,B (names or numbers)"
                        + (tried && body.width > 2
                                ? ", such as " + Layout.columnsFlag(table, best.get(0), best.get(1))
                                : "")
                        + (header == null
                                ? ""
                                : "; if those in column B that share a value in A must differ, use --groups A,B"));
    }

    private List<Integer> bestPair() {
        List<Integer> best = List.of(source, target);
        for (int second = 1; second < Math.min(body.width, MOST_COMPARED); second++) {
            for (int first = 0; first < second; first++) {
                if (body.overlap(first, second) > body.overlap(best.get(0), best.get(1))
                        && couldBeEnd(first)
                        && couldBeEnd(second)) {
                    best = List.of(first, second);
                }
            }
        }
        return best;
    }

    /** Beside names, a column of numbers with no heading is a weight. */
    private boolean couldBeEnd(int column) {
        return !isNoVertex(column)
                && !body.holdsFractions(column)
                && (header != null || body.holdsIntegers(0) || !body.holdsIntegers(column));
    }

    private boolean isMeasure(int column) {
        return header != null && Headings.namesMeasure(header.cell(column));
    }

    private boolean isNoVertex(int column) {
        return isMeasure(column) || (header != null && Headings.namesPartOfName(header.cell(column)));
    }

    /** In rows such as "1 2;" one vertex would get two names. */
    private static boolean endInMarks(Columns body) {
        return body.rows.size() > 1
                && body.width == 2
                && all(body.rows, row -> endsInMark(row.cell(1)) && !endsInMark(row.cell(0)));
    }

    /** As the items of a list in YAML or Markdown are. */
    private static boolean areBulleted(Columns body) {
        return 2 * count(body.rows, row -> BULLETS.contains(row.cell(0)) && !row.startsQuoted()) > body.rows.size();
    }

    /** Whether one column names the rows, and the others are mostly small counts under the names of other things. */
    private static boolean areCounts(Columns body, Row headings) {
        int counts = 0;
        boolean rowNames = false;
        for (int column = 0; column < body.width; column++) {
            int at = column;
            boolean small =
                    2 * count(body.rows, row -> row.cell(at).length() < 2 && !Double.isNaN(Numbers.tick(row.cell(at))))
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
    private static boolean areLabels(Columns body) {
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
