package org.tincture.io.internal.picture;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Points;

/** A graph as discs joined by lines, with either of them colored. */
final class Network implements Scene.Figure {
    private static final int PLAIN_VERTEX = 0xf3f4f6;
    private static final double SPACING = 56;
    private static final double WIDEST_SPACING = 92;
    private static final double CROWDED_SPACING = 12;
    private static final double LONGEST_SIDE_IF_SMALL = 2000;
    private static final double LONGEST_SIDE = 4000;
    private static final double BOW = 12;
    private static final int PIECES_OF_BOW = 12;

    private final ColoringProblem problem;
    private final Graph graph;
    private final Points pixels;
    private final double spacing;
    private final double radius;
    private final boolean wraps;
    private final VertexLabels labels;

    /** The points have y up. Where the graph wraps, an edge that skips across the picture leaves it at both sides. */
    Network(ColoringProblem problem, Points points, boolean wraps) {
        this.problem = problem;
        this.graph = problem.graph();
        this.wraps = wraps;
        Box given = points.bounds();
        double extent = points.size() < 2 ? 1 : points.extent();
        Points unitSquare = Points.of(
                points.size(), v -> (points.x(v) - given.minX()) / extent, v -> (given.maxY() - points.y(v)) / extent);
        double unitSpacing = Math.min(1, unitSquare.spacing());
        double side = sideFor(unitSquare, unitSpacing);
        VertexLabels best = labelsAt(unitSquare, side, unitSpacing);
        boolean grows = VertexLabels.isSmall(graph) && !wraps;
        // A larger page has to earn its size with fewer names on edges.
        for (double larger = 1.2 * side; grows && larger < LONGEST_SIDE_IF_SMALL && best.faults() > 0; larger *= 1.2) {
            VertexLabels other = labelsAt(unitSquare, larger, unitSpacing);
            if (other.faults() < best.faults()) {
                best = other;
                side = larger;
            }
        }
        labels = best;
        pixels = best.pixels;
        radius = best.radius;
        spacing = side * unitSpacing;
    }

    private VertexLabels labelsAt(Points unitSquare, double side, double unitSpacing) {
        Points scaled = Points.of(unitSquare.size(), v -> side * unitSquare.x(v), v -> side * unitSquare.y(v));
        return new VertexLabels(graph, scaled, side * unitSpacing * (problem.colorsEdges() ? 0.2 : 0.36), !wraps);
    }

    @Override
    public Box bounds() {
        Box discs = pixels.bounds().grown(wraps ? Math.max(radius, spacing / 2) : radius);
        return labels.beside.stream().map(Label::bounds).reduce(discs, Box::union);
    }

    @Override
    public void draw(Coloring coloring, Paints paints, Canvas canvas) {
        if (problem.colorsEdges()) {
            drawColoredEdges(coloring, paints, canvas);
        } else {
            double width = Math.max(0.3, Math.min(1.5, radius / Math.max(3, meanDegree())));
            graph.forEachEdge((first, second) -> drawEdge(first, second, width, Rgb.RULE, canvas));
        }
        labels.crossed.forEach(label -> canvas.box(label.bounds().rounded(), Rgb.WHITE));
        for (int v = 0; v < graph.vertexCount(); v++) {
            int paint = problem.colorsEdges() ? PLAIN_VERTEX : paints.of(coloring.color(v));
            String title = graph.name(v) + (problem.colorsEdges() ? "" : ": " + paints.name(coloring.color(v)));
            canvas.disc(pixels.x(v), pixels.y(v), radius, paint, title);
            if (!labels.inside.isEmpty()) {
                canvas.text(labels.inside.get(v), Rgb.inkOn(paint), Canvas.Style.PLAIN);
            }
        }
        labels.beside.forEach(label -> canvas.text(label, Rgb.INK, Canvas.Style.HALO));
    }

    /** The longer side in pixels: enough for the names if the page allows, and the page grows with the graph. */
    private double sideFor(Points unitSquare, double unitSpacing) {
        double forNames = Math.min(WIDEST_SPACING, 0.8 * VertexLabels.SIZE * VertexLabels.widest(graph));
        double wanted = Math.max(SPACING, forNames) / unitSpacing;
        double room = Math.sqrt(graph.vertexCount());
        Box bounds = unitSquare.bounds();
        double thinness = Math.sqrt(Math.min(bounds.width(), bounds.height()));
        double page = Math.min(LONGEST_SIDE, Math.max(900, 500 + 22 * room) / Math.max(thinness, 0.25));
        double uncrowded = Math.min(LONGEST_SIDE / 2, CROWDED_SPACING / unitSpacing);
        return Math.max(uncrowded, Math.min(page, Math.max(wanted, 120 * Math.min(room, 4))));
    }

    private void drawColoredEdges(Coloring coloring, Paints paints, Canvas canvas) {
        double width = Math.max(1, Math.min(5, Math.min(radius * 0.8, 40 / meanDegree())));
        Map<Long, Integer> drawn = new LinkedHashMap<>();
        for (int edge = 0; edge < problem.size(); edge++) {
            int first = problem.edgeSource(edge);
            int second = problem.edgeTarget(edge);
            long pair = (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
            int repeat = graph.keptRepeats() == 0 ? 0 : drawn.merge(pair, 1, Integer::sum) - 1;
            int paint = paints.of(coloring.color(edge));
            if (Rgb.isPale(paint)) {
                drawRepeat(first, second, repeat, width + 1.5, Rgb.RULE, canvas);
            }
            drawRepeat(first, second, repeat, width, paint, canvas);
        }
    }

    /** Repeats of an edge bow out to either side in turn, so that each shows its color. */
    private void drawRepeat(int first, int second, int repeat, double width, int paint, Canvas canvas) {
        if (repeat == 0 || pixels.distance(first, second) == 0) {
            drawEdge(first, second, width, paint, canvas);
            return;
        }
        double side = (repeat % 2 == 0) == (first < second) ? 1 : -1;
        double bow = side * Math.floorDiv(repeat + 1, 2) * BOW / pixels.distance(first, second);
        double dx = pixels.x(second) - pixels.x(first);
        double dy = pixels.y(second) - pixels.y(first);
        double x = pixels.x(first);
        double y = pixels.y(first);
        for (int piece = 1; piece <= PIECES_OF_BOW; piece++) {
            double along = (double) piece / PIECES_OF_BOW;
            double aside = 4 * along * (1 - along) * bow;
            double nextX = pixels.x(first) + along * dx - aside * dy;
            double nextY = pixels.y(first) + along * dy + aside * dx;
            canvas.line(x, y, nextX, nextY, width, paint);
            x = nextX;
            y = nextY;
        }
    }

    private void drawEdge(int first, int second, double width, int paint, Canvas canvas) {
        if (wraps && pixels.distance(first, second) > 1.5 * spacing) {
            drawStub(first, second, width, paint, canvas);
            drawStub(second, first, width, paint, canvas);
        } else {
            canvas.line(pixels.x(first), pixels.y(first), pixels.x(second), pixels.y(second), width, paint);
        }
    }

    private void drawStub(int from, int awayFrom, double width, int paint, Canvas canvas) {
        double share = spacing / 2 / pixels.distance(from, awayFrom);
        double x = pixels.x(from);
        double y = pixels.y(from);
        canvas.line(x, y, x + share * (x - pixels.x(awayFrom)), y + share * (y - pixels.y(awayFrom)), width, paint);
    }

    private double meanDegree() {
        return 2.0 * graph.edgeCount() / Math.max(1, graph.vertexCount());
    }
}
