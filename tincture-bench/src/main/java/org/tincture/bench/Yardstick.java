package org.tincture.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tincture.bench.measure.Shell;
import org.tincture.bench.report.Table;

/**
 * DIMACS graphs at their chromatic numbers. The folder holds them and a {@code table.tsv} with a header and the columns
 * file, colors, a remark, and the count where it is known.
 */
final class Yardstick {
    private static final Path FOLDER = Path.of(System.getProperty("tincture.dimacs", "../shared/dimacs"));

    private Yardstick() {}

    static String measure(Setting setting) throws IOException {
        if (!Files.exists(FOLDER.resolve("table.tsv"))) {
            throw new IOException(
                    FOLDER + " has no table.tsv; name the folder with JAVA_OPTS=-Dtincture.dimacs=FOLDER");
        }
        List<String> rows = Files.readAllLines(FOLDER.resolve("table.tsv"));
        Table table = new Table("Graph", "k", "Needs", "Method", "Seconds", "Seconds to count exactly");
        Shell.tincture("--version").succeeded();
        for (String row : rows.subList(1, setting.isSmoke() ? 3 : rows.size())) {
            String[] cells = row.split("\t", -1);
            String problem = "'" + FOLDER.resolve(cells[0]) + "' -k " + cells[1];
            String sample = "sample " + problem + " --seed 1 --format none --stats ";
            String flag = "";
            Shell run = Shell.tincture(sample);
            // As a user would: more time where the message holds out hope for it, and then the chain.
            if (run.exit() != 0 && run.output().matches("(?s).*(--timeout|more time).*")) {
                flag = "--timeout 60";
                run = Shell.tincture(sample + flag);
            }
            if (run.exit() != 0) {
                flag = "--approximate";
                run = Shell.tincture(sample + flag);
            }
            table.row(
                    cells[0].replace(".col", ""),
                    cells[1],
                    flag.isEmpty() ? "" : Table.code(flag),
                    method(run),
                    run.seconds(),
                    cells.length < 4 || cells[3].isEmpty() ? "" : count(problem, cells[3]));
        }
        return table.toString();
    }

    private static String method(Shell run) {
        if (!run.output().contains("\"method\"")) {
            return "gave up";
        }
        return run.field("method") + (run.exit() == 0 ? "" : ", not mixed");
    }

    private static Double count(String problem, String known) {
        Shell run =
                Shell.tincture("count " + problem + " --method exact --json").succeeded();
        if (!run.field("count").equals(known)) {
            throw new IllegalStateException(run.command() + " gave " + run.field("count") + ", not " + known);
        }
        return run.seconds();
    }
}
