package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.any;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Audit;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Delimiters;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.Candidate.Evidence;

/** Reads a table as a graph, if the plans that fit it best all give the same one. */
public final class GraphTable {
    /** Of those that give the same graph, the first is read. */
    private static final List<Layout> LAYOUTS = List.of(
            new Layout("groups by a shared value", "groups", ResourceLayout::propose),
            new Layout("counties and their neighbors", "census-adjacency", ProgramLayouts::census),
            new Layout("spatial weights", "", ProgramLayouts::weights),
            new Layout("lists of neighbors in LGL", "", ProgramLayouts::lgl),
            new Layout("a list of names", "", NameListLayout::propose),
            new Layout("edges", "edgelist", EdgeLayout::propose),
            new Layout("a matrix", "matrix", MatrixLayout::propose),
            new Layout("lists of neighbors", "adjlist", NeighborColumns::oneEach),
            new Layout("lists of neighbors", "adjlist", NeighborColumns::allInOne),
            new Layout("lists of neighbors", "adjlist", NeighborLines::propose),
            new Layout("groups", "groups", GroupLayout::propose));

    private static final Layout EXPORT = new Layout("edges", "edgelist", ProgramLayouts::export);

    private final InputTable table;
    private final ReadOptions options;
    private final Map<Set<Set<String>>, Offer> byGraph = new LinkedHashMap<>();
    private final Map<Object, Message> readingBySetting = new LinkedHashMap<>();
    private @Nullable BadInput misfit;

    /** One way in which rows may hold a graph: what they hold, and the id of its input format, if it has one. */
    private record Layout(String name, String format, Proposer proposer) {}

    private interface Proposer {
        /** Looks at the first rows. A layout that nearly fits throws, and names the cell that it cannot explain. */
        @Nullable
        Candidate propose(InputTable table) throws IOException;
    }

    private record Offer(Layout layout, Candidate candidate) {}

    private GraphTable(InputTable table, ReadOptions options) {
        this.options = options;
        this.table = table;
    }

    /** Returns the id of the format. Throws {@link HeaderFound} if the table has to be read again. */
    public static String read(InputTable table, GraphSink sink) throws IOException {
        boolean export =
                InputTable.isExport(table.head) && table.options.groups().isEmpty();
        Offer offer = export
                ? new Offer(EXPORT, ProgramLayouts.export(table))
                : new GraphTable(table, sink.options()).choose();
        Plan plan = offer.candidate.plan();
        if (plan.table().hasBlanks() && table.options.delimiter() == null && !export) {
            Delimiters.refuseUnclearSpaces(table.head, table.rows);
        }
        sink.setLayout(offer.layout.name, !export);
        sink.setDefused(!export && plan.table().mayBeDefused());
        Executor.run(plan, offer.candidate.start().rows(plan, sink), sink.notes());
        if (!export) {
            NameChecks.run(plan, sink);
        }
        if (!table.format.isEmpty()) {
            return table.format;
        } else if (export || !(offer.layout.format.isEmpty() || offer.layout.format.equals("edgelist"))) {
            return offer.layout.format;
        }
        boolean numbers = Numbers.isDigits(table.first().cell(0));
        if (table.extension.equals("konect") || DeclaredSize.isKonect(table)) {
            return "konect";
        } else if (table.delimiter == '\t') {
            return !numbers || InputTable.isDelimited(table.extension) ? "tsv" : "edgelist";
        }
        return table.hasBlanks() ? "edgelist" : "csv";
    }

    private Offer choose() throws IOException {
        boolean named = !table.namedFormat().isEmpty();
        Map<Evidence, List<Offer>> offers = new EnumMap<>(Evidence.class);
        for (Layout layout : LAYOUTS) {
            try {
                Candidate candidate =
                        named && !layout.format.equals(table.namedFormat()) ? null : layout.proposer.propose(table);
                if (candidate != null) {
                    offers.computeIfAbsent(candidate.evidence(), absent -> new ArrayList<>())
                            .add(new Offer(layout, candidate));
                }
            } catch (BadInput fault) {
                misfit = misfit == null ? fault : misfit;
            }
        }
        List<Offer> possible = offers.getOrDefault(Evidence.POSSIBLE, List.of());
        List<Offer> rivals =
                offers.getOrDefault(Evidence.MARKED, offers.getOrDefault(Evidence.FITS, named ? possible : List.of()));
        if (rivals.size() == 1) {
            return rivals.get(0);
        }
        tryOut(rivals);
        if (byGraph.size() == 1) {
            return byGraph.values().iterator().next();
        }
        for (Row row : table.rows) {
            // Whatever setting might be advised, it would part these pairs.
            if (!table.options.choosesColumns() && any(row.cells(), Headings::saysTogether)) {
                throw Audit.pairsTogether(row.line(), row.quoted());
            }
        }
        BadInput cause = byGraph.isEmpty() ? misfit : null;
        tryOut(possible);
        throw table.explain(refusal(cause, Message.join(", or as ", List.copyOf(readingBySetting.values()))));
    }

    private BadInput refusal(@Nullable BadInput cause, Message readings) {
        if (cause != null) {
            return readings.isEmpty() ? cause : cause.and("or read the rows as ", readings);
        }
        return new BadInput(
                table.rows.isEmpty() ? 0 : new Columns(table.rows).widestRow().line(),
                "unclear-layout",
                "the rows do not show what they hold",
                readings.isEmpty() ? "write one edge in each" : Message.of("read them as ", readings));
    }

    /** Runs plans on the first rows: to see whether they agree, and so that no advice is given untried. */
    private void tryOut(List<Offer> offers) throws IOException {
        for (Offer offer : offers) {
            Plan plan = offer.candidate.plan();
            GraphSink sink = new GraphSink(options, new Notes(""));
            try {
                Executor.tryOut(plan, offer.candidate.start().rows(plan, sink));
                NameChecks.run(plan, sink);
            } catch (BadInput fault) {
                misfit = misfit == null ? fault : misfit;
                continue;
            }
            Graph graph = sink.build();
            Set<Set<String>> parts = new LinkedHashSet<>();
            IntStream.range(0, graph.vertexCount()).forEach(v -> parts.add(Set.of(graph.name(v))));
            graph.forEachEdge((u, v) -> parts.add(new LinkedHashSet<>(List.of(graph.name(u), graph.name(v)))));
            Object setting = settingFor(offer);
            // A setting that an earlier reading has taken would not lead to this one.
            if (byGraph.putIfAbsent(parts, offer) == null) {
                readingBySetting.putIfAbsent(
                        setting,
                        Message.of(
                                offer.layout.name + " (" + graph.vertexCount() + " vertices and " + graph.edgeCount()
                                        + " edges" + (table.whole ? "" : " in the first rows") + ") with ",
                                setting));
            }
        }
    }

    /** What makes the reader take an offer. LGL is the one layout that can be offered and has no setting. */
    private static Object settingFor(Offer offer) {
        Remedy forcing = offer.candidate.plan().forcing();
        if (forcing != null) {
            return forcing;
        }
        return offer.layout.format.isEmpty()
                ? "the extension .lgl"
                : Remedy.give(Settings.INPUT_FORMAT, offer.layout.format);
    }

    /** Only the whole table showed that its first row is a header, so it has to be planned again. */
    public static final class HeaderFound extends IOException {
        private static final long serialVersionUID = 1;

        private final long line;
        private final String finding;

        HeaderFound(Row row, String role) {
            finding = row.quoted() + " looks like " + role;
            line = row.line();
        }

        String finding() {
            return finding;
        }

        /** Tells the user of the second reading. */
        public void addTo(Notes notes) {
            notes.add(
                    line,
                    "header-guessed",
                    finding + ", and was skipped; ",
                    Remedy.give(Settings.HEADER, false),
                    " reads it as part of the graph");
        }

        /** For input that cannot be read again. */
        public BadInput asRefusal() {
            return new BadInput(
                    line,
                    "unclear-header",
                    finding,
                    "skip it with ",
                    Remedy.give(Settings.HEADER, true),
                    ", or keep it with ",
                    Remedy.give(Settings.HEADER, false));
        }
    }
}
