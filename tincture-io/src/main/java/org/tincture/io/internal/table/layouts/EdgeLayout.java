package org.tincture.io.internal.table.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.rows.PlainPairs;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Counts;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.Promise;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;
import org.tincture.io.internal.table.evidence.Top;

/** A row is an edge, or a vertex if it has one name. Its other cells are plainly something else. */
final class EdgeLayout extends TableLayout {
    private final Promise promise;
    private Top top = Top.NONE;
    private int source;
    private int target;
    private @Nullable EdgeRows rows;
    private EdgeTally tally;

    EdgeLayout(TableView table) {
        super(table, "edges", "edgelist");
        promise = Promise.of(table);
        tally = new EdgeTally(sink, false);
    }

    @Override
    public Evidence weigh() throws IOException {
        if (TableView.isExport(table.head)) {
            return Evidence.NONE;
        }
        top = Top.find(table, table.hints.columns());
        List<Row> pairs = new ArrayList<>();
        for (Row row : table.below(top.rows())) {
            if (row.size() > 1 && !EdgeRows.isFiller(row, top.header())) {
                pairs.add(EdgeRows.withoutAnnotation(row, 2, table.delimiter));
            }
        }
        Columns body = new Columns(pairs);
        boolean twoKinds =
                body.width == 2 && !table.hints.sides() && (body.holdsIntegers(0) || body.overlap(0, 1) == 0);
        Row header = top.applyTo(this, twoKinds ? "; for two kinds of thing, see --sides and --groups" : "");
        if (header != null && lacksRowNames(header, body)) {
            header = new Row(
                    header.line(),
                    Stream.concat(Stream.of(""), header.cells().stream()).toList());
        }
        refuseSecondTable(pairs, header);
        EdgeColumns columns = new EdgeColumns(body, header, table);
        source = columns.source;
        target = columns.target;
        rows = new EdgeRows(this, columns, body, header);
        if (columns.guessed || (header != null && body.width > header.size())) {
            guess(0, "the ends of the edges were read as by " + flag() + "; --columns picks others");
        } else if (header != null
                && source + target > 1
                && table.hints.columns().isEmpty()
                && !header.cell(source).equalsIgnoreCase("source")) {
            guess(
                    header.line(),
                    "the ends of the edges were read from the columns " + Notes.quote(header.cell(source)) + " and "
                            + Notes.quote(header.cell(target)) + "; --columns picks others");
        }
        boolean doubtful = (columns.doubtful && !isRaggedByCounts()) || (header == null && givesEachNameARow(body));
        return Promise.isKonect(table) ? Evidence.MARKED : doubtful ? Evidence.POSSIBLE : Evidence.FITS;
    }

    /** R's write.table gives the column of row names no heading. */
    private static boolean lacksRowNames(Row header, Columns body) {
        return body.narrowest == header.size() + 1
                && body.countsRows()
                && (!body.holdsIntegers(1)
                        || body.rows.size() > 5
                        || header.cell(0).equals("V1"));
    }

    private void refuseSecondTable(List<Row> pairs, @Nullable Row header) throws BadInput {
        for (int i = 1; i < pairs.size() && table.hints.header() == null; i++) {
            Row row = pairs.get(i);
            boolean headings = row.line() > pairs.get(i - 1).line() + 1
                    && (header == null || !row.cells().equals(header.cells()))
                    && TableView.all(row.cells(), cell -> cell.matches("\\D{2,}") && Headings.isUsual(cell));
            if (headings && TableView.count(pairs, other -> !Collections.disjoint(other.cells(), row.cells())) == 1) {
                throw new BadInput(
                        row.line(),
                        row.quoted() + " looks like the header of a second table",
                        "keep one table in the file, or read every row as an edge with --no-header");
            }
        }
    }

    /** Whether all rows are alike but for a first one that counts them. */
    private boolean isRaggedByCounts() {
        Counts counts = Counts.atTopOf(table.rows);
        Columns rest = new Columns(table.below(1));
        int listed = rest.rows.size();
        return counts != null
                && rest.narrowest == rest.width
                && (table.whole ? counts.edges() == listed || 2 * counts.edges() == listed : counts.edges() > listed);
    }

    /** "0 1 2" is no weighted edge if 1 and 2 have a row each, as they have in a list of neighbors. */
    private boolean givesEachNameARow(Columns body) {
        if (body.width < 3
                || body.rows.size() == table.rows.size()
                || !table.hints.columns().isEmpty()) {
            return false;
        }
        Set<String> firsts = new Columns(table.rows).values(0);
        return firsts.size() == table.rows.size() && TableView.all(body.rows, row -> firsts.containsAll(row.cells()));
    }

    @Override
    public String flag() {
        return "--columns " + (source + 1) + "," + (target + 1);
    }

    @Override
    public Set<String> vouchedNames() {
        return top.header() == null || top.guessed() ? Set.of() : new Columns(table.rows).values(source);
    }

    @Override
    public void start(GraphSink into) throws BadInput {
        super.start(into);
        tally = new EdgeTally(sink, table.hints.sides() || promise.bipartite());
        if (promise.bipartite()) {
            Sides.note(sink, "the file is marked 'bip'");
        }
    }

    @Override
    public void take(Row row) throws BadInput {
        Objects.requireNonNull(rows).take(row, tally);
    }

    @Override
    public @Nullable PlainPairs plainPairs() {
        return rows == null || table.margin > 0 ? null : rows.plainPairs(tally);
    }

    @Override
    public void finish(long lastLine) throws IOException {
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
            new FirstRow(table, sink, tally).judge(counts, Objects.requireNonNull(rows).width);
        }
    }
}
