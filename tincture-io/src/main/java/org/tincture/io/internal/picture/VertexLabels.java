package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Points;
import org.tincture.io.internal.picture.Label.Anchor;

/**
 * Finds room for the names of vertices: inside the discs, or beside them where they cover no disc and no name. In a
 * small graph they keep clear of the edges too.
 */
final class VertexLabels {
    static final double SIZE = 12;

    private static final double LARGEST_RADIUS = 16;
    private static final double LARGEST_BLANK_RADIUS = 12;
    private static final double SMALLEST_RADIUS = 2;
    private static final int MOST_LABELED = 1000;
    private static final int MOST_VERTICES_IF_SMALL = 100;
    private static final int MOST_EDGES_IF_SMALL = 300;
    private static final int DIRECTIONS = 24;

    final Points pixels;
    final double radius;

    /** A label for each vertex in order, or none unless all fit inside their discs. */
    final List<Label> inside = new ArrayList<>();

    final List<Label> beside = new ArrayList<>();

    /** The labels beside a disc that found no place between the edges, which are blanked out behind them. */
    final List<Label> crossed = new ArrayList<>();

    private final Graph graph;
    private final List<int[]> edges = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    VertexLabels(Graph graph, Points pixels, double roomForDisc, boolean mayGoBeside) {
        this.graph = graph;
        this.pixels = pixels;
        if (isSmall(graph)) {
            graph.forEachEdge((first, second) -> edges.add(new int[] {first, second}));
        }
        double roomy = Math.min(LARGEST_RADIUS, roomForDisc);
        double size = Math.min(Math.min(SIZE + 1, 1.3 * roomy), 1.7 * roomy / widest(graph));
        for (int v = 0; size >= Label.SMALLEST_SIZE && v < graph.vertexCount(); v++) {
            inside.add(new Label(Label.textFor(graph.name(v)), pixels.x(v), pixels.y(v), size, Anchor.MIDDLE));
        }
        radius = Math.max(SMALLEST_RADIUS, inside.isEmpty() ? Math.min(roomy, LARGEST_BLANK_RADIUS) : roomy);
        if (inside.isEmpty() && mayGoBeside && graph.vertexCount() <= MOST_LABELED) {
            placeBeside();
        }
    }

    static boolean isSmall(Graph graph) {
        return graph.vertexCount() <= MOST_VERTICES_IF_SMALL && graph.edgeCount() <= MOST_EDGES_IF_SMALL;
    }

    /** The width of the widest name at size 1. */
    static double widest(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(v -> Label.widthOf(Label.textFor(graph.name(v))))
                .max()
                .orElse(0);
    }

    /** How many names are left out, or lie on an edge of another vertex or, beside their disc, on any edge. */
    long faults() {
        return inside.isEmpty()
                ? graph.vertexCount() - beside.size() + crossed.size()
                : IntStream.range(0, inside.size())
                        .filter(v -> isCrossed(inside.get(v), v))
                        .count();
    }

    /** High degrees choose first. Labels for fewer than half would only be clutter. */
    private void placeBeside() {
        for (int v = 0; v < pixels.size(); v++) {
            taken.add(Box.around(pixels.x(v), pixels.y(v), 0.8 * radius, 0.8 * radius));
        }
        List<Integer> byDegree = IntStream.range(0, graph.vertexCount())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
                .toList();
        for (int v : byDegree) {
            List<Label> places = around(v);
            Label label = places.stream()
                    .filter(place -> !isCrossed(place, -1) && isFree(place) && isNearest(place, v))
                    .findFirst()
                    .or(() -> places.stream()
                            .limit(DIRECTIONS)
                            .filter(this::isFree)
                            .findFirst())
                    .orElse(null);
            if (label != null) {
                taken.add(label.bounds().grown(2));
                beside.add(label);
                if (isCrossed(label, -1)) {
                    crossed.add(label);
                }
            }
        }
        if (2 * beside.size() < graph.vertexCount()) {
            beside.clear();
            crossed.clear();
        }
    }

    /** Places all around a disc, those below, above and level with it first. Between edges, also farther out. */
    private List<Label> around(int v) {
        String text = Label.textFor(graph.name(v));
        double size = Math.max(Label.SMALLEST_SIZE + 1, Math.min(SIZE, 1.5 * radius));
        List<Label> places = new ArrayList<>();
        for (int ring = 0; ring < (edges.isEmpty() ? 1 : 4); ring++) {
            for (int i = 0; i < DIRECTIONS; i++) {
                double angle =
                        Math.PI * (new double[] {0, 1, 0.5, 1.5}[i % 4] + 2.0 * Math.floorDiv(i, 4) / DIRECTIONS);
                double east = Maths.sin(angle);
                double south = Maths.cos(angle);
                double reach = radius + 3 + 6 * ring;
                double x = pixels.x(v) + reach * east;
                double y = pixels.y(v) + (reach + size / 2) * south;
                // Real letters are narrower than their estimate, so the end that is next to the disc is the anchor.
                Anchor anchor = Math.abs(east) < 0.01 ? Anchor.MIDDLE : east > 0 ? Anchor.START : Anchor.END;
                places.add(new Label(text, x, y, size, anchor));
            }
        }
        return places;
    }

    /** A label that stands nearer to another disc would be read as that one's. */
    private boolean isNearest(Label label, int owner) {
        Box box = label.bounds();
        double own = box.distanceTo(pixels, owner);
        return IntStream.range(0, pixels.size()).allMatch(v -> v == owner || box.distanceTo(pixels, v) > own + 2);
    }

    private boolean isFree(Label label) {
        return taken.stream().noneMatch(label.bounds()::meets);
    }

    /** Whether an edge runs through a label. Those of the vertex whose disc it is in end behind that disc. */
    private boolean isCrossed(Label label, int owner) {
        Box box = label.bounds().grown(1);
        return edges.stream()
                .anyMatch(edge -> edge[0] != owner && edge[1] != owner && box.isCrossed(pixels, edge[0], edge[1]));
    }
}
