package org.tincture.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.tincture.Graph;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Family;
import org.tincture.bench.measure.Steps;
import org.tincture.bench.report.Plot;
import org.tincture.bench.report.Table;
import org.tincture.internal.method.paper.LinearTimeBound;

/** Steps per vertex against k, down to the fewest colors with which each exact sampler finishes. */
final class Thresholds {
    private static final int VERTICES = 10_000;
    private static final int SAMPLES = 3;
    private static final List<Contender> EXACT =
            List.of(Contender.CONTRACTION, Contender.SYMMETRIC, Contender.PAPER, Contender.HUBER);

    private Thresholds() {}

    static String measure(Setting setting) throws IOException {
        Table table = new Table(
                "Graph",
                "Δ",
                "Contraction recycler",
                "Symmetric recycler",
                "Paper's recycler",
                "Huber's chain",
                "Proved for the symmetric");
        List<Plot> plots = new ArrayList<>();
        for (String name : List.of(
                setting.grid(VERTICES),
                setting.lattice("triangular", 2, VERTICES),
                setting.lattice("honeycomb", 2, VERTICES),
                setting.lattice("kagome", 2, VERTICES / 3),
                setting.regular(VERTICES, 3),
                setting.regular(VERTICES, 4),
                setting.regular(VERTICES, 8),
                setting.regular(VERTICES, 16))) {
            System.err.println("counting steps on " + name);
            Graph graph = Family.graph(name);
            Plot plot = Plot.logY(name + ", Δ = " + graph.maxDegree(), "Colors", "Steps per vertex", Steps.BUDGET);
            List<Object> row = new ArrayList<>(List.of(Table.code(name), graph.maxDegree()));
            EXACT.forEach(contender -> row.add(descend(contender, graph, plot, setting)));
            row.add(LinearTimeBound.guaranteedColors(graph.maxDegree()));
            table.row(row.toArray());
            plots.add(plot);
        }
        return table + "\n"
                + Plot.write(plots, setting.folder().resolve("steps-by-colors.png"), "Steps per vertex against k");
    }

    /** Takes away one color at a time until a sample does not finish, and returns the last k at which all did. */
    private static String descend(Contender contender, Graph graph, Plot plot, Setting setting) {
        int most = 6 * graph.maxDegree();
        int k = most;
        for (; k > 0; k--) {
            OptionalDouble steps = Steps.perVertex(contender, graph, k, SAMPLES, setting.patience());
            if (steps.isEmpty()) {
                break;
            }
            plot.add(contender.title(), k, steps.getAsDouble());
        }
        return k == most ? "over " + most : Integer.toString(k + 1);
    }
}
