package org.tincture.bench;

import java.util.List;
import org.tincture.bench.measure.Timer.Time;
import org.tincture.bench.report.Table;

/** Streams of samples on one thread and on two. */
final class Threads {

    private record Work(String graph, int colors, long samples) {}

    private Threads() {}

    static String measure(Setting setting) {
        Table table = new Table("Graph", "k", "Samples", "One thread, ms", "Two threads, ms", "Gain");
        for (Work work : List.of(
                new Work(setting.grid(10_000), 6, 1000), new Work("petersen", 5, 1_000_000 / setting.shrink()))) {
            List<Time> pair = setting.inTurns(
                    List.of(1, 2), threads -> setting.timer().stream(work.graph, work.colors, work.samples, threads));
            Time one = pair.get(0);
            Time two = pair.get(1);
            double gain = one.over(two);
            table.row(Table.code(work.graph), work.colors, work.samples, one, two, Table.ratio(gain));
        }
        return table.toString();
    }
}
