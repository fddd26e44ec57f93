package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Audit;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.PlainRows;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.RowSplitter;

/** Adds the rows of a table of edges to the graph, and counts what is needed to judge the table at its end. */
final class EdgeReader extends GraphRows implements PlainRows.Taker {
    private static final String BLANK = "\\t\\p{Zs}";
    private static final Pattern TWO_NAMES = Pattern.compile(
            "\\d+[" + BLANK + ",;|]+\\d+([" + BLANK + "].*)?|[^" + BLANK + "]+[\\t;|\\xa0][^" + BLANK + "]+");

    /** The rows with two names. */
    long edges;
    /** How often they name each of the first two vertices, which may turn out to be a header. */
    final long[] mentions = new long[2];

    private final Columns body;
    private final SecondTable secondTable;
    private final int source;
    private final int target;
    private final boolean chosen;
    private final boolean numeric;
    private final boolean bipartite;
    private final boolean twoKinds;
    /** The vertices at each end, for as long as the two columns may be two kinds of thing. */
    private BitSet @Nullable [] ends;

    private final boolean spacedNames;
    /** The line of the last row. */
    private long previous;

    /** The rows with one name. */
    long loneNames;

    private long lastLoneLine;
    private long blankSources;
    private long firstBlankSourceLine;

    /** The body is the first rows that have several cells. */
    EdgeReader(Plan plan, GraphSink sink, Columns body) {
        super(plan, sink);
        this.body = body;
        secondTable = new SecondTable(table, plan.header());
        source = plan.column(Role.VERTEX);
        target = plan.column(Role.OTHER_END);
        chosen = table.options.choosesColumns();
        numeric = !body.rows.isEmpty() && count(body.rows, this::hasNumbers) >= 0.9 * body.rows.size();
        spacedNames = any(body.rows, row -> (row.cell(source) + row.cell(target)).contains(" "));
        bipartite = DeclaredSize.isBipartite(table);
        twoKinds = !bipartite && !table.options.sides() && !chosen && hasUnlikeHeadings();
        ends = twoKinds ? new BitSet[] {new BitSet(), new BitSet()} : null;
        if (bipartite) {
            Sides.note(sink, "the file is marked 'bip'");
        } else if (!table.options.sides()) {
            sink.suggestSides();
        }
    }

    private boolean hasUnlikeHeadings() {
        String first = plan.heading(source);
        String second = plan.heading(target);
        return plan.header() != null
                && Headings.findEnds(new Row(0, List.of(first, second))) == null
                && !Headings.namesNeighbor(second)
                && !Headings.stem(first).equals(Headings.stem(second));
    }

    private boolean hasNumbers(Row row) {
        return Numbers.isDigits(row.cell(source)) && Numbers.isDigits(row.cell(target));
    }

    @Override
    String sided(String end, boolean first) {
        return bipartite ? (first ? Sides.LEFT : Sides.RIGHT) + end : super.sided(end, first);
    }

    @Override
    void add(Row whole) throws BadInput {
        Row row = EdgeLayout.withoutAnnotation(whole, Math.max(source, target) + 1, table);
        for (int column = 0; column < row.size() && !chosen; column++) {
            if (plan.role(column) == Role.MEASURE) {
                checkMeasure(row, column);
            }
        }
        String first = row.cell(source);
        String second = row.cell(target);
        if (row.size() == 1
                && !row.startsQuoted()
                && table.options.delimiter() == null
                && (TWO_NAMES.matcher(first).matches() || (table.hasBlanks() && first.contains(",")))) {
            throw row.fault(
                    "mixed-delimiters",
                    "looks like two names with another separator than the other rows have",
                    "use one separator throughout, quote the name, or name the ",
                    Remedy.give(Settings.DELIMITER));
        } else if (numeric
                && table.rows.size() > 9
                && !Numbers.isDigits(first + second)
                && !(first + second).isEmpty()) {
            String word = Numbers.isDigits(first) || first.isEmpty() ? second : first;
            noteOnce("word-among-numbers", word, "was read as a name, among names that are whole numbers");
        } else if (row.size() == 1
                && Headings.saysTogether(first)
                && !table.isLiteral()
                && !body.has(first, source, target)) {
            throw Audit.pairsTogether(row.line(), row.quoted());
        } else if (edges > 0 && looksLikeRemark(row, first, second)) {
            noteOnce(
                    "possible-remark",
                    row.text(),
                    "was read as part of the graph; if it is a remark, put '# ' before it");
        }
        secondTable.see(row);
        previous = row.line();
        add(first, second);
    }

    /** As "Page 1 of 2" does among names of one word, and "Draft" or "Printed,2024-01-02" below a blank line. */
    private boolean looksLikeRemark(Row row, String first, String second) {
        boolean apart = row.line() > previous + 1 && !table.hasBlanks();
        if (!second.isEmpty()) {
            boolean odd =
                    table.isTyped() && body.rows.size() > 3 && count(body.values(target), Numbers::isMeasure) == 1;
            return (apart || odd)
                    && Numbers.isMeasure(second)
                    && !Numbers.isMeasure(first)
                    && !isName(first)
                    && !isName(second);
        }
        return !isName(first)
                && !body.has(first, source, target)
                && (apart || first.split(" ", 5).length > (spacedNames ? 4 : 1));
    }

    private void checkMeasure(Row row, int column) throws BadInput {
        String cell = row.cell(column);
        boolean late = column >= plan.roles().size();
        if (row.size() > RowSplitter.WIDEST_UNPLANNED || (!hasNumbers(row) && !Numbers.isMeasure(cell))) {
            throw Executor.tooManyCells(row, isName(cell) ? null : plan.forcing());
        } else if (late
                && hasNumbers(row)
                && Numbers.isDigits(cell)
                && ((column > plan.roles().size() && isName(cell)) || !body.hasRepeats(source))) {
            // Where a vertex starts several rows, they are no lists of neighbors, and one more number is a weight.
            throw row.fault(
                    "shape-changes",
                    "has more numbers than the rows above, so the table changes its shape",
                    "correct it; if they are weights, skip them with ",
                    Objects.requireNonNull(plan.forcing()));
        }
    }

    private void add(String from, String to) {
        int first = from.isEmpty() ? -1 : vertex(from, true);
        int second = to.isEmpty() ? -1 : vertex(to, false);
        if (first >= 0 && second >= 0) {
            add(first, second);
        } else if (first >= 0 || second >= 0) {
            loneNames++;
            lastLoneLine = sink.line();
            firstBlankSourceLine = first < 0 && blankSources++ == 0 ? sink.line() : firstBlankSourceLine;
        }
    }

    private void add(int first, int second) {
        edges++;
        if (first < mentions.length) {
            mentions[first]++;
        }
        if (second < mentions.length) {
            mentions[second]++;
        }
        if (ends != null) {
            ends[0].set(first);
            ends[1].set(second);
            ends = ends[0].get(second) || ends[1].get(first) ? null : ends;
        }
        sink.edge(first, second);
    }

    @Override
    public PlainRows.@Nullable Shape plainRows() {
        // A plain line may have cells only in the columns that the audit has seen filled.
        BitSet measures = new BitSet();
        int width = 0;
        for (; width < body.width && !body.values(width).isEmpty() && plan.role(width) != Role.ARROW; width++) {
            measures.set(width, plan.role(width) == Role.MEASURE);
        }
        if (width <= Math.max(source, target)) {
            return null;
        }
        boolean attributes = any(table.rows, row -> row.cell(body.width).matches("(?s)\\{[^}].*"));
        return new PlainRows.Shape(
                table.delimiter, width, source, target, measures, numeric, attributes, plan.heading(source), this);
    }

    @Override
    public void take(PlainRows.Batch names, long line) {
        boolean sides = bipartite || table.options.sides();
        int[] vertices = sides ? new int[0] : names.addTo(sink, line);
        for (int i = 0; i < names.size(); i += 2) {
            sink.at(line + i / 2);
            if (sides) {
                add(names.text(i), names.text(i + 1));
            } else {
                add(vertices[i], vertices[i + 1]);
            }
        }
        previous = sink.line();
        secondTable.passTo(previous);
    }

    @Override
    public void finish(long lastLine) throws IOException {
        if (blankSources > edges / 2 + 1 && !chosen) {
            throw new BadInput(
                    firstBlankSourceLine,
                    "empty-first-ends",
                    blankSources + " rows leave their first end empty, as if it continued from above",
                    "fill it in; if each is a single vertex, use ",
                    Objects.requireNonNull(plan.forcing()));
        } else if (blankSources > 0) {
            notes.add(
                    firstBlankSourceLine,
                    "empty-first-end",
                    "a row whose first end is empty was read as a single vertex");
        } else if (loneNames == 1 && edges > 0 && lastLoneLine == lastLine) {
            notes.add(
                    lastLine,
                    "possibly-truncated",
                    "the last row has one name and no line end; check that the file is not truncated");
        }
        boolean declared = DeclaredSize.checkComments(table, edges, sink.selfLoops());
        if (table.rows.isEmpty() && sink.vertexCount() == 0 && !declared) {
            throw new BadInput(
                    0, "empty", "the file has nothing but comments", "put names that start with # or % in quotes");
        } else if (edges == 0) {
            noteNoEdges(notes);
        } else if (edges > 1 && (ends != null || (twoKinds && numeric && Headings.namesThings(plan.heading(source))))) {
            String kinds = plan.describe(source) + " and " + plan.describe(target) + " look like two kinds of thing";
            // Only a column with repeats can be shared.
            int shared = body.hasRepeats(source) || !body.hasRepeats(target) ? source : target;
            Remedy groups = table.pair(Settings.GROUPS, shared, source + target - shared);
            notes.add(
                    plan.top(),
                    "two-kinds",
                    kinds + ", and each row was read as an edge; if those that share a " + plan.describe(shared)
                            + " must differ, use ",
                    groups,
                    ends == null ? Message.of(", or else ", Remedy.give(Settings.SIDES, true)) : "",
                    body.hasRepeats(source)
                            ? ""
                            : Message.of("; a list of names goes with ", Remedy.give(Settings.ROSTER)));
        }
        DeclaredSize size = source + target == 1 ? DeclaredSize.inFirstRows(table) : null;
        if (size != null
                && Boolean.TRUE.equals(table.options.header())
                && (size.edges() >= 0 || size.vertices() != edges)) {
            DeclaredSize.addMissing(size.vertices(), edges, sink);
        } else if (table.options.header() == null
                && plan.top() < table.first().line()
                && !declared
                && edges > 0
                && !bipartite) {
            new FirstRow(this).judge(size, plan.roles().size());
        }
        secondTable.refuseIf(
                row -> hasOneEdge(sided(row.cell(source), true)) && hasOneEdge(sided(row.cell(target), false)));
    }

    private boolean hasOneEdge(String name) {
        int vertex = sink.indexOf(name);
        return vertex >= 0 && sink.build().degree(vertex) == 1;
    }

    static void noteNoEdges(Notes notes) {
        notes.add(
                0,
                "no-edges",
                "no row has two names, so the graph has no edges; ",
                Remedy.give(Settings.DELIMITER),
                " names the separator");
    }
}
