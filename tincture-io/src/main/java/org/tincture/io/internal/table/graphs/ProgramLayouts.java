package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.Candidate.Evidence;

/** The tables of particular programs, which their first rows announce. */
final class ProgramLayouts {
    private ProgramLayouts() {}

    /** Tincture's own edge list, in which every name is exactly as written and nothing is guessed. */
    static Candidate export(InputTable table) {
        Plan pairs = Plan.of(table, Role.NONE).with(0, Role.VERTEX).with(1, Role.OTHER_END);
        return new Candidate(pairs, (plan, sink) -> new GraphRows(plan, sink) {
            @Override
            void add(Row row) {
                int first = vertex(row.cell(0), true);
                if (row.size() > 1) {
                    sink.edge(first, vertex(row.cell(1), false));
                }
            }
        });
    }

    /** The US Census Bureau's county adjacency file: a name and code, blank when they repeat, then a neighbor's. */
    static @Nullable Candidate census(InputTable table) {
        boolean fits = any(table.rows, row -> row.leadingEmpty() == 2)
                && Numbers.isDigits(table.first().cell(1))
                && all(table.rows, row -> row.size() == 4 && Numbers.isDigits(row.cell(3)));
        return fits || table.namedFormat().equals("census-adjacency")
                ? new Candidate(Plan.of(table, Role.ATTRIBUTE), Counties::new)
                : null;
    }

    private static final class Counties extends GraphRows {
        private int county = -1;

        Counties(Plan plan, GraphSink sink) {
            super(plan, sink);
            sink.listsBothEnds();
        }

        @Override
        void add(Row row) throws BadInput {
            if (!row.cell(1).isEmpty()) {
                county = sink.nodes().declare(row.cell(1), null, row.line());
                sink.nodes().label(county, row.cell(0));
            }
            if (row.size() != 4 || county < 0) {
                throw row.error(
                        "bad-row",
                        "expected a county's name and code, or two empty fields, and then a neighbor's",
                        "correct the row, or get a complete copy");
            }
            int neighbor = sink.vertex(row.cell(3));
            if (neighbor == county) {
                // The published file has a county that is named only among its own neighbors.
                sink.nodes().label(county, row.cell(2));
            }
            sink.edge(county, neighbor);
        }

        @Override
        public void finish(long lastLine) {
            sink.nodes().noteUndeclared();
        }
    }

    /** GeoDa's GWT: "0 n layer key", and then a pair of regions and a weight in each row. */
    static @Nullable Candidate weights(InputTable table) {
        Row first = table.first();
        boolean gwt = table.extension.equals("gwt");
        boolean full = first.size() > 3 && first.cell(0).equals("0") && !Numbers.isMeasure(first.last());
        boolean headed = gwt ? full || first.size() == 1 : full && table.rows.size() > 1;
        long declared = Numbers.natural(first.cell(full ? 1 : 0));
        if (!headed || declared <= 0 || table.lacksHeader() || !all(table.below(1), row -> isWeighted(row, 2))) {
            return null;
        }
        Plan pairs = Plan.of(table, Role.MEASURE)
                .below(0, first.line())
                .with(0, Role.VERTEX)
                .with(1, Role.OTHER_END);
        return new Candidate(pairs, (plan, sink) -> new GraphRows(plan, sink) {
            @Override
            void add(Row row) throws BadInput {
                if (!isWeighted(row, 2)) {
                    throw row.fault("bad-row", "is not two regions and a weight", "correct the row");
                }
                sink.entry(sink.vertex(row.cell(0)), sink.vertex(row.cell(1)));
            }

            @Override
            public void finish(long lastLine) throws BadInput {
                String sizes = "the header counts " + declared + " regions and the rows name " + sink.vertexCount();
                if (sink.vertexCount() > declared) {
                    throw new BadInput(
                            plan.top(),
                            "more-than-declared",
                            sizes,
                            "correct it, or read it as an edge with ",
                            Remedy.give(Settings.HEADER, false));
                } else if (sink.vertexCount() < declared) {
                    boolean added = DeclaredSize.addMissing(declared, 0, sink);
                    String rest = added ? "were added, without neighbors" : "have no names here, and are left out";
                    notes.add(plan.top(), "fewer-than-declared", sizes + "; the others " + rest);
                }
            }
        });
    }

    /** LGL, as igraph writes it: "# a" names a vertex, and each row below has a neighbor and perhaps a weight. */
    static @Nullable Candidate lgl(InputTable table) {
        if (!table.head.text().startsWith("# ")
                || !table.hasBlanks()
                || !all(table.rows, row -> row.size() == 1 || isWeighted(row, 1))) {
            return null;
        }
        List<String> marks = table.head.lines("", InputTable.SAMPLE_ROWS).stream()
                .filter(line -> line.startsWith("#"))
                .toList();
        Set<String> firsts = new Columns(table.rows).values(0);
        boolean lgl = table.extension.equals("lgl");
        boolean named = any(marks, line -> firsts.contains(line.substring(1).strip()));
        boolean pairs = !lgl && any(table.rows, row -> Numbers.isDigits(row.cell(1)));
        if (!all(marks, line -> line.matches("# \\S+")) || !(lgl || named || (!pairs && marks.size() > 1))) {
            return null;
        }
        Plan lists = Plan.of(table, Role.MEASURE).with(0, Role.NEIGHBOR);
        return new Candidate(pairs ? Evidence.FITS : Evidence.MARKED, lists, (plan, sink) -> new GraphRows(plan, sink) {
            private int vertex = -1;

            @Override
            public boolean takeComment(Row words) throws BadInput {
                if (words.size() != 2) {
                    throw words.fault("bad-row", "does not name one vertex", "correct the row");
                }
                vertex = sink.nodes().mention(words.cell(1), words.line());
                return true;
            }

            @Override
            void add(Row row) throws BadInput {
                if ((row.size() > 1 && !isWeighted(row, 1)) || vertex < 0) {
                    throw row.fault("bad-row", "is not a neighbor and a weight", "correct the row");
                }
                sink.edge(vertex, sink.vertex(row.cell(0)));
            }
        });
    }

    private static boolean isWeighted(Row row, int names) {
        return row.size() == names + 1 && Numbers.isDecimal(row.cell(names));
    }
}
