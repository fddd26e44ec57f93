package org.tincture.io;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.Roster;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Positions;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.scan.Notes;

/** A graph as it was read, with what else its file had to say. Immutable. */
public final class GraphFile {
    private final Graph graph;
    private final @Nullable Positions positions;
    private final @Nullable RegionMap map;
    private final @Nullable Supplier<Roster> roster;
    private final InputFormat format;
    private final int selfLoops;
    private final long mergedRepeats;
    private final @Nullable String layout;
    private final List<Diagnostic> notes;

    GraphFile(GraphSink.Finished finished, InputFormat format, GraphSink sink, @Nullable RegionMap map) {
        this.graph = finished.graph();
        this.positions = finished.positions();
        this.map = map;
        this.roster = finished.roster();
        this.format = format;
        this.selfLoops = sink.selfLoops();
        this.mergedRepeats = sink.mergedRepeats();
        this.layout = sink.layout();
        this.notes = sink.notes().toList();
    }

    /** Returns the graph, with its vertices in the order of their declarations, or else as first seen. */
    public Graph graph() {
        return graph;
    }

    /** Returns the format in which the file was read. */
    public InputFormat format() {
        return format;
    }

    /** Returns one line that says what was read. A user who sees it will catch a file that was not what it seemed. */
    public String summary() {
        return "read as " + format.id() + (layout == null ? "" : ", " + layout) + ": "
                + counted(graph.vertexCount(), "vertex", "vertices") + " and "
                + counted(graph.edgeCount(), "edge", "edges");
    }

    private static String counted(int count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** Returns how many vertices had a loop that was dropped, the diagonal of a matrix included. */
    public int selfLoops() {
        return selfLoops;
    }

    /** Returns how many edges were listed again and merged, beyond the two listings of a format that has both ends. */
    public long mergedRepeats() {
        return mergedRepeats;
    }

    /** Returns whether the file was a table, whose layout had to be worked out. */
    public boolean isTable() {
        return layout != null;
    }

    /** Returns where a picture should put the vertices, if the file says: at coordinates, or as the regions of a map. */
    public Optional<Placement> placement() {
        if (map != null) {
            return Optional.of(Placement.of(map));
        }
        return positions == null ? Optional.empty() : Optional.of(Placement.coordinates(this::x, this::y));
    }

    /**
     * Returns the attributes of the vertices, if the file has any: the properties of a map's regions, or after {@link
     * GraphReader#withGroups} a column for each resource, with all of each vertex's values.
     */
    public Optional<Roster> roster() {
        return map != null
                ? Optional.ofNullable(map.roster())
                : Optional.ofNullable(roster).map(Supplier::get);
    }

    /** Returns the warnings and the guesses that the reader took, one line each. Show them to the user. */
    public List<String> notes() {
        return Notes.texts(notes);
    }

    /** Returns the same notes as data. */
    public List<Diagnostic> diagnostics() {
        return notes;
    }

    /** Returns whether the file gives every vertex a position, and not the same one to all. */
    public boolean hasCoordinates() {
        return positions != null;
    }

    /** Returns a vertex's position from left to right, or NaN if there are no coordinates. */
    public double x(int vertex) {
        Objects.checkIndex(vertex, graph.vertexCount());
        return positions == null ? Double.NaN : positions.x(vertex);
    }

    /** Returns a vertex's position from bottom to top, or NaN if there are no coordinates. */
    public double y(int vertex) {
        Objects.checkIndex(vertex, graph.vertexCount());
        return positions == null ? Double.NaN : positions.y(vertex);
    }
}
