package org.tincture;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.DerivedGraphs;
import org.tincture.internal.model.Instance;

/**
 * What to color and under which constraints. The things that get a color are its <em>items</em>, numbered from 0:
 * the vertices of a graph, or its edges. Colors are 1 to {@link #colors()}. Immutable.
 */
public final class ColoringProblem {
    private final Graph graph;
    private final @Nullable EdgeItems edges;
    private final boolean distanceTwo;
    private final ColorLists lists;
    private final Instance instance;

    private ColoringProblem(
            Graph graph,
            @Nullable EdgeItems edges,
            boolean distanceTwo,
            Adjacency conflicts,
            int colors,
            ColorLists lists) {
        this.graph = graph;
        this.edges = edges;
        this.distanceTwo = distanceTwo;
        this.lists = lists;
        // Every method knows that an item with an empty list leaves no coloring.
        ColorLists all = loopedItem() < 0
                ? lists
                : lists.and(ColorLists.builder().confine(loopedItem()).build());
        instance = new Instance(conflicts, all.palettes(conflicts.vertexCount(), checkedColors(colors)));
    }

    /**
     * Returns the problem of coloring the vertices so that adjacent ones differ.
     *
     * @throws IllegalArgumentException if there is not at least one color
     */
    public static ColoringProblem of(Graph graph, int colors) {
        return new ColoringProblem(graph, null, false, graph.adjacency(), colors, ColorLists.NONE);
    }

    /**
     * Returns the problem of coloring the edges so that those at one vertex differ. The edges are numbered as {@link
     * Graph#forEachEdge} lists them.
     *
     * @throws LimitException if the line graph would be too large, before it is built
     */
    public static ColoringProblem ofEdges(Graph graph, int colors) {
        checkedColors(colors);
        requireRoomFor("line graph", graph.edgeCount(), EdgeItems.meetings(graph));
        EdgeItems edges = new EdgeItems(graph);
        return new ColoringProblem(graph, edges, false, edges.lineGraph(), colors, ColorLists.NONE);
    }

    /**
     * Returns this problem with items up to two hops apart required to differ. For edges that is strong edge
     * coloring. A problem that is already at distance two is returned as it is.
     *
     * @throws LimitException if the square of the graph would be too large, before it is built
     */
    public ColoringProblem atDistanceTwo() {
        if (distanceTwo) {
            return this;
        }
        requireRoomFor("square", size(), DerivedGraphs.leastSquareEdges(instance.graph()));
        Adjacency.Edges pairs = DerivedGraphs.squareEdges(instance.graph());
        long[] counted = {0};
        pairs.listTo((u, v) -> {
            if (++counted[0] % (1 << 20) == 0) {
                requireRoomFor("square", size(), counted[0]);
            }
        });
        requireRoomFor("square", size(), counted[0]);
        return new ColoringProblem(graph, edges, true, Adjacency.of(size(), pairs), colors(), lists);
    }

    /**
     * Returns this problem with these lists, in place of any that it had.
     *
     * @throws IllegalArgumentException if a list is for an item, or has a color, that the problem does not have
     */
    public ColoringProblem withLists(ColorLists newLists) {
        newLists.forEachMention((item, mentioned) -> {
            if (item < 0 || item >= size()) {
                throw new IllegalArgumentException("a list is for item " + item + " of a problem with " + size());
            }
            for (int color : mentioned) {
                if (color < 1 || color > colors()) {
                    throw new IllegalArgumentException("the list of " + describe(item) + " has " + outside(color));
                }
            }
        });
        return new ColoringProblem(graph, edges, distanceTwo, instance.graph(), colors(), newLists);
    }

    /** Returns the graph whose vertices or edges are colored. */
    public Graph graph() {
        return graph;
    }

    /** Returns the number of colors. */
    public int colors() {
        return instance.colors();
    }

    /** Returns the number of items. */
    public int size() {
        return instance.size();
    }

    /** Returns whether the items are edges, and not vertices. */
    public boolean colorsEdges() {
        return edges != null;
    }

    /** Returns the first end of an edge, in a problem that colors edges. */
    public int edgeSource(int item) {
        return edgeItems().source(Objects.checkIndex(item, size()));
    }

    /** Returns the second end of an edge, in a problem that colors edges. */
    public int edgeTarget(int item) {
        return edgeItems().target(Objects.checkIndex(item, size()));
    }

    /** Returns the first item that joins two vertices, either way round, or -1, in a problem that colors edges. */
    public int edgeBetween(int first, int second) {
        return graph.hasEdge(first, second) ? edgeItems().between(first, second) : -1;
    }

    /** Returns all the items that join two vertices, ascending: several where the graph keeps repeated edges. */
    public int[] edgesBetween(int first, int second) {
        return IntStream.iterate(edgeBetween(first, second), edge -> edge >= 0, edgeItems()::repeatAfter)
                .toArray();
    }

    /**
     * Checks a color for each item, and returns a sentence that names the first fault, or nothing if the coloring is
     * proper and keeps to the lists.
     */
    public Optional<String> findFault(int[] coloring) {
        return findFault(coloring, Integer::toString);
    }

    /** Does what {@link #findFault(int[])} does, with the caller's names for the colors 1 to k in the sentence. */
    public Optional<String> findFault(int[] coloring, IntFunction<String> colorName) {
        if (coloring.length != size()) {
            return Optional.of("there are " + coloring.length + " colors where " + size() + " are needed");
        }
        if (loopedItem() >= 0) {
            return Optional.of(describeLoop());
        }
        Adjacency conflicts = instance.graph();
        for (int item = 0; item < size(); item++) {
            int color = coloring[item];
            if (color < 1 || color > colors()) {
                return Optional.of(describe(item) + " has " + outside(color));
            }
            if (!instance.lists().of(item).allows(color)) {
                return Optional.of(describe(item) + " has color " + colorName.apply(color) + ", which its list lacks");
            }
            for (int p = conflicts.start[item]; p < conflicts.start[item + 1]; p++) {
                if (coloring[conflicts.target[p]] == color) {
                    return Optional.of(describe(item) + " and " + describe(conflicts.target[p])
                            + " must differ, and both have color " + colorName.apply(color));
                }
            }
        }
        return Optional.empty();
    }

    /** This problem with more colors, which only the items without a list can take. */
    ColoringProblem withMoreColors(int colors) {
        return new ColoringProblem(graph, edges, distanceTwo, instance.graph(), colors, lists);
    }

    /** The items as vertices, joined where they must differ, with their lists. */
    Instance instance() {
        return instance;
    }

    /** Whether the user's lists confine some item. */
    boolean hasLists() {
        return loopedItem() < 0 && !instance.lists().isFree();
    }

    /** An item as messages name it, such as "vertex Ohio". */
    String describe(int item) {
        return edges == null
                ? "vertex " + graph.name(item)
                : "edge " + graph.name(edges.source(item)) + " -- " + graph.name(edges.target(item));
    }

    /** An item that a loop requires to differ from itself, or -1. */
    int loopedItem() {
        int vertex = graph.firstLooped();
        return edges == null || vertex < 0 ? vertex : edges.between(vertex, vertex);
    }

    /** Why a problem with a {@link #loopedItem()} has no coloring. */
    String describeLoop() {
        return describe(loopedItem()) + (edges == null ? " has" : " is") + " a loop, and cannot differ from itself";
    }

    private String outside(int color) {
        return "color " + color + ", which is outside 1 to " + colors();
    }

    private EdgeItems edgeItems() {
        if (edges == null) {
            throw new IllegalStateException("this problem colors vertices, not edges");
        }
        return edges;
    }

    private static int checkedColors(int colors) {
        if (colors < 1) {
            throw new IllegalArgumentException("the number of colors must be at least 1, not " + colors);
        }
        if (colors > Limits.maxColors()) {
            throw new LimitException(colors + " colors are more than the limit of " + Limits.maxColors());
        }
        return colors;
    }

    private static void requireRoomFor(String derivedGraph, long vertices, long edges) {
        try {
            Limits.requireRoom(vertices, edges);
        } catch (LimitException tooLarge) {
            throw new LimitException("the " + derivedGraph + " is too large to build: " + tooLarge.getMessage());
        }
    }
}
