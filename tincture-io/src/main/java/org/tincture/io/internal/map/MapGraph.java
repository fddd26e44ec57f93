package org.tincture.io.internal.map;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** Makes the graph of a map, and says what a user would not see in it. */
final class MapGraph {
    /** A projected topology that fits within so many units was made for a screen, as those of D3 are. */
    private static final double SCREEN = 2000;

    private final Intake intake;
    private final Notes notes;
    private final Map<String, Object> members;
    private final List<Feature> features;
    private final List<Feature> regions;

    MapGraph(Intake intake, Map<String, Object> members, List<Feature> features) {
        this.intake = intake;
        this.members = members;
        this.features = features;
        notes = intake.sink().notes();
        regions = features.stream().filter(feature -> feature.areas() != null).toList();
    }

    static BadInput noPolygons() {
        return new BadInput(0, "the map has no polygons, and only those are vertices", "give a map of regions");
    }

    void add(boolean isTopology) throws BadInput {
        if (regions.isEmpty()) {
            throw noPolygons();
        } else if (regions.size() < features.size()) {
            notes.add(
                    0,
                    "features that are null, points or lines are no regions, and were left out: "
                            + (features.size() - regions.size()) + " of " + features.size());
        }
        GraphSink sink = intake.sink();
        List<String> names = names();
        names.forEach(sink::vertex);
        RegionMap map = new RegionMap(members, features, frame(isTopology));
        Borders borders = new Borders(map, intake.options().pointsJoin, intake.options().snap);
        borders.neighbors().forEach(pair -> sink.edge(pair.first(), pair.second()));
        noteEmpty(borders, names);
        noteNearMisses(borders.nearMisses(), names);
        intake.setMap(map);
    }

    private List<String> names() throws BadInput {
        ReadOptions options = intake.sink().options();
        RegionNames names = new RegionNames(regions, options.ignoreCase);
        String property = intake.options().nameProperty;
        List<String> positions = IntStream.range(0, features.size())
                .filter(i -> features.get(i).areas() != null)
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
        return property != null
                ? names.by(property)
                : names.choose(Boolean.FALSE.equals(options.labels), positions, notes);
    }

    /** Files seldom name their reference system, but only degrees keep within these bounds. */
    private RegionMap.Frame frame(boolean isTopology) {
        Box bounds = RegionMap.boundsOf(regions.stream().map(Feature::areas).toList());
        boolean aroundGreenwich = bounds.minX() > -190 && bounds.maxX() < 190;
        boolean aroundPacific = bounds.minX() > -1 && bounds.maxX() < 361;
        if ((aroundGreenwich || aroundPacific) && bounds.minY() > -90.1 && bounds.maxY() < 90.1) {
            return RegionMap.Frame.GLOBE;
        }
        boolean small = bounds.maxX() < SCREEN && bounds.maxY() < SCREEN && bounds.minY() > -SCREEN / 10;
        return isTopology && small ? RegionMap.Frame.SCREEN : RegionMap.Frame.PLANE;
    }

    private void noteEmpty(Borders borders, List<String> names) {
        int[] empty = IntStream.range(0, names.size())
                .filter(region -> !borders.hasArea(region))
                .toArray();
        if (empty.length > 0) {
            notes.add(
                    regions.get(empty[0]).line(),
                    Notes.quote(names.get(empty[0])) + " has no area, and so no neighbors"
                            + (empty.length == 1 ? "" : "; there are " + empty.length + " such regions"));
        }
    }

    private void noteNearMisses(List<Borders.Neighbors> misses, List<String> names) {
        if (misses.isEmpty()) {
            return;
        }
        double widest =
                misses.stream().mapToDouble(Borders.Neighbors::gap).max().orElseThrow();
        int exponent = (int) Math.ceil(StrictMath.log10(Math.max(widest, Double.MIN_NORMAL)));
        Borders.Neighbors first = misses.get(0);
        notes.add(
                0,
                Notes.quote(names.get(first.first())) + " and " + Notes.quote(names.get(first.second()))
                        + " are a hair apart, and so no neighbors"
                        + (misses.size() == 1 ? "" : "; there are " + misses.size() + " such pairs") + "; --snap 1e"
                        + exponent + " closes " + (misses.size() == 1 ? "the gap" : "the gaps"));
    }
}
