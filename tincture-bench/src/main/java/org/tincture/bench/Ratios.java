package org.tincture.bench;

import java.util.List;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Timer.Time;
import org.tincture.bench.report.Table;

/** The product against the baselines. */
final class Ratios {
    /** The paper's recycler and Huber's chain each need some number of colors to finish. */
    private record Work(String graph, int colors, boolean withPaper, boolean withHuber) {}

    private Ratios() {}

    static String measure(Setting setting) {
        Table table = new Table(
                "Graph",
                "k",
                "Tincture",
                "One pass",
                "Tincture / one pass",
                "Skipping pass",
                "Glauber",
                "Paper's recycler",
                "Huber's chain");
        for (Work work : List.of(
                new Work(setting.grid(1_000_000), 16, true, true),
                new Work(setting.grid(1_000_000), 5, false, false),
                new Work(setting.regular(1_000_000, 4), 16, true, true),
                new Work(setting.regular(100_000, 16), 60, true, false))) {
            List<Time> pair = setting.inTurns(
                    List.of(Contender.AUTO, Contender.ONE_PASS), contender -> time(contender, work, setting));
            table.row(
                    Table.code(work.graph),
                    work.colors,
                    pair.get(0),
                    pair.get(1),
                    Table.ratio(pair.get(0).over(pair.get(1))),
                    time(Contender.SKIPPING_PASS, work, setting),
                    time(Contender.GLAUBER, work, setting),
                    work.withPaper ? time(Contender.PAPER, work, setting) : "too few colors",
                    work.withHuber ? time(Contender.HUBER, work, setting) : "too few colors");
        }
        return table.toString();
    }

    private static Time time(Contender contender, Work work, Setting setting) {
        return setting.timer().sample(contender, work.graph, work.colors);
    }
}
