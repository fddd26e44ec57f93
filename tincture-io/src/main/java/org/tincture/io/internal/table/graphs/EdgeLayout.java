package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.most;
import static org.tincture.io.internal.table.Columns.where;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.Audit;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.RosterTable;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.RowSplitter;
import org.tincture.io.internal.table.graphs.Proposal.Evidence;

/** A row is an edge, or a vertex if it has one name. Its other cells are plainly something else. */
final class EdgeLayout {
    private static final int MOST_COMPARED = 12;
    private static final int WIDEST_EDGE = 5;

    private static final Set<String> BULLETS = Set.of("-", "*", "+");

    private int source;
    private int target = 1;

    /** Whether a further column may hold more names. */
    private boolean doubtful;
    /** Whether the weights on some rows are names too. */
    private boolean mayBeNeighbors;

    private final Columns body;
    private final @Nullable Row header;
    private final InputTable table;

    /** Gives each column its role, or says which one it cannot explain. */
    private EdgeLayout(Columns body, @Nullable Row header, InputTable table) throws BadInput {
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

    static Proposal propose(InputTable table) throws IOException {
        Plan top = Top.find(table, table.options.columns, Role.MEASURE);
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
        refuseSecondTable(table, pairs, header);
        EdgeLayout columns = new EdgeLayout(body, header, table);
        int width = Math.max(Math.max(columns.source, columns.target) + 1, body.widthUnder(header));
        Plan plan = top.with(width, columns::role).forcedBy(columns.flag());
        if (header != null && !table.options.choosesColumns() && Headings.saysTogether(header.cell(columns.target))) {
            throw Audit.pairsTogether(header.line(), header.quoted());
        }
        String doubt = columns.doubt();
        plan = doubt.isEmpty() ? plan : plan.noting(0, doubt);
        boolean doubtful =
                (columns.doubtful && !isRaggedByCounts(table)) || (header == null && givesEachNameARow(table, body));
        Evidence evidence =
                DeclaredSize.isKonect(table) ? Evidence.MARKED : doubtful ? Evidence.POSSIBLE : Evidence.FITS;
        return new Proposal(evidence, plan, (chosen, sink) -> new EdgeReader(chosen, sink, body));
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

    static void refuseSecondTable(InputTable table, List<Row> pairs, @Nullable Row header) throws BadInput {
        for (int i = 1; i < pairs.size() && table.options.header == null; i++) {
            Row row = pairs.get(i);
            boolean headings = row.line() > pairs.get(i - 1).line() + 1
                    && row.size() > 1
                    && !Headings.isFootnote(row.text(), false)
                    && (header == null || !row.cells().equals(header.cells()))
                    && all(row.cells(), cell -> cell.matches("\\D{2,}") && Headings.isUsual(cell));
            if (headings && count(pairs, other -> !Collections.disjoint(other.cells(), row.cells())) == 1) {
                throw row.fault(
                        "looks like the header of a second table",
                        "keep one table in the file, or read every row as data with --no-header");
            }
        }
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
        if (body.width < 3 || body.rows.size() == table.rows.size() || !table.options.columns.isEmpty()) {
            return false;
        }
        Set<String> firsts = new Columns(table.rows).values(0);
        return firsts.size() == table.rows.size() && all(body.rows, row -> firsts.containsAll(row.cells()));
    }

    /** What else the rows may be, though they are read as edges; or an empty string. */
    private String doubt() {
        if (mayBeNeighbors) {
            return "a third number was read as a weight; if it is a neighbor, use --input-format adjlist";
        } else if (header != null || target != 1 || table.isLiteral() || table.options.header != null) {
            return "";
        }
        boolean apart = body.rows.size() > 2 && body.overlap(0, 1) == 0;
        if ((apart && RosterTable.areInverted(table)) || NameListLayout.mayBeFullNames(table)) {
            return "each row was read as a pair; if it is one name, use --delimiter tab";
        }
        boolean people = apart && !body.hasRepeats(0) && all(body.values(0), name -> name.matches("\\p{Lu}\\D+ \\D+"));
        return people && !table.options.sides && !any(body.values(1), name -> name.contains(" "))
                ? "each row was read as an edge; if it is a name and an attribute, add headings and use --roster"
                : "";
    }

    private String flag() {
        return table.flag("--columns", source, target);
    }

    /** A further column may hold any text if it has a heading, or if its words are plainly no names. */
    private Role role(int column) {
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
        boolean indexed = heading(0).isEmpty() || (body.countsRows() && Headings.namesRowNumbers(heading(0)));
        source = header != null && header.size() > 2 && indexed ? 1 : 0;
        boolean arrows = hasArrows();
        target = arrows ? 2 : source + 1;
        boolean numbers = body.holdsIntegers(source) && body.holdsIntegers(target);
        boolean apart = !numbers && body.overlap(source, target) == 0 && !table.options.sides;
        boolean labelled = heading(0).equalsIgnoreCase("id") && heading(1).matches("(?i)label|name");
        if (body.width > RowSplitter.WIDEST_UNPLANNED) {
            throw Executor.tooManyCells(body.widestRow(), "");
        } else if (endInMarks()) {
            throw unclear("every row has a closing mark that would become part of a name");
        } else if (header != null && (isNoVertex(source) || isNoVertex(target) || (labelled && apart))) {
            throw unclear("the header " + header.quoted() + " names no two columns of vertices");
        } else if ((body.holdsFractions(source) || body.holdsFractions(target)) && (apart || body.width > 2)) {
            throw unclear("one of the first two columns holds fractions");
        } else if (areBulleted()) {
            throw unclear("the rows start with bullets");
        } else if (apart && !table.isLiteral() && NameLists.areLists(body.values(target))) {
            throw new BadInput(
                    body.rows.get(0).line(),
                    "column " + (target + 1) + " holds lists of names",
                    "if those in a list must differ use " + table.flag("--groups", source, target)
                            + "; if each cell is one name use " + flag());
        } else if (apart && header == null && body.width == 2 && !table.isLiteral() && areLabels()) {
            throw unclear("no name comes twice, and the columns look like things and their labels");
        } else if (body.width > 2 && areCounts()) {
            throw unclear("the table resembles a matrix, but some row or column is not all numbers");
        } else if (body.width > target + 1) {
            explainFurtherColumns(arrows, numbers);
        }
    }

    private void explainFurtherColumns(boolean arrows, boolean numbers) throws BadInput {
        List<Integer> text = where(body.width, c -> c > target && !isMeasure(c) && body.holdsText(c));
        boolean ragged = body.narrowest < body.width && (header == null || header.size() < body.width);
        boolean blanks = table.hasBlanks() && header == null;
        boolean words = !numbers && !text.isEmpty();
        boolean moreNames = any(text, c -> drawsOnEnds(c, header == null ? 0 : 0.25));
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
                && Headings.differInLastWord(heading(best.get(0)), heading(best.get(1)))
                && body.width < best.get(0) + 4 + target) {
            source = best.get(0);
            target = best.get(1);
        } else if (outdone && (header != null || !numbers)) {
            throw unclear("other columns share more names than the first two");
        } else if (words
                && body.overlap(source, target) == 0
                && !table.options.sides
                && (blanks
                        || body.rows.size() < 3
                        || any(text, c -> body.values(c).size() > 1))) {
            throw blanks ? tooManyNames(true) : unclear("no name is in both of the first two columns");
        }
        boolean integers =
                numbers && text.isEmpty() && (header == null || ragged) && body.holdsIntegers(body.width - 1);
        // A number on some rows is a weight if a vertex starts several rows, as it does in no list of neighbors, or
        // if such numbers are few and none names a vertex that names it back.
        List<Row> longer =
                body.rows.stream().filter(row -> row.size() == body.width).toList();
        boolean few = 2 * longer.size() <= body.rows.size() && !any(longer, this::isNamedBack);
        boolean strangers =
                few && body.width == target + 3 && !body.namesRecur(target + 1) && !body.namesRecur(target + 2);
        boolean weights = strangers || (body.width == target + 2 && (body.hasRepeats(source) || few));
        if (integers
                && !strangers
                && (ragged
                        ? body.width > body.narrowest + 1 && (!body.hasRepeats(source) || body.inRangeOfNames(2))
                        : body.width > WIDEST_EDGE && body.inRangeOfNames(2))) {
            throw new BadInput(
                    body.widestRow().line(),
                    "the row " + body.widestRow().quoted() + " has more numbers than an edge explains",
                    "write one edge in each row, or drop all but two cells of each with --columns A,B");
        }

        mayBeNeighbors = integers && ragged && weights && !body.hasRepeats(source) && body.namesRecur(target + 1);
        doubtful = integers && ((ragged && !weights) || body.isPadded(target + 1)) && body.resembleNames(target + 1);
    }

    private boolean isNamedBack(Row row) {
        return any(
                body.rows,
                other -> other.cell(0).equals(row.last()) && other.from(1).contains(row.cell(0)));
    }

    /** Whether more than this share of a column names the ends of other rows; a winner names one of its own row. */
    private boolean drawsOnEnds(int column, double share) {
        Predicate<Row> ownEnd =
                row -> List.of(row.cell(source), row.cell(target)).contains(row.cell(column));
        int names = count(body.rows, row -> body.has(row.cell(column), source, target) && !ownEnd.test(row));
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
        int first = best.get(0);
        int second = best.get(1);
        IntPredicate shares = c -> body.holdsText(c) && body.overlap(c, first) + body.overlap(c, second) > 0;
        boolean tried = body.overlap(first, second) > 0
                && body.width > 2
                && (hasArrows() || !any(body.values(1), Headings::isArrow))
                && !areCounts()
                && !any(Math.min(body.width, MOST_COMPARED), column -> !best.contains(column) && shares.test(column));
        String example = tried ? ", such as " + table.flag("--columns", first, second) : "";
        BadInput fault = new BadInput(
                header == null ? body.rows.get(0).line() : header.line(),
                "it is unclear which columns hold the ends of the edges, as " + reason,
                "pick them with --columns A,B (names or numbers)" + example);
        return header == null
                ? fault
                : fault.and("if those in column B that share a value in A must differ, use --groups A,B");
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
                && !heading(column).startsWith("Unnamed: ")
                && !body.holdsFractions(column)
                && (header != null || body.holdsIntegers(0) || !body.holdsIntegers(column));
    }

    private boolean isMeasure(int column) {
        return Headings.namesMeasure(heading(column));
    }

    private String heading(int column) {
        return header == null ? "" : header.cell(column);
    }

    private boolean isNoVertex(int column) {
        return isMeasure(column) || Headings.namesPartOfName(heading(column));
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

    /** Whether one column names the rows, and the others are mostly small counts under the names of other things. */
    private boolean areCounts() {
        int counts = 0;
        boolean rowNames = false;
        for (int column = 0; column < body.width; column++) {
            boolean small = holdsSmallCounts(column);
            counts += small && !Headings.isUsual(heading(column)) ? 1 : 0;
            rowNames |= !small
                    && body.holdsText(column)
                    && body.values(column).size() >= body.rows.size() - 1
                    && (column == 0 || heading(column).isEmpty());
        }
        return rowNames
                && header != null
                && counts >= (heading(0).isEmpty() ? 2 : 3)
                && !(body.holdsText(1) && body.overlap(0, 1) > 0);
    }

    private boolean holdsSmallCounts(int column) {
        return most(body.rows, row -> row.cell(column).length() < 2 && !Double.isNaN(Numbers.tick(row.cell(column))));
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
