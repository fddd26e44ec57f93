package org.tincture.io.internal.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.Coloring;
import org.tincture.Graph;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.Projection;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.layout.Box;

/** Regions in their paints, parted by thin lines, and named where the name fits. */
final class MapFigure implements Scene.Figure {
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

    /** The regions are in a plane with y up. */
    MapFigure(Graph graph, List<List<Area>> flat) {
        this.graph = graph;
        Box given = RegionMap.boundsOf(flat);
        double few = Math.min(flat.size(), MANY_REGIONS);
        double wanted = PIXELS_PER_ROOT_REGION * Math.sqrt(few) * StrictMath.pow(flat.size() / few, 0.125);
        double extent = Math.max(given.width(), given.height());
        double scale = extent > Float.MIN_NORMAL ? Math.max(SHORTEST_SIDE, Math.min(LONGEST_SIDE, wanted)) / extent : 1;
        regions = Projection.mapped(flat, area -> area.map(ring -> toPixels(ring, given, scale)));
        bounds = new Box(0, 0, given.width() * scale, given.height() * scale);
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public void draw(Coloring coloring, Paints paints, Canvas canvas) {
        double[] sizes = regions.stream()
                .mapToDouble(areas -> areas.stream().mapToDouble(Area::size).sum())
                .toArray();
        double line = regions.size() > MOST_LABELED ? 0.4 : 0.8;
        // The largest come first, so that none hides a region that lies on it.
        IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -sizes[v]))
                .forEach(v -> {
                    int color = coloring.color(v);
                    canvas.region(regions.get(v), paints.of(color), line, graph.name(v) + ": " + paints.name(color));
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
                    || Math.abs(pixels[end] - pixels[end - 2]) + Math.abs(pixels[end + 1] - pixels[end - 1]) > FINEST) {
                end += 2;
            }
        }
        return Arrays.copyOf(pixels, end);
    }
}
