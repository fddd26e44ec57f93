package org.tincture.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.cli.process.Session;
import org.tincture.io.ListsFile;
import org.tincture.io.ListsReader;
import picocli.CommandLine.Option;

/** The options that turn a graph into a coloring problem. */
final class ProblemOptions {
    @Option(
            names = {"-k", "--colors"},
            paramLabel = "K",
            converter = Numbers.Colors.class,
            description = "The colors are 1 to K.")
    @Nullable
    Integer colors;

    @Option(
            names = "--color-names",
            paramLabel = "A,B,...",
            description = "Named colors, in place of -k. Lists and colorings use the names.")
    @Nullable
    String names;

    @Option(
            names = "--lists",
            paramLabel = "FILE",
            description = "Rows of a vertex, then the colors that it may take. One color pins it;"
                    + " a vertex with no row is free.")
    @Nullable
    Path lists;

    @Option(names = "--edges", description = "Color the edges, so that those at one vertex differ.")
    boolean edges;

    @Option(
            names = "--distance",
            paramLabel = "2",
            converter = Numbers.Distance.class,
            description = "Whatever is within two hops must differ.")
    int distance = 1;

    /** The names of the colors; empty if they go by number. */
    List<String> colorNames() {
        List<String> distinct = new ArrayList<>();
        for (String given : names == null ? new String[0] : names.split(",", -1)) {
            String name = given.strip();
            if (name.isEmpty() || distinct.contains(name)) {
                throw new IllegalArgumentException(
                        "--color-names has " + (name.isEmpty() ? "an empty name" : name + " twice"));
            }
            distinct.add(name);
        }
        return distinct;
    }

    /** The number of colors, if the command line gives one. */
    OptionalInt colorCount() {
        int named = colorNames().size();
        if (colors == null) {
            return named == 0 ? OptionalInt.empty() : OptionalInt.of(named);
        }
        if (named != 0 && named != colors) {
            throw new IllegalArgumentException(
                    "-k is " + colors + ", but --color-names has " + named + " names; leave out -k");
        }
        return OptionalInt.of(colors);
    }

    int requiredColorCount() {
        return colorCount()
                .orElseThrow(() -> new IllegalArgumentException(
                        "how many colors? Give -k, as in -k 5, or --color-names red,green,blue"));
    }

    ColoringProblem problem(Graph graph, int colorCount, Session session) throws IOException {
        session.console().stage("Preparing");
        ColoringProblem adjacent =
                edges ? ColoringProblem.ofEdges(graph, colorCount) : ColoringProblem.of(graph, colorCount);
        ColoringProblem free = distance == 2 ? adjacent.atDistanceTwo() : adjacent;
        if (lists == null) {
            return free;
        }
        Source source = new Source(lists);
        source.startReading(session);
        ListsReader reader =
                names == null ? ListsReader.of(free) : ListsReader.of(free).withColorNames(colorNames());
        ListsFile file = source.isStandardInput()
                ? reader.read(session.streams().in(), Source.STANDARD_INPUT)
                : reader.read(lists);
        file.notes().forEach(session.console()::note);
        return free.withLists(file.lists());
    }
}
