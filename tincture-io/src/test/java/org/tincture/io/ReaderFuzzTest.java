package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Graphs;

/**
 * Seeded mutation: whatever the bytes, a reader gives a result or an {@link InputException} that names the input. For
 * a longer run, raise {@code -Dtincture.fuzz.rounds} and vary {@code -Dtincture.fuzz.seed}.
 */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("tincture.fuzz.rounds", 200);
    private static final long SEED = Long.getLong("tincture.fuzz.seed", 1);
    private static final Graph GRAPH = Graphs.gnp(6, 0.5, 1).withNames(List.of("a", "1", "b c", "é", "=d", "2"));
    private static final List<String> SPLICES = List.of(
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "'",
            "#",
            "%",
            "\\",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&",
            ":",
            "*",
            "-",
            "0",
            "1",
            "-1",
            "1e9",
            "99999999999",
            "9999999999999999999999",
            "null",
            "\0",
            "\377",
            "\303",
            "/*",
            "--",
            "\"\"");

    static Stream<Arguments> graphFiles() {
        Map<String, String> files = new WrittenGraph(GRAPH).named();
        files.putAll(new WrittenGraph(GRAPH).numbered());
        files.put("counted.txt", "4 3\n1 2\n2 3\n3 4\n");
        files.put("out.g", "% bip unweighted\n% 2 2 2\n1 2 1\n2 2 1\n");
        files.put("titled.csv", "Title,,\n,x,y\n0,a,b\n1,b,c\nTotal,,2\n");
        files.put("matrix.csv", ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n");
        files.put("g.stu", "exam1,exam2,exam3\na,b,c\nb,d\n");
        files.put("sets.csv", "Teacher,7a,7b,Total\nMaths,2,0,2\nArt,,x,1\n");
        files.put("cells.csv", ",name,neighbors\n0,a,\"['b', 'c']\"\n1,b,['a']\n2,c,[]\n");
        files.put("dict.txt", "{0: [1, 2],\n 1: [0],\n \"2\": [0]}\n");
        files.put("ragged.csv", "a,b,c\nb,a,NA\nc,a\nd\n");
        files.put("g.gwt", "0 3 map ID\n1 2 0.5\n2 1 0.5\n");
        files.put("g.lgl", "# a\nb 0.5\nc\n# b\nc\n");
        files.put(
                "wide.csv",
                "Options,,,2025\nName,Form,Course 1,Course 2,Course 3\nAda,7,a,b,c\nBen,7,b,,,,late\n\nSource: us\n");
        files.put("avoid.csv", "Name,Sex,Avoid 1,Avoid 2\nAda,F,Ben,Cy\nBen,M,,\nCy,F,,\n");
        files.put("class.csv", "Name\nAda Stone\nBen Marsh\nCy Hart\n");
        files.put("sized.txt", "3 2 10\n0 5 0\n5 0 2\n0 2 0\n");
        files.put("bits.txt", "011\n100\n100\n");
        files.put("census.txt", "A\t01\tB\t02\n\t\tA\t01\nB\t02\tA\t01\n");
        files.put("exported.txt", "# tincture edge list\n\"a b\" c\nd\n");
        files.put("named.col", "c name 1 \"a\"\np edge 2 1\ne 1 2\n");
        files.put("dense.mtx", "%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n1 1\n0 0\n");
        files.put("weighted.graph", "2 1 111 2\n1 1 1 2 5\n1 1 1 1 5\n");
        files.put(
                "g.paj",
                "*Network a\n*Vertices 3 1\n1 a 0.1 0.2\n*Matrix\n1 0\n*Arcslist\n1 2 3\n*Vector v\n*Vertices 1\n1\n");
        files.put(
                "rich.dot",
                "strict digraph g { subgraph s { a:p:n, b [pos=\"1,2\" label=<x>] } -> {c} /* d */ e = \"f\" + \"g\" }");
        files.put(
                "rich.json",
                "{\"graphs\":[{\"nodes\":{\"a\":{\"pos\":[1,2]}},\"edges\":[{\"data\":{\"source\":\"a\",\"target\":{\"id\":\"a\"}}}]}]}");
        files.put(
                "rich.graphml",
                "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE graphml [<!-- c -->]><graphml><key id='k' attr.name='x'/><graph>"
                        + "<node id='a'><data key='k'><![CDATA[1]]></data><graph><node id='b'/></graph></node></graph></graphml>");
        files.put(
                "map.geojson",
                MapReadingTest.collection(
                        MapReadingTest.feature(
                                "'id':1,'properties':{'name':'a'}",
                                "[[0,0],[4,0],[4,4],[0,4],[0,0]],[[1,1],[2,1],[2,2]]"),
                        MapReadingTest.feature("'id':2", "[[4,0],[179,1],[4,3],[4,0]]")));
        files.put("map.topojson", MapReadingTest.TOPOLOGY);
        files.put("lists.json", "{\"a\":[\"b\",[\"c\",1]],\"b\":{\"a\":1,\"c\":0},\"c\":[{\"id\":\"a\"}]}");
        files.put("adjacency.json", "{\"nodes\":[{\"id\":0},{\"id\":1}],\"adjacency\":[[{\"id\":1}],[{\"id\":0}]]}");
        files.put("pairs.json", "[[0,1],[1,2],[2,3],[1,0]]");
        files.put("listing.txt", "Graph 1, order 2.\n 0 : 1;\n 1 : 0;\nGraph 2, order 2.\n2 1\n0 1\n");
        return arguments(files);
    }

    static Stream<Arguments> colorFiles() {
        return arguments(Map.of(
                "csv",
                "sample,vertex,color\n1,a,1\n1,'=d,2\n2,b c,3\n",
                "edges",
                "sample,source,target,color\n1,a,1,1\n1,1,2,2\n",
                "forbidden",
                "vertex,allowed,forbidden\na,1 2,2\n1,,3\n",
                "ticks",
                "vertex,1,2,3\na,1,0,x\n1,,yes,1\n",
                "classes",
                "1: a, \"b c\"\n2:\n3: '=d\n\n1: a -- 1, \"a\" -- 2\n",
                "roster",
                "Title\nname,sex,color_1,color_2\na,F,1,2\n1,,3,\n",
                "grid",
                "1 . 2\n0 3 1\n\n",
                "lists",
                "a 1 2\n\"b c\" [1,3]\n",
                "lines",
                "1 2 3 1 2 3\n3 2 1 3 2 1\n",
                "jsonl",
                "{\"sample\":1,\"colors\":{\"a\":1}}\n{\"edges\":[{\"source\":\"a\",\"target\":\"1\",\"color\":1}]}"));
    }

    private static Stream<Arguments> arguments(Map<String, String> files) {
        return new TreeMap<>(files).entrySet().stream().map(file -> Arguments.of(file.getKey(), file.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("graphFiles")
    @Tag("slow")
    void graphs(String name, String text) throws InputException {
        InputFormat format = Reading.of(name, text.getBytes(StandardCharsets.ISO_8859_1))
                .read()
                .format();
        GraphReader plain = GraphReader.create();
        List<GraphReader> readers = List.of(
                plain,
                plain,
                plain.withFormat(format),
                plain.withFormat(format).withNames(GraphReader.Names.LABELS).withHeader(true),
                plain.withColumns("1", "target"),
                plain.withGroups("1", "2").withIgnoreCase(true),
                plain.withFormat(InputFormat.MATRIX).withSides(true).withLoops(GraphReader.Loops.KEEP));
        fuzz(name, text, (in, round) -> readers.get(round % readers.size()).read(in, round % 2 == 0 ? name : "in"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("colorFiles")
    void listsAndColorings(String name, String text) {
        List<ColoringProblem> problems = List.of(ColoringProblem.of(GRAPH, 3), ColoringProblem.ofEdges(GRAPH, 3));
        fuzz(name, text, (in, round) -> {
            ColoringProblem problem = problems.get(round % 2);
            problem.withLists(
                    ListsReader.of(problem).withGrid(2, 3).read(in, name).lists());
        });
        fuzz(
                name,
                text,
                (in, round) -> ColoringReader.of(problems.get(round % 2))
                        .withGrid(2, 3)
                        .read(in, name, ColoringEntry::colors));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Class 7B,,\n,name,sex\n0,Ada,F,,shy\n1,Ben,\nTotal,,2\n",
                "Full name\nStone, Ada\nMarsh, Ben\n",
                "name sex\na F\n"
            })
    void rosters(String text) {
        List<RosterReader> readers = List.of(
                RosterReader.create(),
                RosterReader.create().withNameColumn("2"),
                RosterReader.create().withNameColumn("name"));
        fuzz("in", text, (in, round) -> readers.get(round % readers.size()).read(in, "in"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"s\":[\"a\",1],\"t\":[],\"u\":\"a\"}",
                "[[1,2],[2,null]]",
                "[{\"a\":1,\"b\":[2,3]},{\"b\":\"\"}]"
            })
    void groupsInJson(String text) {
        List<GraphReader> readers = List.of(
                GraphReader.create().withFormat(InputFormat.GROUPS),
                GraphReader.create().withGroups("1", "2"));
        fuzz("in", text, (in, round) -> readers.get(round % 2).read(in, "in"));
    }

    private interface Attempt {
        void read(InputStream in, int round) throws InputException;
    }

    private static void fuzz(String name, String text, Attempt attempt) {
        Random random = new Random(SEED + name.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            String mutant = text;
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                mutant = mutate(mutant, random);
            }
            try {
                attempt.read(new ByteArrayInputStream(mutant.getBytes(StandardCharsets.ISO_8859_1)), round);
            } catch (InputException e) {
                assertThat(e.getMessage()).as(mutant).startsWith(e.file() + ":").doesNotContain("\n", "cannot be read");
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError("round " + round + " on " + mutant, e);
            }
        }
    }

    private static String mutate(String text, Random random) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 20));
        String before = text.substring(0, start);
        return switch (random.nextInt(8)) {
            case 0 -> before;
            case 1 -> text.substring(start);
            case 2 -> before + text.substring(end);
            case 3 -> text.substring(0, end) + text.substring(start);
            case 4 -> before + (char) random.nextInt(256) + text.substring(end);
            case 5 -> before + SPLICES.get(random.nextInt(SPLICES.size())) + text.substring(start);
            default -> before + SPLICES.get(random.nextInt(SPLICES.size())) + text.substring(end);
        };
    }
}
