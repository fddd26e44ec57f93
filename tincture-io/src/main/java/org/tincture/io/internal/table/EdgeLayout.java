package org.tincture.io.internal.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.PlainPairs;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;

/** A row is an edge, or a vertex if it has one name. Its other cells are plainly something else. */
final class EdgeLayout extends TableLayout {
    private static final Pattern TWO_NAMES = Pattern.compile("\\d+[\\h,;|]+\\d+(\\h.*)?|[^\\h]+[\\t;|\\xa0][^\\h]+");

    private final Promise promise;
    private Top top = Top.NONE;
    private @Nullable Row header;
    private int source;
    private int target;
    private int width;
    private boolean numeric;
    /** The further columns that may hold any text. The others hold numbers or dates. */
    private final BitSet free = new BitSet();

    private EdgeTally tally;

    EdgeLayout(Table table) {
        super(table, "edges", "edgelist");
        promise = Promise.of(table);
        tally = new EdgeTally(sink, false);
    }

    @Override
    Evidence weigh() throws IOException {
        top = Top.find(table, table.hints.columns());
        Columns body = new Columns(table.below(top.rows()).stream()
                .map(this::withoutAnnotation)
                .filter(row -> row.size() > 1 && !isFiller(row))
                .toList());
        boolean twoKinds =
                body.width == 2 && !table.hints.sides() && (body.holdsIntegers(0) || body.overlap(0, 1) == 0);
        header = top.applyTo(this, twoKinds ? "; for two kinds of thing, see --sides and --groups" : "");
        // R's write.table gives the column of row names no heading.
        if (header != null
                && body.narrowest == header.size() + 1
                && body.countsRows()
                && (!body.holdsIntegers(1)
                        || body.rows.size() > 5
                        || header.cell(0).equals("V1"))) {
            header = new Row(
                    header.line(),
                    Stream.concat(Stream.of(""), header.cells().stream()).toList());
        }
        for (int i = 1; i < body.rows.size(); i++) {
            Row row = body.rows.get(i);
            if (row.line() > body.rows.get(i - 1).line() + 1
                    && table.hints.header() == null
                    && (header == null || !row.cells().equals(header.cells()))
                    && Table.all(
                            row.cells(),
                            cell -> cell.matches("\\D{2,}")
                                    && Headings.isUsual(cell)
                                    && Table.count(
                                                    body.rows,
                                                    other -> other.cells().contains(cell))
                                            == 1)) {
                throw new BadInput(
                        row.line(),
                        row.quoted() + " looks like the header of a second table",
                        "keep one table in the file, or read every row as an edge with --no-header");
            }
        }
        EdgeColumns columns = new EdgeColumns(body, header, table);
        source = columns.source;
        target = columns.target;
        width = Math.max(Math.max(source, target) + 1, Math.max(body.width, header == null ? 0 : header.size()));
        for (int column = 0; column < width; column++) {
            free.set(column, !table.hints.columns().isEmpty() || columns.isFree(column));
        }
        numeric = !body.rows.isEmpty() && Table.count(body.rows, this::hasNumbers) >= 0.9 * body.rows.size();
        if (columns.guessed || (header != null && body.width > header.size())) {
            guess(0, "the ends of the edges were read as by " + flag() + "; --columns picks others");
        } else if (header != null
                && source + target > 1
                && table.hints.columns().isEmpty()
                && !header.cell(source).equalsIgnoreCase("source")
                && header.size() > 2) {
            guess(
                    header.line(),
                    "the ends of the edges were read from the columns " + Notes.quote(header.cell(source)) + " and "
                            + Notes.quote(header.cell(target)) + "; --columns picks others");
        }
        // "0 1 2" is no weighted edge if 1 and 2 have a row each, as they have in a list of neighbors.
        Set<String> firsts = new Columns(table.rows).values(0);
        boolean listed = header == null
                && table.hints.columns().isEmpty()
                && width > 2
                && body.rows.size() < table.rows.size()
                && firsts.size() == table.rows.size()
                && Table.all(body.rows, row -> firsts.containsAll(row.cells()));
        // A first row of counts does not make the table ragged.
        Counts counts = Counts.atTopOf(table.rows);
        Columns rest = new Columns(table.below(1));
        boolean counted = counts != null
                && rest.narrowest == rest.width
                && (table.whole ? counts.edges() == rest.rows.size() : counts.edges() > rest.rows.size());
        return Promise.isKonect(table)
                ? Evidence.MARKED
                : (columns.doubtful && !counted) || listed ? Evidence.POSSIBLE : Evidence.FITS;
    }

    @Override
    String flag() {
        return "--columns " + (source + 1) + "," + (target + 1);
    }

    @Override
    Set<String> vouchedNames() {
        return header == null || top.guessed() ? Set.of() : new Columns(table.rows).values(source);
    }

    /** A word after the ends may start a comment, or networkx's dictionary of attributes. */
    private Row withoutAnnotation(Row row) {
        for (int size = Math.max(2, Math.max(source, target) + 1); size < row.size(); size++) {
            String word = row.cell(size);
            if (word.startsWith("{")
                    || (table.delimiter == Rows.BLANKS
                            && (word.startsWith("#") || word.startsWith("%") || word.startsWith("//")))) {
                return new Row(row.line(), row.cells().subList(0, size), row.startsQuoted());
            }
        }
        return row;
    }

    /** A row of units has a dash for each column of names, and so has the rule below a header in Markdown. */
    private boolean isFiller(Row row) {
        return top.header() != null
                && row.line() == top.header().line() + 1
                && row.cell(0).matches(":?-+:?")
                && row.cell(1).matches(":?-+:?");
    }

    private boolean hasNumbers(Row row) {
        return Numbers.isDigits(row.cell(source)) && Numbers.isDigits(row.cell(target));
    }

    @Override
    void start(GraphSink into) throws BadInput {
        super.start(into);
        tally = new EdgeTally(sink, table.hints.sides() || promise.bipartite());
        if (promise.bipartite()) {
            Sides.note(sink, "the file is marked 'bip'");
        }
    }

    @Override
    void take(Row whole) throws BadInput {
        Row row = withoutAnnotation(whole);
        boolean numbers = hasNumbers(row);
        String other = numbers ? "" : otherRole(row);
        if (!other.isEmpty()) {
            noteOnce(other, row, "skipped " + row.quoted() + " as " + other);
            return;
        }
        for (int column = 0; column < row.size() && table.hints.columns().isEmpty(); column++) {
            if (column != source && column != target && !free.get(column)) {
                checkFurtherCell(row, column, numbers);
            }
        }
        String first = row.cell(source);
        String second = row.cell(target);
        if (row.size() == 1
                && !row.startsQuoted()
                && table.hints.delimiter() == null
                && (TWO_NAMES.matcher(first).matches() || (table.delimiter == Rows.BLANKS && first.contains(",")))) {
            throw new BadInput(
                    row.line(),
                    row.quoted() + " looks like two names with another separator than the other rows have",
                    "use one separator throughout, quote the name, or name the --delimiter");
        } else if (numeric
                && table.rows.size() > 9
                && !Numbers.isDigits(first + second)
                && !(first + second).isEmpty()) {
            noteOnce(
                    "word",
                    row,
                    Notes.quote(Numbers.isDigits(first) || first.isEmpty() ? second : first)
                            + " was read as a name, among names that are whole numbers");
        }
        tally.add(first, second);
    }

    /** What a row below the top is, if it is no data. Headers come again where files were joined. */
    private String otherRole(Row row) {
        if (header != null
                && top.rows() > 0
                && row.cell(source).replace("\ufeff", "").equals(header.cell(source))
                && row.cell(target).equals(header.cell(target))) {
            return "a repeat of the header";
        }
        boolean noEdge = numeric || (row.size() > 1 && row.cell(target).isEmpty());
        return noEdge && Headings.isTotal(row.cell(0)) && sink.indexOf(row.cell(0)) < 0
                ? "a row of totals"
                : isFiller(row) ? "a row of units" : "";
    }

    private void checkFurtherCell(Row row, int column, boolean numbers) throws BadInput {
        String cell = row.cell(column);
        if (!numbers && !Numbers.isMeasure(cell)) {
            throw tooManyNames(row, sink.indexOf(cell) >= 0 ? "" : ", or pick the ends with " + flag());
        } else if (column >= width && numbers && Numbers.isDigits(cell)) {
            throw new BadInput(
                    row.line(),
                    row.quoted() + " has more numbers than the rows above, so the table changes its shape",
                    "correct it; if they are weights, skip them with " + flag());
        } else if (column >= width) {
            noteOnce("wide row", row, "this row has more fields than the first; its ends were read as by " + flag());
        }
    }

    static BadInput tooManyNames(Row row, String advice) {
        return new BadInput(
                row.line(),
                "the row " + row.quoted() + " has more names than expected",
                "if a name holds a space or the delimiter, put it in double quotes or name the --delimiter" + advice);
    }

    @Override
    @Nullable
    PlainPairs plainPairs() {
        BitSet measures = new BitSet();
        IntStream.range(0, width)
                .filter(c -> c != source && c != target && !free.get(c))
                .forEach(measures::set);
        String heading = header == null ? "" : header.cell(source);
        return table.margin > 0
                ? null
                : new PlainPairs(table.delimiter, width, source, target, measures, numeric, heading, tally);
    }

    @Override
    void finish(long lastLine) throws IOException {
        tally.finish(lastLine, table.hints.columns().isEmpty() ? flag() : "");
        if (!Boolean.FALSE.equals(table.hints.header())) {
            promise.check(tally.edges, sink.selfLoops());
        }
        if (table.rows.isEmpty() && sink.vertexCount() == 0 && promise.edges() != 0) {
            throw new BadInput(0, "the file has nothing but comments", "put names that start with # or % in quotes");
        } else if (tally.edges == 0) {
            sink.notes().add(0, "no row has two names, so the graph has no edges; --delimiter names the separator");
        }
        Counts counts = source + target == 1 ? Counts.atTopOf(table.rows) : null;
        if (counts != null
                && Boolean.TRUE.equals(table.hints.header())
                && (counts.edges() >= 0 || counts.vertices() != tally.edges)) {
            Counts.addMissing(counts.vertices(), tally.edges, sink);
        } else if (table.hints.header() == null
                && top.rows() == 0
                && promise.edges() < 0
                && tally.edges > 0
                && !table.rows.isEmpty()
                && !promise.bipartite()) {
            new FirstRow(table, sink, tally).judge(counts, width);
        }
    }
}
