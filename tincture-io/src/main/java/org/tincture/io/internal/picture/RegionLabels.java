package org.tincture.io.internal.picture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.layout.Box;

/** Finds room for the name of a region inside its largest polygon, on one line or two. */
final class RegionLabels {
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
        Box box = Box.around(label.x(), label.y(), SURE_WIDTH * label.bounds().width() / 2, label.size() / 2);
        Envelope envelope = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
        return room.containsProperly(room.getGeometry().getFactory().toGeometry(envelope));
    }
}
