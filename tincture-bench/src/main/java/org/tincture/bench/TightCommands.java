package org.tincture.bench;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tincture.bench.measure.Shell;
import org.tincture.bench.report.Table;

/** Whole commands on problems with no color to spare. */
final class TightCommands {
    private static final List<String> COMMANDS = List.of(
            "sample sudoku:3 -k 9 -n 10",
            "sample latin:10 -k 10 -n 10",
            "sample latin:11 -k 11 -n 10",
            "sample complete:10 --edges -k 9 -n 10",
            "sample complete:14 --edges -k 13",
            "sample examples/us-states.csv -k 4 -n 1e5",
            "sample torus:8x8 -k 3 -n 1000",
            "count sudoku:3 -k 9",
            "count latin:9 -k 9",
            "count grid:12x12 -k 5",
            "sample latin:20 -k 20 --approximate",
            "sample complete:20 --edges -k 19 --approximate",
            "sample sudoku:4 -k 16 --approximate",
            "sample grid:100x100 -k 3 --approximate");

    private TightCommands() {}

    static String measure(Setting setting) {
        Table table = new Table("Command", "Method", "Seconds");
        Shell.tincture("--version").succeeded();
        for (String command : setting.isSmoke() ? COMMANDS.subList(0, 1) : COMMANDS) {
            String report = command.startsWith("count") ? " --json" : " --format none --stats";
            Set<String> methods = new TreeSet<>();
            double seconds = Shell.median(setting.runs(), seed -> {
                Shell run = Shell.tincture(command + report + " --seed " + seed).succeeded();
                methods.add(run.field("method"));
                return run.seconds();
            });
            table.row(Table.code(command), String.join(", ", methods), seconds);
        }
        return table.toString();
    }
}
