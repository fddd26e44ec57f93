package org.tincture.bench;

import java.io.IOException;
import java.util.List;
import org.tincture.Graph;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Family;
import org.tincture.bench.measure.Steps;
import org.tincture.bench.report.Machine;
import org.tincture.bench.report.Table;

/** The two recyclers side by side, where both finish. */
final class Recyclers {
    private static final int SAMPLES = 3;

    private record Work(String graph, int colors) {}

    private Recyclers() {}

    static String measure(Setting setting) throws IOException {
        Table table = new Table(
                "Graph",
                "k",
                "Contraction, ms",
                "Paper, ms",
                "Contraction, steps per vertex",
                "Paper, steps per vertex");
        for (Work work : List.of(
                new Work(setting.grid(1_000_000), 16),
                new Work(setting.grid(1_000_000), 9),
                new Work(setting.regular(1_000_000, 4), 16),
                new Work(setting.regular(100_000, 16), 60))) {
            Graph graph = Family.graph(work.graph);
            table.row(
                    Table.code(work.graph),
                    work.colors,
                    setting.timer().sample(Contender.CONTRACTION, work.graph, work.colors),
                    setting.timer().sample(Contender.PAPER, work.graph, work.colors),
                    Table.steps(Steps.perVertex(
                            Contender.CONTRACTION, graph, work.colors, SAMPLES, setting.longPatience())),
                    Table.steps(Steps.perVertex(Contender.PAPER, graph, work.colors, SAMPLES, setting.longPatience())));
        }
        return table + "\n" + Machine.describe();
    }
}
