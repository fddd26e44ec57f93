package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Points;
import org.tincture.io.internal.picture.Label.Anchor;

/** Finds room for the names of vertices: inside the discs, or beside them where they cover no disc and no name. */
final class VertexLabels {
    static final double SIZE = 12;

    /** More than the widest label reaches beyond its vertex. */
    private static final int REACH = 400;

    private final Box area;
    private final BitSet takenPixels = new BitSet();

    private VertexLabels(Points pixels, double radius) {
        area = pixels.bounds().grown(REACH);
        for (int v = 0; v < pixels.size(); v++) {
            take(Box.around(pixels.x(v), pixels.y(v), radius, radius));
        }
    }

    /** The width of the widest name at size 1. */
    static double widest(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(v -> Label.widthOf(Label.textFor(graph.name(v))))
                .max()
                .orElse(0);
    }

    /** A label for each vertex in order, or none unless all fit inside their discs. */
    static List<Label> inside(Graph graph, Points pixels, double radius) {
        double size = Math.min(Math.min(SIZE + 1, 1.3 * radius), 1.7 * radius / widest(graph));
        return IntStream.range(0, size < Label.SMALLEST_SIZE ? 0 : graph.vertexCount())
                .mapToObj(v -> new Label(Label.textFor(graph.name(v)), pixels.x(v), pixels.y(v), size, Anchor.MIDDLE))
                .toList();
    }

    /** The labels that fit, for high degrees first; or none if they are so few that they would only be clutter. */
    static List<Label> beside(Graph graph, Points pixels, double radius) {
        VertexLabels room = new VertexLabels(pixels, radius);
        double size = Math.max(Label.SMALLEST_SIZE + 1, Math.min(SIZE, 1.5 * radius));
        List<Label> labels = new ArrayList<>();
        List<Integer> byDegree = IntStream.range(0, graph.vertexCount())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
                .toList();
        for (int v : byDegree) {
            for (Label label : around(Label.textFor(graph.name(v)), pixels.x(v), pixels.y(v), radius + 2, size)) {
                if (room.isFree(label.bounds())) {
                    room.take(label.bounds().grown(2));
                    labels.add(label);
                    break;
                }
            }
        }
        return 2 * labels.size() >= graph.vertexCount() ? labels : List.of();
    }

    private static List<Label> around(String text, double x, double y, double clearance, double size) {
        double below = clearance + size / 2;
        return List.of(
                new Label(text, x, y + below, size, Anchor.MIDDLE),
                new Label(text, x, y - below, size, Anchor.MIDDLE),
                new Label(text, x + clearance + 1, y, size, Anchor.START),
                new Label(text, x - clearance - 1, y, size, Anchor.END),
                new Label(text, x, y + below, size, Anchor.START),
                new Label(text, x, y + below, size, Anchor.END),
                new Label(text, x, y - below, size, Anchor.START),
                new Label(text, x, y - below, size, Anchor.END));
    }

    private boolean isFree(Box box) {
        return rowStarts(box)
                .allMatch(start ->
                        takenPixels.get(start, start + (int) box.width() + 1).isEmpty());
    }

    private void take(Box box) {
        rowStarts(box).forEach(start -> takenPixels.set(start, start + (int) box.width() + 1));
    }

    private IntStream rowStarts(Box box) {
        return IntStream.rangeClosed((int) (box.minY() - area.minY()), (int) (box.maxY() - area.minY()))
                .map(row -> row * (int) area.width() + (int) (box.minX() - area.minX()));
    }
}
