package org.tincture.io.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.Projection;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Points;

/** A map, drawn as filled regions. */
public record MapScene(RegionMap map) implements Scene {
    @Override
    public long vertices() {
        return map.regions().size();
    }

    @Override
    public @Nullable Figure figure(ColoringProblem problem) {
        if (!problem.colorsEdges()) {
            return new MapFigure(problem.graph(), new Insets(map));
        }
        Points middles = middles();
        return middles == null ? null : new Network(problem, middles, false);
    }

    @Override
    public @Nullable Points middles() {
        List<Box> largest = new ArrayList<>();
        for (List<Area> areas : Projection.flatten(map)) {
            areas.stream()
                    .max(Comparator.comparingDouble(Area::size))
                    .map(Area::bounds)
                    .ifPresent(largest::add);
        }
        Points middles = Points.of(
                largest.size(),
                v -> largest.get(v).middleX(),
                v -> largest.get(v).middleY());
        return middles.size() == vertices() && middles.areUsable() ? middles : null;
    }

    /** Regions in their paints, parted by thin lines, and named where the name fits. */
    private static final class MapFigure implements Scene.Figure {
        private static final double SHORTEST_SIDE = 600;
        private static final double LONGEST_SIDE = 3200;
        private static final double PIXELS_PER_ROOT_REGION = 230;
        private static final double MANY_REGIONS = 64;
        private static final int MOST_LABELED = 1000;

        /** Corners closer than this many pixels cannot be told apart. */
        private static final double FINEST = 0.3;

        private final Graph graph;
        private final List<List<Area>> regions;
        private final Box bounds;
        private final Map<Box, Label> captionedFrames = new LinkedHashMap<>();

        MapFigure(Graph graph, Insets map) {
            this.graph = graph;
            List<List<Area>> flat = map.regions;
            Box given = map.insets.stream().map(Insets.Inset::frame).reduce(RegionMap.boundsOf(flat), Box::union);
            double few = Math.min(flat.size(), MANY_REGIONS);
            double wanted = PIXELS_PER_ROOT_REGION * Math.sqrt(few) * Maths.pow(flat.size() / few, 0.125);
            double extent = Math.max(given.width(), given.height());
            double scale =
                    extent > Float.MIN_NORMAL ? Math.max(SHORTEST_SIDE, Math.min(LONGEST_SIDE, wanted)) / extent : 1;
            regions = Projection.mapped(flat, area -> area.map(ring -> toPixels(ring, given, scale)));
            for (Insets.Inset inset : map.insets) {
                Box at = inset.frame();
                double[] corners = toPixels(new double[] {at.minX(), at.maxY(), at.maxX(), at.minY()}, given, scale);
                Box frame = new Box(corners[0], corners[1], corners[2], corners[3]);
                String name = inset.hasOthers() ? "" : Label.textFor(graph.name(inset.vertex()));
                String times = new BigDecimal(inset.scale(), new MathContext(2)).toPlainString();
                String text =
                        inset.scale() == 1 ? name : name.isEmpty() ? "scale ×" + times : name + ", scale ×" + times;
                double size = Math.min(Math.max(12, frame.width() / 30), frame.width() / Label.widthOf(text));
                captionedFrames.put(
                        frame, new Label(text, frame.minX(), frame.maxY() + size, size, Label.Anchor.START));
            }
            Box drawn = new Box(0, 0, given.width() * scale, given.height() * scale);
            bounds = captionedFrames.values().stream().map(Label::bounds).reduce(drawn, Box::union);
        }

        @Override
        public Box bounds() {
            return bounds;
        }

        @Override
        public void draw(Coloring coloring, Paints paints, Canvas canvas) {
            captionedFrames.forEach((frame, caption) -> {
                canvas.box(frame.rounded(), Rgb.RULE);
                canvas.box(frame.rounded().grown(-1), Rgb.WHITE);
                canvas.text(caption, Rgb.INK, Canvas.Style.PLAIN);
            });
            double[] sizes = regions.stream()
                    .mapToDouble(areas -> areas.stream().mapToDouble(Area::size).reduce(0, Double::sum))
                    .toArray();
            double line = regions.size() > MOST_LABELED ? 0.4 : 0.8;
            // The largest come first, so that none hides a region that lies on it.
            IntStream.range(0, sizes.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(v -> -sizes[v]))
                    .forEach(v -> {
                        int color = coloring.color(v);
                        canvas.region(
                                regions.get(v), paints.of(color), line, graph.name(v) + ": " + paints.name(color));
                    });
            for (int v = 0; v < regions.size() && regions.size() <= MOST_LABELED; v++) {
                for (Label label : RegionLabels.inside(regions.get(v), graph.name(v))) {
                    canvas.text(label, Rgb.inkOn(paints.of(coloring.color(v))), Canvas.Style.PLAIN);
                }
            }
        }

        private static double[] toPixels(double[] ring, Box given, double scale) {
            double[] pixels = new double[ring.length];
            int end = 0;
            for (int i = 0; i < ring.length; i += 2) {
                pixels[end] = (ring[i] - given.minX()) * scale;
                pixels[end + 1] = (given.maxY() - ring[i + 1]) * scale;
                boolean needed = end < 6 || i == ring.length - 2;
                if (needed
                        || Math.abs(pixels[end] - pixels[end - 2]) + Math.abs(pixels[end + 1] - pixels[end - 1])
                                > FINEST) {
                    end += 2;
                }
            }
            return Arrays.copyOf(pixels, end);
        }
    }

    /** Finds room for the name of a region inside its largest polygon, on one line or two. */
    private static final class RegionLabels {
        private static final int LARGEST_SIZE = 14;
        private static final double LINE_HEIGHT = 1.1;

        /** The estimate of a label's width is generous, so its ends may stick out. */
        private static final double SURE_WIDTH = 0.92;

        private RegionLabels() {}

        /** The lines of the label, or none if it does not fit. */
        static List<Label> inside(List<Area> areas, String name) {
            Area largest =
                    areas.stream().max(Comparator.comparingDouble(Area::size)).orElse(null);
            if (largest == null
                    || largest.size()
                            < Label.SMALLEST_SIZE * Label.SMALLEST_SIZE * (1 + Label.widthOf(Label.textFor(name)))) {
                return List.of();
            }
            Geometry shape = GeometryFixer.fix(largest.toPolygon(new GeometryFactory()));
            if (shape.isEmpty()) {
                return List.of();
            }
            PreparedGeometry room = PreparedGeometryFactory.prepare(shape);
            List<Point> places =
                    List.of(shape.getCentroid(), MaximumInscribedCircle.getCenter(shape, 1), shape.getInteriorPoint());
            for (int size = LARGEST_SIZE; size >= Label.SMALLEST_SIZE; size--) {
                for (Point place : places) {
                    for (List<String> lines : List.of(List.of(name), halves(name))) {
                        List<Label> labels = stacked(lines, place, size);
                        if (labels.stream().allMatch(label -> fits(label, room))) {
                            return labels;
                        }
                    }
                }
            }
            return List.of();
        }

        /** The name broken at the space nearest to its middle, if it has one. */
        private static List<String> halves(String name) {
            return IntStream.range(1, name.length() - 1)
                    .filter(i -> name.charAt(i) == ' ')
                    .boxed()
                    .min(Comparator.comparingInt(i -> Math.abs(2 * i - name.length())))
                    .map(i -> List.of(name.substring(0, i), name.substring(i + 1)))
                    .orElse(List.of(name));
        }

        private static List<Label> stacked(List<String> lines, Point middle, double size) {
            double top = middle.getY() - (lines.size() - 1) * LINE_HEIGHT * size / 2;
            return IntStream.range(0, lines.size())
                    .mapToObj(i -> new Label(
                            Label.textFor(lines.get(i)),
                            middle.getX(),
                            top + i * LINE_HEIGHT * size,
                            size,
                            Label.Anchor.MIDDLE))
                    .toList();
        }

        private static boolean fits(Label label, PreparedGeometry room) {
            Box box =
                    Box.around(label.x(), label.y(), SURE_WIDTH * label.bounds().width() / 2, label.size() / 2);
            Envelope envelope = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
            return room.containsProperly(room.getGeometry().getFactory().toGeometry(envelope));
        }
    }
}
