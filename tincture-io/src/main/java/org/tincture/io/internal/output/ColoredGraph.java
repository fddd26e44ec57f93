package org.tincture.io.internal.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.io.internal.layout.Points;

/** What GraphML and DOT carry beside the coloring. The names are empty if the colors have none. */
public record ColoredGraph(
        ColoringProblem problem,
        List<String> colorNames,
        @Nullable Points points) {
    public Graph graph() {
        return problem.graph();
    }
}
