package org.tincture.io.internal.edgelist;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;

/** Picks the two columns of a table that hold the ends of its edges, or refuses if they are unclear. */
final class Columns {
    private static final int MOST_COMPARED = 12;
    private static final String PICK = "pick them with --columns A,B (names or numbers)";

    private final Body body;
    private final @Nullable Row header;
    private final boolean blanks;
    private final Notes notes;

    Columns(Body body, @Nullable Row header, boolean blanks, Notes notes) {
        this.body = body;
        this.header = header;
        this.blanks = blanks;
        this.notes = notes;
    }

    /** The column with this heading, or -1. An exact match comes before one in another letter case. */
    static int find(Row header, String name) {
        int column = header.cells().indexOf(name);
        for (int i = 0; column < 0 && i < header.size(); i++) {
            column = header.cell(i).equalsIgnoreCase(name) || header.cell(i).equalsIgnoreCase("#" + name) ? i : -1;
        }
        return column;
    }

    Ends chosenBy(List<String> columns) throws BadInput {
        Ends ends = new Ends(resolve(columns.get(0)), resolve(columns.get(1)));
        if (ends.source() == ends.target()) {
            throw new BadInput(0, "--columns names one column twice", "name two");
        }
        return ends;
    }

    private int resolve(String name) throws BadInput {
        long number = Numbers.natural(name);
        int width = Math.max(body.width(), header == null ? 2 : header.size());
        int column = number >= 1 && number <= width ? (int) number - 1 : header == null ? -1 : find(header, name);
        if (column < 0) {
            String headings = header == null ? "" : ", or a name from the header " + header.quoted();
            throw new BadInput(
                    0,
                    "there is no column " + Notes.quote(name),
                    "--columns takes a number from 1 to " + width + headings);
        }
        return column;
    }

    Ends guess() throws BadInput {
        int first = startsWithRowNumbers() ? 1 : 0;
        Ends ends = new Ends(first, first + 1);
        refusePunctuation();
        if (body.width() > 2 && body.all(row -> isArrow(row.cell(1)))) {
            return new Ends(0, 2);
        } else if (header != null && (isMeasure(ends.source()) || isMeasure(ends.target()) || isNodeTable(header))) {
            throw unclear("the header " + header.quoted() + " names no two columns of vertices", ends);
        } else if (body.width() > first + 2) {
            checkRest(ends);
        }
        return ends;
    }

    /** In rows such as "[1, 2]" or "1 2;" one vertex would get two names. */
    private void refusePunctuation() throws BadInput {
        boolean stray = body.rows().size() > 1
                && body.all(row -> (row.cell(0).matches("[(\\[{][^)\\]}]*")
                                && !row.cell(1).startsWith(row.cell(0).substring(0, 1)))
                        || (row.size() == 2
                                && row.cell(1).matches(".*[;,]")
                                && !row.cell(0).matches(".*[;,]")));
        if (stray) {
            throw new BadInput(
                    body.rows().get(0).line(),
                    "every row has a bracket or a closing mark that would become part of a name",
                    "delete them, or keep them with --columns 1,2");
        }
    }

    private void checkRest(Ends ends) throws BadInput {
        boolean numbers = body.holdsIntegers(ends.source()) && body.holdsIntegers(ends.target());
        List<Integer> textColumns = IntStream.range(ends.target() + 1, body.width())
                .filter(column -> !isMeasure(column) && body.holdsText(column))
                .boxed()
                .toList();
        if (header == null && AdjacencyListParser.resembles(body.rows())) {
            throw new BadInput(
                    body.widestRow().line(),
                    "the rows could be edges with further columns, or lists of neighbors",
                    "say which with --columns 1,2 or --input-format adjlist");
        } else if (body.holdsFractions(ends.source()) || body.holdsFractions(ends.target())) {
            throw unclear("one of the first two columns holds fractions", ends);
        } else if (!numbers && !textColumns.isEmpty() && blanks && header == null && !areApart(ends, textColumns)) {
            throw spacedNames(body.widestRow().line(), body.widestRow().quoted());
        } else if (!numbers && !textColumns.isEmpty() && body.overlap(ends) == 0) {
            throw unclear("no name is in both of the first two columns", ends);
        } else if ((header != null || !numbers) && isOutdone(ends)) {
            throw unclear("other columns share more names than the first two", ends);
        } else if (header != null
                || (!numbers && !textColumns.isEmpty())
                || (body.rows().size() > 9 && (body.countsRows() || isOutdone(ends)))) {
            notes.add(0, "the ends of the edges were read as by " + ends.asFlag() + "; --columns picks others");
        }
    }

    static BadInput spacedNames(long line, String row) {
        return new BadInput(
                line,
                "the row " + row + " has more than two names, as if a name held an unquoted space or delimiter",
                "put such names in double quotes, name the --delimiter, or pick the ends with --columns 1,2");
    }

    /** Whether further words are plainly a property of the edge, and no part of a name. */
    private boolean areApart(Ends ends, List<Integer> textColumns) {
        return body.all(row -> row.size() == body.width())
                && body.overlap(ends) > 0
                && textColumns.stream()
                        .allMatch(column -> body.overlap(new Ends(ends.source(), column)) == 0
                                && body.overlap(new Ends(ends.target(), column)) == 0);
    }

    private BadInput unclear(String reason, Ends guess) {
        Ends best = bestPair(guess);
        return new BadInput(
                header == null ? body.rows().get(0).line() : header.line(),
                "it is unclear which columns hold the ends of the edges, as " + reason,
                PICK + (body.overlap(best) > 0 ? ", such as " + best.asFlag() : ""));
    }

    private boolean isOutdone(Ends ends) {
        return body.overlap(bestPair(ends)) > 2 * body.overlap(ends) + 0.25;
    }

    private Ends bestPair(Ends start) {
        Ends best = start;
        for (int target = 1; target < Math.min(body.width(), MOST_COMPARED); target++) {
            for (int source = 0; source < target; source++) {
                Ends pair = new Ends(source, target);
                if (couldBeEnd(source) && couldBeEnd(target) && body.overlap(pair) > body.overlap(best)) {
                    best = pair;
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

    /** R and pandas write the row numbers under an empty heading. */
    private boolean startsWithRowNumbers() {
        return header != null
                && header.size() > 2
                && (header.cell(0).isEmpty()
                        || (body.countsRows() && header.cell(0).matches("(?i)id|index|no|#|edge.?(id)?")));
    }

    private boolean isNodeTable(Row headings) {
        return headings.cell(0).equalsIgnoreCase("id") && headings.cell(1).matches("(?i)label|name");
    }

    private boolean isMeasure(int column) {
        return header != null && HeaderWords.namesMeasure(header.cell(column));
    }

    private static boolean isArrow(String cell) {
        return Set.of("-", "--", "->", "-->", "<-", "<->", "=>", ":", ",", "→").contains(cell);
    }
}
