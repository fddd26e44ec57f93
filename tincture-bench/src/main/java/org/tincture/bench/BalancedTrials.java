package org.tincture.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tincture.bench.measure.Shell;
import org.tincture.bench.report.Table;

/** Whole commands that rerandomize a large trial on one thread, beside the loop that one would write in R. */
final class BalancedTrials {
    private static final int UNITS = 1000;
    private static final int COVARIATES = 10;
    private static final int SITES = 20;
    private static final int DRAWS = 1000;

    /** The 0.001 quantile of chi-squared with 10 degrees of freedom. */
    private static final String LIMIT = "1.4787";

    private static final int TRIALS_PER_DRAW = 1000;
    private static final int DRAWS_IN_R = 50;

    /** The covariates are decorrelated before the clock starts, so that a trial is no more than a sum. */
    private static final String LOOP = """
            given <- commandArgs(trailingOnly = TRUE)
            x <- as.matrix(read.csv(given[1])[, -(1:2)])
            n <- nrow(x)
            z <- scale(x, scale = FALSE) %*% solve(chol(cov(x)))
            limit <- as.numeric(given[3])
            set.seed(1)
            kept <- 0
            time <- system.time(for (trial in seq_len(as.integer(given[2]))) {
              treated <- sample.int(n, n / 2)
              if (sum(colSums(z[treated, ])^2) * 4 / n <= limit) kept <- kept + 1
            })
            cat(sprintf('{"seconds":%f,"kept":%d}', time[["elapsed"]], kept))
            """;

    private static final List<String> DESIGNS = List.of(
            "-k 2 --balance --max-imbalance " + LIMIT,
            "-k 2 --balance --keep 0.1%",
            "--ratio 2:1 --balance --keep 0.1%",
            "-k 2 --balance --spread site --keep 0.1%",
            "-k 3 --balance --keep 0.1%");

    private BalancedTrials() {}

    static String measure(Setting setting) throws IOException {
        Path folder = Files.createDirectories(WholeCommands.SCRATCH);
        String columns =
                IntStream.rangeClosed(1, COVARIATES).mapToObj(j -> "x" + j).collect(Collectors.joining(","));
        Path roster = Files.write(folder.resolve("trial.csv"), roster(columns));
        int draws = DRAWS / setting.shrink();
        int drawsInR = Math.min(draws, DRAWS_IN_R);
        Path script = Files.writeString(folder.resolve("trial.R"), LOOP);
        String loop = "Rscript " + script + " " + roster + " " + drawsInR * TRIALS_PER_DRAW + " " + LIMIT;
        boolean hasR = Shell.run("command -v Rscript").exit() == 0;
        double inR = !hasR
                ? 0
                : Shell.median(
                                setting.runs(),
                                run -> Double.parseDouble(
                                        Shell.run(loop).succeeded().field("seconds")))
                        * draws
                        / drawsInR;

        Table table = new Table(
                "Design", "Seconds of drawing", "Speed over R", "Seconds of the whole command", "Speed over R");
        table.row("Two equal arms, by the R loop", hasR ? inR : "R is not installed", "", "", "");
        for (String design : DESIGNS) {
            String command = "sample --roster " + roster + " --similar " + columns + " " + design + " -n " + draws
                    + " --threads 1 --format none --stats --seed ";
            List<Shell> runs = IntStream.rangeClosed(1, setting.runs())
                    .mapToObj(seed -> Shell.tincture(command + seed).succeeded())
                    .toList();
            double drawing = Shell.median(
                    runs.size(), run -> Double.parseDouble(runs.get(run - 1).field("sample_seconds")));
            double whole = Shell.median(runs.size(), run -> runs.get(run - 1).seconds());
            boolean isAsInR = hasR && design.endsWith(LIMIT);
            table.row(
                    Table.code(design),
                    drawing,
                    isAsInR ? Table.ratio(inR / drawing) : "",
                    whole,
                    isAsInR ? Table.ratio(inR / whole) : "");
        }
        return table.toString();
    }

    private static List<String> roster(String columns) {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("unit,site," + columns));
        for (int unit = 1; unit <= UNITS; unit++) {
            StringBuilder line = new StringBuilder("u" + unit + ",s" + random.nextInt(SITES));
            for (int j = 0; j < COVARIATES; j++) {
                line.append(String.format(Locale.ROOT, ",%.4f", random.nextGaussian()));
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
