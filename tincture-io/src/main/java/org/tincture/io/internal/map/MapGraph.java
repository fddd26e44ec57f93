package org.tincture.io.internal.map;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.geo.RegionMap.Region;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** Makes the graph of a map, and says what a user would not see in it. */
final class MapGraph {
    /** A projected topology that fits within so many units was made for a screen, as those of D3 are. */
    private static final double SCREEN = 2000;

    private static final Pattern FLAT_SYSTEM = Pattern.compile("(?i)PROJCR?S|LOCAL_CS|ENGCRS");
    private static final Pattern DEGREES = Pattern.compile("(?i)GEO[GD]CR?S|CRS:?84|\\b4\\d{3}\\b");

    private final Notes notes;
    private final List<Region> regions = new ArrayList<>();

    private MapGraph(Notes notes) {
        this.notes = notes;
    }

    /** The layer that the user named, else the first of the highest rank. Only layers with polygons are given. */
    static String chooseLayer(Map<String, Integer> ranks, Intake intake) throws BadInput {
        String wanted = intake.options().map().layer();
        String choice = ranks.keySet().stream().map(Notes::quote).collect(Collectors.joining(", "));
        if (ranks.isEmpty()) {
            throw noPolygons();
        } else if (wanted != null && !ranks.containsKey(wanted)) {
            throw new BadInput(
                    0,
                    "no-such-layer",
                    "there is no layer " + Notes.quote(wanted) + " with polygons",
                    Remedy.give(Settings.LAYER),
                    " may be " + choice);
        }
        String best =
                Collections.max(ranks.entrySet(), Map.Entry.comparingByValue()).getKey();
        if (wanted == null && ranks.size() > 1) {
            intake.sink()
                    .notes()
                    .add(
                            0,
                            "layer-guessed",
                            "the file has the layers " + choice + ", and " + Notes.quote(best) + " was read; ",
                            Remedy.give(Settings.LAYER),
                            " picks another");
        }
        return wanted == null ? best : wanted;
    }

    private static BadInput noPolygons() {
        return new BadInput(
                0, "no-polygons", "the map has no polygons, and only those are vertices", "give a map of regions");
    }

    static void add(Intake intake, Map<String, Object> members, List<Feature> features, boolean isTopology)
            throws BadInput {
        GraphSink sink = intake.sink();
        MapGraph graph = new MapGraph(sink.notes());
        String key = graph.gatherRegions(features, intake);
        RegionMap.Frame frame = graph.frame(JsonTree.text(members.getOrDefault("crs", "")), isTopology);
        if (frame == RegionMap.Frame.GLOBE) {
            graph.mendAtAntimeridian();
        }
        RegionMap map = new RegionMap(members, features, graph.regions, key, frame);
        graph.regions.forEach(region -> sink.vertex(region.name()));
        Borders borders = new Borders(
                map, intake.options().map().pointsJoin(), intake.options().map().snap());
        borders.neighbors().forEach(pair -> sink.edge(pair.first(), pair.second()));
        graph.noteEmpty(borders);
        graph.noteNearMisses(borders.nearMisses());
        intake.setMap(map);
    }

    /** Makes one region of the features of each name, and returns the property that gave the names, if any did. */
    private String gatherRegions(List<Feature> features, Intake intake) throws BadInput {
        List<Feature> shapes =
                features.stream().filter(feature -> feature.areas() != null).toList();
        if (shapes.isEmpty()) {
            throw noPolygons();
        } else if (shapes.size() < features.size()) {
            notes.add(
                    0,
                    "features-left-out",
                    "features that are null, points or lines are no regions, and were left out: "
                            + (features.size() - shapes.size()) + " of " + features.size());
        }
        RegionNames names = new RegionNames(shapes, intake.options().graph().ignoreCase());
        String property = intake.options().map().nameProperty();
        String key = property != null
                ? names.find(property)
                : names.choose(Boolean.FALSE.equals(intake.options().graph().labels()), notes);
        Map<String, Region> regionOfName = new LinkedHashMap<>();
        for (int i = 0; i < features.size(); i++) {
            Feature feature = features.get(i);
            if (feature.areas() != null) {
                String name =
                        key == null ? Integer.toString(i + 1) : Objects.requireNonNull(RegionNames.value(feature, key));
                Region region = regionOfName.computeIfAbsent(
                        names.folded(name), folded -> new Region(name, new ArrayList<>(1), new ArrayList<>(1)));
                region.features().add(feature);
                region.areas().addAll(feature.areas());
            }
        }
        regions.addAll(regionOfName.values());
        List<Region> joined =
                regions.stream().filter(region -> region.features().size() > 1).toList();
        if (!joined.isEmpty()) {
            Region first = joined.get(0);
            notes.add(
                    first.features().get(1).line(),
                    "features-joined",
                    first.features().size() + " features share the name " + Notes.quote(first.name())
                            + ", and were read as one region" + inAll(joined.size(), "regions"));
        }
        return Objects.toString(key, "");
    }

    /** Files seldom name their reference system, but only degrees keep within these bounds. */
    private RegionMap.Frame frame(String system, boolean isTopology) {
        Box bounds = RegionMap.boundsOf(regions.stream().map(Region::areas).toList());
        // Many maps keep Russia or Alaska in one piece, past 180.
        boolean aroundGreenwich = bounds.minX() > -200 && bounds.maxX() < 200;
        boolean aroundPacific = bounds.minX() > -1 && bounds.maxX() < 361;
        boolean fits = (aroundGreenwich || aroundPacific) && bounds.minY() > -90.1 && bounds.maxY() < 90.1;
        if (fits && !FLAT_SYSTEM.matcher(system).find()) {
            // Only a map whose left and right edges would be joined needs more evidence.
            if (bounds.width() < Antimeridian.JUMP || DEGREES.matcher(system).find()) {
                return RegionMap.Frame.GLOBE;
            } else if (system.matches("(?s).*\\d{4}.*")) {
                return RegionMap.Frame.PLANE;
            } else if (!aroundPacific || bounds.minY() < 0 || bounds.width() < Antimeridian.TURN - 1) {
                return RegionMap.Frame.GLOBE;
            }
            notes.add(
                    0,
                    "flat-map",
                    "the map was read as a flat plan, so its left and right edges do not meet; if its coordinates are longitudes, give them from -180 to 180");
        }
        boolean small = bounds.maxX() < SCREEN && bounds.maxY() < SCREEN && bounds.minY() > -SCREEN / 10;
        return isTopology && small ? RegionMap.Frame.SCREEN : RegionMap.Frame.PLANE;
    }

    private void mendAtAntimeridian() {
        Antimeridian line = new Antimeridian(
                regions.stream().flatMap(region -> region.areas().stream()).toList(), notes);
        regions.forEach(region -> region.areas().replaceAll(area -> line.mend(area, region.name())));
    }

    private static String inAll(int count, String things) {
        return count == 1 ? "" : "; there are " + count + " such " + things;
    }

    private String quoted(int region) {
        return Notes.quote(regions.get(region).name());
    }

    private void noteEmpty(Borders borders) {
        int[] empty = IntStream.range(0, regions.size())
                .filter(region -> !borders.hasArea(region))
                .toArray();
        if (empty.length > 0) {
            notes.add(
                    regions.get(empty[0]).features().get(0).line(),
                    "region-without-area",
                    quoted(empty[0]) + " has no area, and so no neighbors" + inAll(empty.length, "regions"));
        }
    }

    private void noteNearMisses(List<Borders.Neighbors> misses) {
        if (misses.isEmpty()) {
            return;
        }
        double widest =
                misses.stream().mapToDouble(Borders.Neighbors::gap).max().orElseThrow();
        int exponent = Borders.decimalExponent(Math.max(widest, Double.MIN_NORMAL), RoundingMode.CEILING);
        Borders.Neighbors first = misses.get(0);
        notes.add(
                0,
                "hairline-gap",
                quoted(first.first()) + " and " + quoted(first.second())
                        + " are a hair apart, and so no neighbors"
                        + inAll(misses.size(), "pairs") + "; ",
                Remedy.give(Settings.SNAP, "1e" + exponent),
                " closes " + (misses.size() == 1 ? "the gap" : "the gaps"));
    }
}
