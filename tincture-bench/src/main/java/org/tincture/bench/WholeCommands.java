package org.tincture.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.tincture.bench.measure.Shell;
import org.tincture.bench.report.Table;

/** Whole commands with colors to spare, each beside a baseline. */
final class WholeCommands {
    static final Path SCRATCH = Path.of("tincture-bench", "target", "commands");
    private static final String TO_FILE = " -q -o " + SCRATCH.resolve("out");

    private final Table table = new Table("Work", "Seconds", "Baseline", "Its seconds", "Ratio");
    private final Setting setting;

    private WholeCommands(Setting setting) {
        this.setting = setting;
    }

    static String measure(Setting setting) throws IOException {
        Files.createDirectories(SCRATCH);
        Shell.tincture("--version").succeeded();
        WholeCommands commands = new WholeCommands(setting);
        commands.files();
        commands.batches();
        commands.counts();
        return commands.table.toString();
    }

    private void files() throws IOException {
        Path edges = randomEdges("edges.txt", "", "%d %d\n", 1_000_000, 5_000_000);
        double summing = seconds("awk '{ s += $1 + $2 } END { print s }' " + edges);
        String read = "./tincture sample " + edges + TO_FILE;
        row(
                "5·10⁶ random edges on 10⁶ vertices, file to CSV, k = 100",
                seconds(read + " -k 100"),
                "`awk` summing the file",
                summing);
        row("The same at k = 30", seconds(read + " -k 30"), "The same", summing);

        Path names = randomEdges("names.csv", "from,to\n", "town %d,town %d\n", 200_000, 1_000_000);
        row(
                "10⁶ rows of CSV with 200,000 text names, file to CSV, k = 100",
                seconds("./tincture sample " + names + " -k 100" + TO_FILE),
                "`awk` filling a table of the names",
                seconds("awk -F, '{ if (!($1 in n)) n[$1] = c++; if (!($2 in n)) n[$2] = c++ } END { print c }' "
                        + names));
    }

    private void batches() {
        String petersen = "./tincture sample petersen -k 3 --format lines" + TO_FILE;
        row(
                "10⁶ samples of `petersen -k 3` as `lines`",
                seconds(petersen + " -n " + 1_000_000 / setting.shrink()),
                "One sample",
                seconds(petersen));

        String large = "sample " + setting.grid(3163 * 3163) + " -k 5 --threads 1 --format none --stats -n ";
        double first = median(() -> sampling(large + 1));
        double later = (median(() -> sampling(large + 5)) - first) / 4;
        row("The first sample of `grid:3163x3163 -k 5`, by `--stats`", first, "A later one", later);

        String batch = "./tincture sample " + setting.grid(1_000_000) + " -k 16 -n 600 -q --format none --threads ";
        row("`grid:1000x1000 -k 16 -n 600` on one thread", seconds(batch + 1), "On two", seconds(batch + 2));
    }

    private void counts() {
        String torus = "count " + setting.lattice("torus", 2, 10_000) + " -k 5 --error 0.1 --seed 1";
        for (String command : new String[] {torus, "polynomial " + setting.grid(144)}) {
            table.row(Table.code(command), seconds("./tincture " + command), "", "", "");
        }
    }

    private void row(String work, double seconds, String baseline, double baselineSeconds) {
        table.row(work, seconds, baseline, baselineSeconds, Table.ratio(seconds / baselineSeconds));
    }

    private double seconds(String command) {
        return median(() -> Shell.run(command).succeeded().seconds());
    }

    private double median(DoubleSupplier run) {
        return Shell.median(setting.runs(), number -> run.getAsDouble());
    }

    private static double sampling(String arguments) {
        return Double.parseDouble(Shell.tincture(arguments).succeeded().field("sample_seconds"));
    }

    private Path randomEdges(String name, String header, String row, int vertices, int edges) throws IOException {
        Path file = SCRATCH.resolve(name);
        int n = vertices / setting.shrink();
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header);
            for (int edge = 0; edge < edges / setting.shrink(); edge++) {
                int u = random.nextInt(n);
                out.write(String.format(Locale.ROOT, row, u, (u + 1 + random.nextInt(n - 1)) % n));
            }
        }
        return file;
    }
}
