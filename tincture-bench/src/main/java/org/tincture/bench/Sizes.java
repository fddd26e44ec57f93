package org.tincture.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Family;
import org.tincture.bench.measure.Timer.Time;
import org.tincture.bench.report.Plot;
import org.tincture.bench.report.Table;

/** Time per vertex against the number of vertices, on square grids. */
final class Sizes {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final List<Integer> SIZES = List.of(100_000, 1_000_000, 10_000_000);

    private record Line(Contender contender, int colors) {}

    private Sizes() {}

    static String measure(Setting setting) throws IOException {
        List<String> grids = SIZES.stream().map(setting::grid).toList();
        List<Integer> vertices =
                grids.stream().map(grid -> Family.graph(grid).vertexCount()).toList();
        List<String> headers = new ArrayList<>(List.of("Nanoseconds per vertex"));
        grids.forEach(grid -> headers.add(Table.code(grid)));
        Table table = new Table(headers.toArray(String[]::new));
        Plot plot = Plot.logX("Square grids", "Vertices", "Nanoseconds per vertex");
        for (Line line : List.of(
                new Line(Contender.CONTRACTION, 20),
                new Line(Contender.CONTRACTION, 6),
                new Line(Contender.PAPER, 20))) {
            String name = line.contender.title() + ", k = " + line.colors;
            List<Object> row = new ArrayList<>(List.of(name));
            List<Time> times =
                    setting.inTurns(grids, grid -> setting.timer().sample(line.contender, grid, line.colors));
            for (int i = 0; i < grids.size(); i++) {
                double nanos = times.get(i).median() * NANOS_PER_MILLI / vertices.get(i);
                plot.add(name, vertices.get(i), nanos);
                row.add(nanos);
            }
            table.row(row.toArray());
        }
        String picture = Plot.write(
                List.of(plot),
                setting.folder().resolve("time-by-size.png"),
                "Time per vertex against the size of a grid");
        return table + "\n" + picture;
    }
}
