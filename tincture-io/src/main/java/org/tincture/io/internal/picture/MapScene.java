package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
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
    public Figure figure(Graph graph) {
        return new MapFigure(graph, Projection.flatten(map));
    }

    @Override
    public @Nullable Figure figureOfEdges(ColoringProblem problem) {
        List<Box> largest = new ArrayList<>();
        for (List<Area> areas : Projection.flatten(map)) {
            areas.stream()
                    .max(Comparator.comparingDouble(Area::size))
                    .map(Area::bounds)
                    .ifPresent(largest::add);
        }
        Points middles = Points.of(
                largest.size(),
                v -> largest.get(v).minX() + largest.get(v).width() / 2,
                v -> largest.get(v).minY() + largest.get(v).height() / 2);
        return middles.size() == vertices() && middles.areUsable() ? new Network(problem, middles, false) : null;
    }
}
