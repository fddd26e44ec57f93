package org.tincture.bench;

import java.util.List;
import java.util.OptionalDouble;
import org.tincture.Graph;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Family;
import org.tincture.bench.measure.Steps;
import org.tincture.bench.report.Table;

/** The contraction recycler on large graphs, with about the fewest colors that it can do with. */
final class FewColors {
    private static final int SAMPLES = 3;

    private record Work(String graph, int colors) {}

    private FewColors() {}

    static String measure(Setting setting) {
        Table table = new Table("Graph", "Δ", "k", "Steps per vertex");
        for (Work work : List.of(
                new Work(setting.grid(1_000_000), 5),
                new Work(setting.lattice("triangular", 2, 490_000), 7),
                new Work(setting.lattice("grid", 3, 343_000), 9),
                new Work(setting.regular(500_000, 3), 4),
                new Work(setting.regular(300_000, 4), 6),
                new Work(setting.regular(50_000, 8), 14),
                new Work(setting.regular(20_000, 16), 30))) {
            System.err.println("counting steps on " + work.graph);
            Graph graph = Family.graph(work.graph);
            OptionalDouble steps =
                    Steps.perVertex(Contender.CONTRACTION, graph, work.colors, SAMPLES, setting.longPatience());
            table.row(Table.code(work.graph), graph.maxDegree(), work.colors, Table.steps(steps));
        }
        return table.toString();
    }
}
