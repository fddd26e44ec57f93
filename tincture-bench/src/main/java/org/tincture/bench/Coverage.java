package org.tincture.bench;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tincture.ColoringCounter;
import org.tincture.ColoringProblem;
import org.tincture.Count;
import org.tincture.CountingMethod;
import org.tincture.Graphs;
import org.tincture.bench.report.Table;

/** How often the 95% intervals of estimates with few colors hold counts that are known. */
final class Coverage {
    private record Known(String name, ColoringProblem problem, double count, int seeds) {}

    private Coverage() {}

    static String measure(Setting setting) {
        Table table = new Table("Problem", "Method", "Seeds", "Covered");
        for (Known known : List.of(
                new Known("latin:7 -k 7", ColoringProblem.of(Graphs.latin(7), 7), 6.1479419904e13, 400),
                new Known("latin:9 -k 9", ColoringProblem.of(Graphs.latin(9), 9), 5.5247514962e27, 100),
                new Known("sudoku:3 -k 9", ColoringProblem.of(Graphs.sudoku(3, 3), 9), 6.670903752e21, 100),
                new Known(
                        "complete:10 --edges -k 9",
                        ColoringProblem.ofEdges(Graphs.complete(10), 9),
                        1_225_566_720.0 * 362_880,
                        400),
                new Known("grid:12x12 -k 3", ColoringProblem.of(Graphs.grid(12, 12), 3), 1.9847539206e29, 200))) {
            System.err.println("estimating " + known.name);
            int seeds = known.seeds / setting.shrink();
            ColoringCounter counter = ColoringCounter.of(known.problem).withMethod(CountingMethod.ESTIMATE);
            Set<String> methods = new TreeSet<>();
            int covered = 0;
            for (int seed = 1; seed <= seeds; seed++) {
                Count count = counter.withSeed(seed).count();
                methods.add(count.method());
                covered += count.lnLow() <= Math.log(known.count) && Math.log(known.count) <= count.lnHigh() ? 1 : 0;
            }
            table.row(Table.code(known.name), String.join(", ", methods), seeds, covered);
        }
        return table.toString();
    }
}
