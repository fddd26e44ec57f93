package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.Graph;
import org.tincture.Graphs;

/** Random graphs, written in every layout, come back as the same graph or not at all. */
class LayoutPropertiesTest {
    private static final List<List<String>> PIECES = List.of(
            List.of("1", "2", "3", "4", "5", "0", "10"),
            List.of("a", "b", "c", "d", "e", "x", "y"),
            List.of("Ohio", "New York", "St. Lucia", "Zoë", "d'Or", "7a", "Paris (Texas)", "Doe, Jo"),
            List.of(
                    "a", "B", "0", "007", "-5", "é", "😀", "\"", "'", ",", ";", "|", "#", "%", "{", "]", "(", "->", "=",
                    ":", "x y"));

    private static Graph randomGraph(Random random) {
        List<String> pieces = PIECES.get(random.nextInt(PIECES.size()));
        Set<String> names = new LinkedHashSet<>();
        for (int wanted = 3 + random.nextInt(10); names.size() < wanted; ) {
            names.add(pieces.get(random.nextInt(pieces.size()))
                    + (random.nextBoolean() ? "" : pieces.get(random.nextInt(pieces.size()))));
        }
        return Graphs.gnp(names.size(), 0.25 + random.nextDouble() / 2, random.nextLong())
                .withNames(List.copyOf(names));
    }

    private static String quoted(String name, String marks) {
        return name.chars().anyMatch(c -> (marks + "\"").indexOf(c) >= 0)
                ? '"' + name.replace("\"", "\"\"") + '"'
                : name;
    }

    private static String text(List<List<String>> rows, String delimiter) {
        // Where no delimiter shows, a space would be taken for one.
        boolean spaces = delimiter.equals(" ") || rows.stream().allMatch(row -> row.size() == 1);
        String marks = spaces ? " ,;|#%{(:>" : ",;|#%";
        return rows.stream()
                .map(row -> row.stream().map(cell -> quoted(cell, marks)).collect(Collectors.joining(delimiter)) + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private static List<List<String>> under(List<String> header, List<List<String>> rows) {
        return Stream.concat(Stream.of(header), rows.stream()).toList();
    }

    private static Map<String, Reading> spellings(Graph graph, String delimiter) {
        List<String> names =
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
        List<List<String>> edges = new ArrayList<>();
        List<List<String>> lists = new ArrayList<>();
        List<List<String>> matrix = new ArrayList<>();
        graph.forEachEdge((u, v) -> edges.add(List.of(names.get(u), names.get(v))));
        for (String name : names) {
            int v = graph.indexOf(name);
            lists.add(row(name, IntStream.range(0, graph.degree(v)).mapToObj(i -> names.get(graph.neighbor(v, i)))));
            matrix.add(row(name, IntStream.range(0, names.size()).mapToObj(u -> graph.hasEdge(u, v) ? "1" : "0")));
            if (graph.degree(v) == 0) {
                edges.add(List.of(name));
            }
        }
        Function<List<String>, String> cell = list ->
                list.stream().skip(1).map(name -> quoted(name, " ,;|{]('#%:")).collect(Collectors.joining(", "));
        List<List<String>> shares = IntStream.range(0, edges.size())
                .boxed()
                .flatMap(i -> edges.get(i).stream().map(name -> List.of("g" + i, name)))
                .toList();
        Map<String, Reading> files = new LinkedHashMap<>();
        files.put("edges", Reading.of(text(under(List.of("source", "target"), edges), delimiter)));
        files.put(
                "weighted",
                Reading.of(text(
                        edges.stream()
                                .map(edge -> edge.size() == 1 ? edge : List.of(edge.get(0), edge.get(1), "0.5"))
                                .toList(),
                        delimiter)));
        files.put("rows", Reading.of(text(lists, delimiter)));
        files.put("adjlist", Reading.of("g.adjlist", text(lists, delimiter)));
        files.put(
                "cell",
                Reading.of(text(
                        under(
                                List.of("name", "neighbors"),
                                lists.stream()
                                        .map(list -> List.of(list.get(0), cell.apply(list)))
                                        .toList()),
                        delimiter.equals(" ") ? "," : delimiter)));
        files.put(
                "lines",
                Reading.of(lists.stream()
                        .map(list -> quoted(list.get(0), ",;|{]('#%:") + ": [" + cell.apply(list) + "]\n")
                        .collect(Collectors.joining())));
        files.put(
                "matrix",
                Reading.of(text(under(row("", names.stream()), matrix), delimiter.equals(" ") ? "," : delimiter)));
        files.put("groups", Reading.of("g.stu", text(edges, delimiter)));
        files.put(
                "shared",
                Reading.of(text(under(List.of("group", "member"), shares), delimiter))
                        .with(reader -> reader.withGroups("group", "member")));
        files.put("sheet", Reading.of("in", Workbooks.of(Workbooks.rows(under(row("", names.stream()), matrix)))));
        return files;
    }

    @Test
    @Tag("slow")
    void noLayoutIsReadAsAnotherGraph() {
        Random random = new Random(Long.getLong("tincture.fuzz.seed", 1));
        int rounds = Integer.getInteger("tincture.fuzz.rounds", 100);
        Map<String, Integer> read = new TreeMap<>();
        List<String> misread = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            Graph graph = randomGraph(random);
            spellings(graph, List.of(",", ";", "\t", " ").get(round % 4)).forEach((layout, file) -> {
                try {
                    GraphFile result = file.read();
                    if (!EdgeSet.of(result.graph()).equals(EdgeSet.of(graph))) {
                        misread.add(layout + " as " + result.summary() + result.notes() + "\n" + file);
                    }
                    read.merge(layout, 1, Integer::sum);
                } catch (InputException refusal) {
                    read.merge(layout, 0, Integer::sum);
                }
            });
        }
        assertThat(misread).isEmpty();
        // Refusing everything would pass the check above.
        assertThat(read)
                .allSatisfy((layout, count) -> assertThat(count).as(layout).isGreaterThan(rounds * 2 / 3));
    }
}
