package org.tincture.cli.options;

import org.tincture.ChromaticNumber;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** The options that say what is colored, and which of it must differ. */
public final class ConflictOptions {
    private final Value<Boolean> edges;
    private final Value<Integer> distance;

    public ConflictOptions(Syntax syntax) {
        edges = syntax.flag("--edges", "Color the edges, so that those at one vertex differ.");
        distance = syntax.option(
                "--distance 2",
                text -> NumberArguments.between(text, 1, 2),
                "Whatever is within two hops must differ.");
    }

    /** Whether the edges are colored. If so, it warns of rows that have become one edge. */
    public boolean colorsEdges(LoadedGraph loaded, Session session) {
        if (edges.or(false) && loaded.warnsOfRepeats()) {
            String rows =
                    loaded.mergedRepeats() == 1 ? "1 repeated row was" : loaded.mergedRepeats() + " repeated rows were";
            session.console()
                    .error("warning: " + rows + " merged, so repeats share one edge and one color;"
                            + " --repeats keep gives each its own, and --repeats merge silences this");
        }
        return edges.or(false);
    }

    public boolean isAtDistanceTwo() {
        return distance.or(1) == 2;
    }

    /** The problem without lists. */
    public ColoringProblem problem(LoadedGraph loaded, int colors, Session session) {
        session.stage("Preparing");
        Graph graph = loaded.graph();
        ColoringProblem adjacent = !colorsEdges(loaded, session)
                ? ColoringProblem.of(graph, colors)
                : isAtDistanceTwo()
                        ? ColoringProblem.ofEdgesAtDistanceTwo(graph, colors)
                        : ColoringProblem.ofEdges(graph, colors);
        return isAtDistanceTwo() ? adjacent.atDistanceTwo() : adjacent;
    }

    public static ChromaticNumber fewestColors(ColoringProblem problem, Session session) {
        ChromaticNumber.Computation computation =
                ChromaticNumber.computation(problem).withProgress(session.stage("Finding the fewest colors"));
        return session.limit(computation, ChromaticNumber.Computation::withTimeout)
                .compute();
    }
}
