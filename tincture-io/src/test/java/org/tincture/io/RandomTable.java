package org.tincture.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.Graph;
import org.tincture.Graphs;

/**
 * A random graph as a table in one of the layouts, with further columns and rows that are no part of it.
 *
 * @param rows the cells; row i stands on line i + 1
 * @param header the index of the row of headings, or -1
 */
record RandomTable(Graph graph, List<List<String>> rows, int header, char delimiter, String name, List<String> groups) {
    private static final List<List<String>> NAMES = List.of(
            List.of("1 2 3 4 5 6 7 8 9 10 11 12".split(" ", -1)),
            List.of("0 7 13 21 40 55 101 230 999 1000 4711 5".split(" ", -1)),
            List.of("ash elm oak yew fir box bay fig lime pine teak plum".split(" ", -1)),
            List.of("Ada Ben Cleo Dev Eli Fay Gus Hal Ivy Jo Kit Lou".split(" ", -1)),
            List.of("New York,Ohio,St. Lucia,Zoë,d'Or,7a,Rio Negro,Utah,El Paso,Goa,B-12,Le Mans".split(",", -1)));
    private static final List<String> HEADERS =
            List.of("source,target", "from,to", "node1,node2", "Team A,Team B", "", "");

    static RandomTable of(Random random) {
        List<String> names = new ArrayList<>(NAMES.get(random.nextInt(NAMES.size())));
        Collections.shuffle(names, random);
        int size = 4 + random.nextInt(9);
        Graph graph = Graphs.gnp(size, 0.3 + random.nextDouble() / 3, random.nextLong())
                .withNames(names.subList(0, size));
        boolean spaced = String.join("", names).contains(" ");
        char delimiter = ",,;\t ".charAt(random.nextInt(spaced ? 4 : 5));
        int kind = random.nextInt(delimiter == ' ' ? 3 : 8);
        List<List<String>> rows = new ArrayList<>();
        List<String> headings =
                new ArrayList<>(List.of(fill(kind, graph, rows, random).split(",", -1)));
        if (delimiter == ' ') {
            headings.replaceAll(heading -> heading.replace(" ", "_"));
        }
        boolean headed = headings.size() > 1;
        for (int extra = kind == 3 || kind == 4 ? 0 : random.nextInt(3); extra > 0; extra--) {
            addColumn(headed ? headings : new ArrayList<>(), rows, delimiter == ' ', random);
        }
        int width = Math.max(
                headings.size(), rows.stream().mapToInt(List::size).max().orElse(0));
        if (delimiter != ' ' && !rows.isEmpty() && random.nextInt(5) == 0) {
            pad(rows.get(random.nextInt(rows.size())), width + 1).add("ask the office");
        }
        if (delimiter != ' ' && random.nextInt(5) == 0) {
            rows.addAll(List.of(List.of(), List.of("Source: the office")));
        }
        if (headed) {
            rows.add(0, headings);
        }
        boolean titled = delimiter != ' ' && headed && random.nextInt(4) == 0;
        if (titled) {
            rows.addAll(0, List.of(List.of("Clashes of the spring term"), List.of()));
        }
        String name = kind == 4 && !headed ? "t.adjlist" : delimiter == ',' && random.nextBoolean() ? "t.csv" : "t.txt";
        return new RandomTable(
                graph,
                rows,
                headed ? (titled ? 2 : 0) : -1,
                delimiter,
                name,
                kind == 7 ? List.of("student", "exam") : List.of());
    }

    /** Adds the rows, which name each edge once, and returns the headings. */
    private static String fill(int kind, Graph graph, List<List<String>> rows, Random random) {
        List<String> names =
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
        for (int v = 0; v < names.size(); v++) {
            int vertex = v;
            List<String> later = IntStream.range(v + 1, names.size())
                    .filter(u -> graph.hasEdge(u, vertex))
                    .mapToObj(names::get)
                    .toList();
            if (kind == 3) {
                add(
                        rows,
                        names.get(v),
                        IntStream.range(0, names.size())
                                .mapToObj(u -> u <= vertex ? "" : graph.hasEdge(u, vertex) ? "1" : "0")
                                .toList());
            } else if (kind == 4 || kind == 5) {
                add(rows, names.get(v), kind == 4 ? later : List.of(String.join("|", later)));
            } else {
                for (String other : graph.degree(v) == 0 ? List.of("") : later) {
                    String student = "s" + rows.size();
                    if (kind == 6) {
                        add(rows, student, List.of(names.get(v), other, ""));
                    } else if (kind == 7) {
                        Stream.of(names.get(v), other)
                                .filter(exam -> !exam.isEmpty())
                                .forEach(exam -> add(rows, student, List.of(exam)));
                    } else {
                        add(rows, names.get(v), List.of(other));
                    }
                }
            }
        }
        return switch (kind) {
            case 3 -> "," + String.join(",", names);
            case 4 -> random.nextBoolean() ? "" : "name,neighbor1,neighbor2";
            case 5 -> "name,neighbors";
            case 6 -> "student,exam1,exam2,exam3";
            case 7 -> "student,exam";
            default -> HEADERS.get(random.nextInt(HEADERS.size()));
        };
    }

    private static void add(List<List<String>> rows, String first, List<String> rest) {
        rows.add(new ArrayList<>(Stream.concat(Stream.of(first), rest.stream()).toList()));
    }

    /** Weights, dates or words, on all rows or on some. Between spaces a cell cannot follow an empty one. */
    private static void addColumn(List<String> headings, List<List<String>> rows, boolean spaces, Random random) {
        int kind = random.nextInt(4);
        int width = Math.max(
                headings.size(), rows.stream().mapToInt(List::size).max().orElse(0));
        boolean sparse = random.nextInt(3) == 0;
        headings.add(List.of("weight", "distance", "date", "kind").get(kind) + (width > 2 ? "s" : ""));
        for (List<String> row : rows) {
            if (!(sparse && random.nextBoolean()) && !(spaces && (row.size() < width || row.contains("")))) {
                int number = 1 + random.nextInt(9);
                pad(row, width)
                        .add(List.of("" + number, number + ".5", "2024-01-0" + number, number < 5 ? "rail" : "road")
                                .get(kind));
            }
        }
    }

    private static List<String> pad(List<String> row, int width) {
        row.addAll(Collections.nCopies(width - row.size(), ""));
        return row;
    }

    RandomTable with(int row, int column, String cell) {
        List<List<String>> changed = new ArrayList<>(rows);
        changed.set(row, new ArrayList<>(rows.get(row)));
        changed.get(row).set(column, cell);
        return new RandomTable(graph, changed, header, delimiter, name, groups);
    }

    String text() {
        return rows.stream().map(row -> String.join("" + delimiter, row) + "\n").collect(Collectors.joining());
    }

    GraphFile read() throws InputException {
        return Reading.of(name, text())
                .with(reader -> groups.isEmpty() ? reader : reader.withGroups(groups.get(0), groups.get(1)))
                .read();
    }
}
