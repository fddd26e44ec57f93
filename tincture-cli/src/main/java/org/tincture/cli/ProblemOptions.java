package org.tincture.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Limits;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Numbers;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.ListsFile;
import org.tincture.io.ListsReader;

/** The options that turn a graph into a coloring problem. */
final class ProblemOptions {
    private final Value<Integer> colors;
    final Value<List<String>> colorNames;
    private final Value<Path> lists;
    private final Value<Boolean> edges;
    private final Value<Integer> distance;

    ProblemOptions(Syntax syntax) {
        colors = syntax.option(
                "-k --colors K", text -> Numbers.between(text, 1, Limits.maxColors()), "The colors are 1 to K.");
        colorNames = syntax.option(
                "--color-names A,B,...",
                ProblemOptions::distinctNames,
                "Named colors, in place of -k. Lists and colorings use the names.");
        lists = syntax.file(
                "--lists FILE",
                "Rows of a vertex, then the colors that it may take. One color pins it; a vertex with no row is free.");
        edges = syntax.flag("--edges", "Color the edges, so that those at one vertex differ.");
        distance = syntax.option(
                "--distance 2", text -> Numbers.between(text, 1, 2), "Whatever is within two hops must differ.");
    }

    /** All that the run reads: the command's own inputs, and the lists. At most one may be standard input. */
    List<Source> requireSeparateInputs(Source... others) {
        List<Source> inputs = new ArrayList<>(List.of(others));
        lists.given().map(Source::new).ifPresent(inputs::add);
        if (inputs.stream().filter(Source::isStandardInput).count() > 1) {
            throw new IllegalArgumentException("only one input can be - (standard input); put the other in a file");
        }
        return inputs;
    }

    /** The number of colors, if the command line gives one. */
    Optional<Integer> colorCount() {
        Optional<Integer> named = colorNames.given().map(List::size);
        if (named.isPresent() && colors.isGiven() && !named.equals(colors.given())) {
            throw new IllegalArgumentException(
                    "-k is " + colors.or(0) + ", but --color-names has " + named.get() + " names; leave out -k");
        }
        return named.or(colors::given);
    }

    int requiredColorCount() {
        return colorCount()
                .orElseThrow(() -> new IllegalArgumentException(
                        "how many colors? Give -k, as in -k 5, or --color-names red,green,blue"));
    }

    ColoringProblem problem(Graph graph, int colorCount, Session session) throws IOException {
        session.console().stage("Preparing");
        ColoringProblem adjacent =
                edges.or(false) ? ColoringProblem.ofEdges(graph, colorCount) : ColoringProblem.of(graph, colorCount);
        ColoringProblem free = distance.or(1) == 2 ? adjacent.atDistanceTwo() : adjacent;
        Optional<Path> file = lists.given();
        return file.isEmpty() ? free : confine(free, new Source(file.get()), session);
    }

    private ColoringProblem confine(ColoringProblem free, Source source, Session session) throws IOException {
        source.startReading(session);
        ListsReader reader = colorNames.applyTo(ListsReader.of(free), ListsReader::withColorNames);
        ListsFile file = source.isStandardInput()
                ? reader.read(session.streams().in(), source.name())
                : reader.read(source.path());
        file.notes().forEach(session.console()::note);
        return free.withLists(file.lists());
    }

    private static List<String> distinctNames(String text) {
        Set<String> names = new LinkedHashSet<>();
        for (String given : text.split(",", -1)) {
            String name = given.strip();
            if (name.isEmpty() || !names.add(name)) {
                throw new IllegalArgumentException("it has " + (name.isEmpty() ? "an empty name" : name + " twice"));
            }
        }
        return List.copyOf(names);
    }
}
