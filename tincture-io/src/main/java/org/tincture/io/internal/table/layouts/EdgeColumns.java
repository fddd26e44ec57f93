package org.tincture.io.internal.table.layouts;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.NameLists;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** Gives each column of a table of edges its role, or says which one it cannot explain. */
final class EdgeColumns {
    private static final int MOST_COMPARED = 12;
    private static final int WIDEST_EDGE = 5;
    private static final Set<String> ARROWS =
            Set.of("-", "--", "->", "-->", "<-", "<->", "=>", ":", ",", "→", "–", "vs", "vs.");

    int source;
    int target = 1;
    /** Whether the ends are a guess that the user should hear of. */
    boolean guessed;
    /** Whether a further column may hold more names. */
    boolean doubtful;

    private final Columns body;
    private final @Nullable Row header;
    private final TableView table;

    EdgeColumns(Columns body, @Nullable Row header, TableView table) throws BadInput {
        this.body = body;
        this.header = header;
        this.table = table;
        List<Integer> ends = table.hints.columns().isEmpty()
                ? header == null ? null : Headings.findEnds(header)
                : Columns.resolve(
                        table.hints.columns(), header, Math.max(body.width, header == null ? 2 : header.size()));
        if (ends != null) {
            source = ends.get(0);
            target = ends.get(1);
            // Under "region,n1,n2" the first column is no mere label.
            doubtful = table.hints.columns().isEmpty() && source == 1 && body.holdsText(0) && drawsOnEnds(0, 0.25);
        } else if (!body.rows.isEmpty()) {
            guessEnds();
        }
    }

    String flag() {
        return "--columns " + (source + 1) + "," + (target + 1);
    }

    /** Whether a column may hold any text: it has a heading, or its words are plainly no names. */
    boolean isFree(int column) {
        return header != null ? column < header.size() : body.holdsText(column);
    }

    private void guessEnds() throws BadInput {
        // R and pandas write the row numbers under an empty heading.
        source = header != null
                        && header.size() > 2
                        && (header.cell(0).isEmpty()
                                || (body.countsRows() && header.cell(0).matches("(?i)id|index|no|#|edge.?(id)?")))
                ? 1
                : 0;
        boolean arrows = body.width > 2 && TableView.all(body.rows, row -> ARROWS.contains(row.cell(1)));
        target = arrows ? 2 : source + 1;
        boolean numbers = body.holdsIntegers(source) && body.holdsIntegers(target);
        boolean apart = !numbers && body.overlap(source, target) == 0 && !table.hints.sides();
        if (Lookalikes.endInMarks(body)) {
            throw unclear("every row has a closing mark that would become part of a name");
        } else if (header != null
                && (isMeasure(source)
                        || isMeasure(target)
                        || (header.cell(0).equalsIgnoreCase("id")
                                && header.cell(1).matches("(?i)label|name")
                                && apart))) {
            throw unclear("the header " + header.quoted() + " names no two columns of vertices");
        } else if ((body.holdsFractions(source) || body.holdsFractions(target)) && (apart || body.width > 2)) {
            throw unclear("one of the first two columns holds fractions");
        } else if (Lookalikes.areBulleted(body)) {
            throw unclear("the rows start with bullets");
        } else if (apart && !table.isLiteral() && NameLists.separatorOf(body.values(target), Set.of()) > ' ') {
            throw new BadInput(
                    body.rows.get(0).line(),
                    "column " + (target + 1) + " holds lists of names",
                    "if those in a list must differ use --groups " + (source + 1) + "," + (target + 1)
                            + "; if each cell is one name use " + flag());
        } else if (apart && header == null && body.width == 2 && !table.isLiteral() && Lookalikes.areLabels(body)) {
            throw unclear("no name comes twice, and the columns look like things and their labels");
        } else if (body.width > 2 && header != null && Lookalikes.areCounts(body, header)) {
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
        boolean blanks = table.delimiter == Rows.BLANKS && header == null;
        boolean words = !numbers && !text.isEmpty();
        boolean moreNames = TableView.count(text, c -> drawsOnEnds(c, header == null ? 0 : 0.25)) > 0;
        if (words
                && ((moreNames && (ragged || body.overlap(source, target) > 0))
                        || (ragged && body.width > target + 2)
                        || (blanks && (ragged || arrows)))) {
            throw tooManyNames(!moreNames);
        }
        List<Integer> best = bestPair();
        boolean outdone = !arrows
                && !table.hints.sides()
                && body.overlap(best.get(0), best.get(1)) > 2 * body.overlap(source, target) + 0.25;
        if (outdone
                && header != null
                && Headings.areTwins(header.cell(best.get(0)), header.cell(best.get(1)))
                && body.width < best.get(0) + 4 + target) {
            source = best.get(0);
            target = best.get(1);
        } else if (outdone && (header != null || !numbers)) {
            throw unclear("other columns share more names than the first two");
        } else if (words && body.overlap(source, target) == 0 && !table.hints.sides()) {
            throw blanks ? tooManyNames(true) : unclear("no name is in both of the first two columns");
        }
        boolean integers =
                numbers && text.isEmpty() && (header == null || ragged) && body.holdsIntegers(body.width - 1);
        if (integers
                && (ragged ? body.width > body.narrowest + 1 : body.width > WIDEST_EDGE && body.inRangeOfNames(2))) {
            throw new BadInput(
                    body.widestRow().line(),
                    "the row " + body.widestRow().quoted() + " has more numbers than an edge explains",
                    "write one edge in each row, or drop all but two cells of each with --columns A,B");
        }
        doubtful = integers && (ragged || body.isPadded(target + 1)) && body.resembleNames(target + 1);
        guessed = header != null || words || (body.rows.size() > 9 && (body.countsRows() || outdone));
    }

    /** Whether more than this share of a column names the ends of other rows; a winner names one of its own row. */
    private boolean drawsOnEnds(int column, double share) {
        int names = TableView.count(body.rows, row -> {
            String cell = row.cell(column);
            return !cell.equals(row.cell(source))
                    && !cell.equals(row.cell(target))
                    && (body.values(source).contains(cell)
                            || body.values(target).contains(cell));
        });
        return names
                > share * TableView.count(body.rows, row -> !row.cell(column).isEmpty());
    }

    /** The columns are suggested only where something shows that they hold ends: shared names, or rows of one shape. */
    private BadInput tooManyNames(boolean othersAreNoEnds) {
        boolean areEnds = body.overlap(source, target) > 0 || (body.rows.size() > 1 && body.narrowest == body.width);
        return TableLayout.tooManyNames(
                body.widestRow(), othersAreNoEnds && areEnds ? ", or pick the ends with " + flag() : "");
    }

    private BadInput unclear(String reason) {
        List<Integer> best = bestPair();
        boolean tried = body.overlap(best.get(0), best.get(1)) > 0;
        return new BadInput(
                header == null ? body.rows.get(0).line() : header.line(),
                "it is unclear which columns hold the ends of the edges, as " + reason,
                "pick them with --columns A,B (names or numbers)"
                        + (tried && body.width > 2
                                ? ", such as --columns " + (best.get(0) + 1) + "," + (best.get(1) + 1)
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
        return !isMeasure(column)
                && !body.holdsFractions(column)
                && (header != null || body.holdsIntegers(0) || !body.holdsIntegers(column));
    }

    private boolean isMeasure(int column) {
        return header != null && Headings.namesMeasure(header.cell(column));
    }
}
