package org.tincture.bench;

import java.io.IOException;
import java.util.List;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Timer;
import org.tincture.bench.measure.Timer.Time;
import org.tincture.bench.report.Machine;
import org.tincture.bench.report.Table;

/** The product against the three baselines, and the targets for those ratios. */
final class Ratios {
    /** Huber's chain does not finish with this few colors. */
    private static final int WITHOUT_HUBER = 0;

    private record Work(String graph, int colors, int mostOverOnePass, int leastUnderHuber) {}

    private final Table times = new Table(
            "Graph", "k", "Tincture, ms", "One pass, ms", "Skipping pass, ms", "Glauber, ms", "Huber's chain, ms");
    private final Table targets = new Table("Graph", "k", "Ratio of times", "Measured", "Target", "Result");

    private Ratios() {}

    static String measure(Setting setting) throws IOException {
        Ratios ratios = new Ratios();
        for (Work work : List.of(
                new Work(setting.grid(1_000_000), 16, 2, 50),
                new Work(setting.grid(1_000_000), 5, 4, WITHOUT_HUBER),
                new Work(setting.regular(1_000_000, 4), 16, 3, 20),
                new Work(setting.regular(100_000, 16), 60, 4, WITHOUT_HUBER))) {
            ratios.add(work, setting);
        }
        return ratios.times + "\n" + ratios.targets + "\n" + Machine.describe();
    }

    private void add(Work work, Setting setting) {
        List<Time> pair = setting.inTurns(
                List.of(Contender.AUTO, Contender.ONE_PASS), contender -> time(contender, work, setting.timer()));
        Time product = pair.get(0);
        Time onePass = pair.get(1);
        Time skipping = time(Contender.SKIPPING_PASS, work, setting.timer());
        Time glauber = time(Contender.GLAUBER, work, setting.timer());
        double cost = product.over(onePass);
        target(work, "Tincture / one pass", cost, "≤ " + work.mostOverOnePass, cost <= work.mostOverOnePass);
        targets.row(
                Table.code(work.graph),
                work.colors,
                "Tincture / skipping pass",
                Table.ratio(product.over(skipping)),
                "none",
                "");
        target(work, "Glauber / Tincture", glauber.over(product), "> 1", glauber.over(product) > 1);
        String huberCell = "not run";
        if (work.leastUnderHuber != WITHOUT_HUBER) {
            Time huber = time(Contender.HUBER, work, setting.timer());
            double gain = huber.over(product);
            target(work, "Huber's chain / Tincture", gain, "≥ " + work.leastUnderHuber, gain >= work.leastUnderHuber);
            huberCell = huber.toString();
        }
        times.row(Table.code(work.graph), work.colors, product, onePass, skipping, glauber, huberCell);
    }

    private void target(Work work, String ratio, double measured, String target, boolean met) {
        targets.row(
                Table.code(work.graph), work.colors, ratio, Table.ratio(measured), target + "×", Table.verdict(met));
    }

    private static Time time(Contender contender, Work work, Timer timer) {
        return timer.sample(contender, work.graph, work.colors);
    }
}
