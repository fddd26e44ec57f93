package org.tincture.bench;

import java.util.List;
import org.tincture.Graph;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Family;
import org.tincture.bench.measure.Steps;
import org.tincture.bench.measure.Timer.Time;
import org.tincture.bench.report.Table;
import org.tincture.internal.method.paper.LinearTimeBound;

/** The symmetric recycler at its threshold: time per edge, which the theorem says does not grow with the degree. */
final class EdgeCost {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final int VERTICES = 20_000;
    private static final int SAMPLES = 3;
    private static final List<Integer> DEGREES = List.of(8, 64);

    private EdgeCost() {}

    static String measure(Setting setting) {
        Table table = new Table("Graph", "k", "Steps per vertex", "Nanoseconds per edge", "Against the first");
        List<Time> times = setting.inTurns(
                DEGREES,
                degree ->
                        setting.timer().sample(Contender.SYMMETRIC, setting.regular(VERTICES, degree), colors(degree)));
        double first = 0;
        for (int i = 0; i < DEGREES.size(); i++) {
            String name = setting.regular(VERTICES, DEGREES.get(i));
            Graph graph = Family.graph(name);
            int k = colors(DEGREES.get(i));
            double nanos = times.get(i).median() * NANOS_PER_MILLI / graph.edgeCount();
            first = i == 0 ? nanos : first;
            String steps = Table.steps(Steps.perVertex(Contender.SYMMETRIC, graph, k, SAMPLES, setting.longPatience()));
            table.row(Table.code(name), k, steps, nanos, Table.ratio(nanos / first));
        }
        return table.toString();
    }

    private static int colors(int degree) {
        return (int) LinearTimeBound.guaranteedColors(degree);
    }
}
