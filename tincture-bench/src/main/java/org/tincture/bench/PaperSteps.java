package org.tincture.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tincture.Graph;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Family;
import org.tincture.bench.measure.Steps;
import org.tincture.bench.report.Table;
import org.tincture.internal.method.paper.LinearTimeBound;

/** The paper's recycler at the threshold of the paper's theorem: steps per vertex against the number of vertices. */
final class PaperSteps {
    private static final double PAPERS_FACTOR = 3.637;
    private static final int VERTICES_PER_CELL = 1_000_000;
    private static final List<Integer> SIZES = List.of(1000, 10_000, 100_000, 1_000_000);

    private PaperSteps() {}

    static String measure(Setting setting) {
        List<String> headers = new ArrayList<>(List.of("Δ", "k"));
        SIZES.forEach(size -> headers.add(String.format(Locale.ROOT, "n = %,d", size / setting.shrink())));
        headers.add("Proved bound");
        Table table = new Table(headers.toArray(String[]::new));
        for (int degree : List.of(3, 4, 8)) {
            System.err.println("counting steps on " + degree + "-regular graphs");
            int k = (int) (PAPERS_FACTOR * degree) + 2;
            List<Object> row = new ArrayList<>(List.of(degree, k));
            for (int size : SIZES) {
                Graph graph = Family.graph(setting.regular(size, degree));
                int samples = VERTICES_PER_CELL / size;
                row.add(Table.steps(Steps.perVertex(Contender.PAPER, graph, k, samples, setting.longPatience())));
            }
            row.add(LinearTimeBound.stepsPerVertex(degree));
            table.row(row.toArray());
        }
        return table.toString();
    }
}
