package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.tincture.cli.process.Session;
import org.tincture.cli.process.Streams;

/** Runs the common commands on tiny inputs, so that the launcher can see which classes to archive for a fast start. */
final class Rehearsal {
    private static final String MAP = """
            {"type":"GeometryCollection","geometries":[
            {"type":"Polygon","coordinates":[[[0,0],[1.5,0],[1,1],[0,0]]]},
            {"type":"Polygon","coordinates":[[[1,1],[2,1],[2,2],[1,1]]]}]}""";

    private Rehearsal() {}

    /** The argument is the path of a scratch CSV file, which the launcher removes. */
    public static void main(String[] args) throws IOException {
        Main.configureJvm();
        rehearse("", "sample petersen -k 4 -o", args[0]);
        Files.writeString(Path.of(args[0]), "source,target\nAsh,Birch\nAsh,Red Cedar\nBirch,Red Cedar\nBirch,Elm\n");
        rehearse("", "sample -k 4", args[0]);
        rehearse("", "sample petersen -k 4");
        rehearse("", "sample grid:3x3 -k 2 -n 9 --seed 1 --format lines --stats --timeout 9");
        rehearse("source,target\na,b\n", "sample - -k 3 --format jsonl");
        rehearse("from,to\n" + "a,b\nb,c\n".repeat(200), "info -");
        rehearse("1 2\n2 3\n".repeat(200), "count - -k 3");
        rehearse("p edge 2 1\ne 1 2\n", "info - --json");
        rehearse("1 2\n", "check path:2 -");
        rehearse("1 1\n", "count path:2 -k 2 --lists -");
        rehearse("", "polynomial cycle:4");
        rehearse("", "export regular:4,2");
        rehearse("", "sample sudoku:2 -k 4 --format grid");
        rehearse("Bw\nCF\n", "chromatic - --each");
        rehearse("", "list cycle:4 -k min");
        rehearse("name,side\na,x\nb,x\nc,y\nd,y\n", "sample --roster - --size 2 --spread side --format classes");
        rehearse("name,pot\n1,x\n2,x\n3,y\n4,y\n", "count path:4 --roster - -k 3 --balance --apart pot");
        rehearse(MAP, "sample - -k 2 --format svg");
        // Tight enough for every method to get its turn.
        rehearse("", "sample torus:6x6 -k 3 -n 70 --seed 1");
        rehearse("", "sample latin:5 -k 5 --method rejection --seed 1");
        rehearse("", "sample petersen -k 3 --method thinning --seed 1");
        rehearse("", "sample complete:8 --edges -k 7 -n 9 --seed 1");
        rehearse("", "count latin:4 -k 4");
        rehearse("", "count petersen -k 4 --method estimate --error 1 --seed 1");
        rehearse("{\"tincture_job\": 1, \"question\": \"sample\", \"family\": \"petersen\", \"colors\": 4}", "run -");
        rehearse("", "sample --help");
        Main.main(new String[] {"--version"});
    }

    private static void rehearse(String input, String command, String... paths) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, "");
        Main.run(
                new Session(streams),
                Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(paths))
                        .toArray(String[]::new));
    }
}
