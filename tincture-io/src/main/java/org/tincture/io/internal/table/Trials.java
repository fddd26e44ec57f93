package org.tincture.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** Tries layouts on the first rows: to see whether they agree, and so that no advice is given untried. */
final class Trials {
    private final TableView table;
    private final Map<Set<Set<String>>, TableLayout> byGraph = new LinkedHashMap<>();
    private final List<String> readings = new ArrayList<>();
    private final Set<String> flags = new HashSet<>();
    private @Nullable BadInput misfit;

    Trials(TableView table, @Nullable BadInput misfit) {
        this.table = table;
        this.misfit = misfit;
    }

    /** The layout to read, if the rivals give one graph. A refusal names the other offers too. */
    TableLayout decide(List<TableLayout> rivals, List<TableLayout> offers) throws IOException {
        for (TableLayout rival : rivals) {
            attempt(rival);
        }
        int graphs = byGraph.size();
        if (graphs == 1) {
            return byGraph.values().iterator().next();
        }
        BadInput cause = graphs == 0 ? misfit : null;
        for (TableLayout offer : offers) {
            attempt(offer);
        }
        String choices = String.join(", or as ", readings);
        if (cause != null) {
            throw readings.isEmpty()
                    ? cause
                    : new BadInput(cause.line(), String.valueOf(cause.getMessage()), "or read the rows as " + choices);
        }
        throw new BadInput(
                table.rows.isEmpty()
                        ? 0
                        : Collections.max(table.rows, Comparator.comparingInt(Row::size))
                                .line(),
                "the rows do not show what they hold",
                readings.isEmpty() ? "write one edge in each" : "read them as " + choices);
    }

    private void attempt(TableLayout layout) throws IOException {
        GraphSink sink = new GraphSink(table.hints, new Notes(""));
        try {
            new RowFeed(layout, sink).readFirstRows();
        } catch (BadInput fault) {
            misfit = misfit == null ? fault : misfit;
            return;
        }
        Graph graph = sink.build();
        Set<Set<String>> parts = new HashSet<>();
        IntStream.range(0, graph.vertexCount()).forEach(v -> parts.add(Set.of(graph.name(v))));
        graph.forEachEdge((u, v) -> parts.add(new HashSet<>(List.of(graph.name(u), graph.name(v)))));
        // A flag that an earlier reading has taken would not lead to this one.
        if (byGraph.putIfAbsent(parts, layout) == null && flags.add(layout.flag())) {
            readings.add(layout.name + " (" + graph.vertexCount() + " vertices and " + graph.edgeCount() + " edges"
                    + (table.whole ? "" : " in the first rows") + ") with " + layout.flag());
        }
    }
}
