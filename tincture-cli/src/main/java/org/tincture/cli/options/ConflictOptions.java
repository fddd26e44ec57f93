package org.tincture.cli.options;

import java.util.List;
import org.tincture.ChromaticNumber;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Rule;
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
                "Vertices or edges up to two steps apart must differ.");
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

    boolean isGiven() {
        return edges.isGiven() || distance.isGiven();
    }

    /** How many things get a color. */
    int items(Graph graph) {
        return edges.or(false) ? graph.edgeCount() : graph.vertexCount();
    }

    public boolean isAtDistanceTwo() {
        return distance.or(1) == 2;
    }

    /** The problem without lists or rules. */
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

    public static ChromaticNumber fewestColors(
            ColoringProblem free, LoadedGraph loaded, List<Rule> rules, Session session) {
        for (Rule rule : rules) {
            if (!rule.isUpperOnly()) {
                throw new IllegalArgumentException(
                        "the fewest colors are defined only under upper bounds that are the same"
                                + " for all colors, and " + rule
                                + " is not one; use sample or count, and give -k a number");
            }
        }
        ColoringProblem problem = loaded.withRules(free, rules, session);
        ChromaticNumber.Computation computation =
                ChromaticNumber.computation(problem).withProgress(session.stage("Finding the fewest colors"));
        return session.limit(computation, ChromaticNumber.Computation::withTimeout)
                .compute();
    }
}
