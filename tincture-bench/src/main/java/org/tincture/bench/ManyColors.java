package org.tincture.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tincture.bench.measure.Shell;
import org.tincture.bench.report.Table;

/** Whole commands that put a large roster into groups of four, and the same with ten times the rows. */
final class ManyColors {
    private static final int GROWTH = 10;

    private record Case(String rules, int rows) {}

    private static final List<Case> CASES = List.of(
            new Case("--size 4", 100_000),
            new Case("--size 4 --spread gender", 10_000),
            new Case("--size 4 --spread gender --spread level", 1000));

    private ManyColors() {}

    static String measure(Setting setting) throws IOException {
        Table table = new Table("Rules", "Rows", "Seconds", "Seconds with ten times the rows");
        for (Case each : CASES) {
            int rows = Math.max(200, each.rows() / setting.shrink());
            table.row(
                    Table.code(each.rules()),
                    rows,
                    seconds(each.rules(), rows, setting),
                    seconds(each.rules(), GROWTH * rows, setting));
        }
        return table.toString();
    }

    private static double seconds(String rules, int rows, Setting setting) throws IOException {
        Random random = new Random(rows);
        List<String> lines = new ArrayList<>(List.of("name,gender,level"));
        for (int row = 0; row < rows; row++) {
            lines.add("p" + row + (random.nextInt(20) < 9 ? ",F,L" : ",M,L") + random.nextInt(3));
        }
        Path roster = Files.write(Files.createDirectories(WholeCommands.SCRATCH).resolve("roster.csv"), lines);
        String command = "sample --roster " + roster + " " + rules + " --format none --seed ";
        return Shell.median(
                setting.runs(),
                seed -> Shell.tincture(command + seed).succeeded().seconds());
    }
}
