package org.tincture.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tincture.bench.measure.Shell;
import org.tincture.bench.report.Table;

/** Problems that are kept outside the project, each set in a folder with a {@code table.tsv} that has a header. */
final class Yardstick {
    private static final int DRAWS = 100_000;

    private final Path folder;
    private final List<String[]> rows;

    private Yardstick(String name) throws IOException {
        folder = Path.of(System.getProperty("tincture." + name, "../shared/" + name));
        if (!Files.exists(folder.resolve("table.tsv"))) {
            throw new IOException(
                    folder + " has no table.tsv; name the folder with JAVA_OPTS=-Dtincture." + name + "=FOLDER");
        }
        rows = Files.readAllLines(folder.resolve("table.tsv")).stream()
                .skip(1)
                .map(row -> row.split("\t", -1))
                .toList();
        Shell.tincture("--version").succeeded();
    }

    /** DIMACS graphs at their chromatic numbers. The columns are file, colors, a remark, and the count if known. */
    static String dimacs(Setting setting) throws IOException {
        Yardstick set = new Yardstick("dimacs");
        Table table = new Table("Graph", "k", "Needs", "Method", "Seconds", "Seconds to count exactly");
        Table race = new Table("Where search wins", "Seconds by `auto`", "By `--method search`", "Ratio");
        for (String[] cells : set.rows(setting)) {
            String problem = cells[0] + " -k " + cells[1];
            Sample sample = set.sample(problem);
            table.row(
                    cells[0].replace(".col", ""),
                    cells[1],
                    sample.needs(),
                    sample.method(),
                    sample.run.seconds(),
                    set.count(problem, cells.length < 4 ? "" : cells[3]));
            if (sample.method().equals("search")) {
                double auto = set.seconds("sample " + problem, setting);
                double alone = set.seconds("sample " + problem + " --method search", setting);
                race.row(cells[0].replace(".col", ""), auto, alone, Table.ratio(auto / alone));
            }
        }
        return table + "\n" + race;
    }

    /** Problems with rules. The columns are name, a remark, the count if known, and the arguments. */
    static String rules(Setting setting) throws IOException {
        Yardstick set = new Yardstick("rules");
        Table table = new Table("Problem", "Needs", "Method", "Seconds", "Seconds to count exactly");
        for (String[] cells : set.rows(setting)) {
            Sample sample = set.sample(cells[3]);
            table.row(cells[0], sample.needs(), sample.method(), sample.run.seconds(), set.count(cells[3], cells[2]));
        }
        String worldCup = " --roster examples/wc2026.csv --color-names A,B,C,D,E,F,G,H,I,J,K,L --pin group"
                + " --apart pot --apart confederation --quota confederation=UEFA:1..2";
        Table draw = new Table("The 2026 World Cup", "Seconds");
        for (String command :
                List.of("count --method exact", "sample -n " + DRAWS / setting.shrink() + " --format lines")) {
            draw.row(
                    Table.code(command),
                    Shell.median(
                            setting.runs(),
                            run -> Shell.tincture(command + worldCup + " > /dev/null")
                                    .succeeded()
                                    .seconds()));
        }
        return table + "\n" + draw;
    }

    /**
     * Problems for {@code best}. The columns are name, the count (with wishes, at the least cost), the least cost known,
     * whether that is proved, what CP-SAT reached, and the arguments.
     */
    static String wishes(Setting setting) throws IOException {
        Yardstick set = new Yardstick("wishes");
        Table table = new Table(
                "Problem", "Cost", "Lower bound", "Earlier best", "CP-SAT", "Seconds", "Seconds to count exactly");
        for (String[] cells : set.rows(setting)) {
            Shell run = set.tincture("best " + cells[5] + " --seed 1 --format none --quiet --stats");
            boolean hasCost = !cells[2].isEmpty();
            String cost = run.exit() != 0 ? "gave up" : hasCost ? run.field("cost") : "valid";
            String low = run.exit() == 0 && hasCost ? run.field("low") : "";
            if (!low.isEmpty() && Long.parseLong(low) > Long.parseLong(cells[2])) {
                throw new IllegalStateException(run.command() + " claims that " + cells[2] + " cannot be reached");
            }
            Object counting = set.count(cells[5] + (hasCost ? " --max-cost " + cells[2] : ""), cells[1]);
            table.row(cells[0], cost, low, cells[2], cells[4], run.seconds(), counting);
        }
        return table.toString();
    }

    private record Sample(String flag, Shell run) {
        String needs() {
            return flag.isEmpty() ? "" : Table.code(flag);
        }

        String method() {
            if (!run.output().contains("\"method\"")) {
                return "gave up";
            }
            return run.field("method") + (run.exit() == 0 ? "" : ", not mixed");
        }
    }

    private List<String[]> rows(Setting setting) {
        return setting.isSmoke() ? rows.subList(0, 2) : rows;
    }

    private Sample sample(String problem) {
        String sample = "sample " + problem + " --seed 1 --format none --stats ";
        String flag = "";
        Shell run = tincture(sample);
        // As a user would: more time where the message holds out hope for it, and then the chain.
        if (run.exit() != 0 && run.output().matches("(?s).*(--timeout|more time).*")) {
            flag = "--timeout 60";
            run = tincture(sample + flag);
        }
        if (run.exit() != 0) {
            flag = "--approximate";
            run = tincture(sample + flag);
        }
        return new Sample(flag, run);
    }

    private double seconds(String command, Setting setting) {
        return Shell.median(
                setting.runs(),
                run -> tincture(command + " --format none").succeeded().seconds());
    }

    /** The seconds, if the count is known. A count that disagrees with it ends the benchmark. */
    private Object count(String problem, String known) {
        if (known.isEmpty()) {
            return "";
        }
        Shell run = tincture("count " + problem + " --method exact --json");
        if (run.exit() != 0) {
            return "gave up";
        } else if (!run.field("count").equals(known)) {
            throw new IllegalStateException(run.command() + " gave " + run.field("count") + ", not " + known);
        }
        return run.seconds();
    }

    /** Runs in the folder. A failure other than giving up is a fault, since each problem has a coloring. */
    private Shell tincture(String arguments) {
        Shell run = Shell.run("cd '" + folder + "' && \"$OLDPWD/tincture\" " + arguments);
        return run.exit() == 3 ? run : run.succeeded();
    }
}
