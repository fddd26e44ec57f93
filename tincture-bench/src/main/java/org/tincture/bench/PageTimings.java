package org.tincture.bench;

import org.tincture.bench.measure.Shell;
import org.tincture.bench.report.Table;

/** How long the page keeps its user waiting, in Chromium. A script beside the page takes the times. */
final class PageTimings {
    private static final String FOLDER = "tincture-web/page";

    private PageTimings() {}

    static String measure() {
        Shell.run("mkdir -p " + FOLDER + "/dist").succeeded();
        Shell.tincture("page -o " + FOLDER + "/dist/tincture.html").succeeded();
        Table table = new Table("What", "Seconds");
        Shell.run("npm --prefix " + FOLDER + " run benchmark")
                .succeeded()
                .output()
                .lines()
                .filter(line -> line.startsWith("time\t"))
                .map(line -> line.split("\t", -1))
                .forEach(cells -> table.row(cells[1], Table.number(Double.parseDouble(cells[2]))));
        return table.toString();
    }
}
