package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListReadingTest {
    private static final String PATH = "a b c: a-b b-c";
    private static final String NUMBERED_PATH = "1 2 3: 1-2 2-3";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b\nb c\n",
                "a b\r\nb c",
                "a b\rb c\r",
                "\ufeffa b\nb c\n\032",
                "  a   b  \n\n \t \n\tb\tc\n",
                "a\tb\nb c\n",
                "# one\n% two\n// three\na b # four\nb c #five\n",
                "a b 1.5\nb c -2e3\nc b NaN\n",
                "a b 0,5\nb c 1,5\n",
                "a b {}\nb c {'weight': 1, 'kind': \"x y\"}\n",
                "a b {'kind': \"x y\", 'weight': 1}\nb c {}\n",
                "a b 2020-01-01 10:00\nb c 2020-01-02 11:30\n",
                "\"a\" \"b\"\n\"b\" \"c\"\n",
                "a -> b\nb -> c\n",
                "source target\na b\nb c\n",
                "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n"
            })
    void readsTheWaysOfWritingAPath(String text) throws InputException {
        assertThat(Reading.describe(Reading.of(text).read().graph())).isEqualTo(PATH);
    }

    @Test
    void idsAreText() throws InputException {
        Reading.of("01001 1001\n7 900\n4294967296 -5\n")
                .gives("01001 1001 7 900 4294967296 -5: 01001-1001 7-900 4294967296--5", "are two vertices");
        Reading.of("C# F#\nF# #tag\n").gives("C# F# #tag: C#-F# F#-#tag");
        Reading.of("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n").gives("(0, 0) (0, 1) (1, 1): (0, 0)-(0, 1) (0, 1)-(1, 1)");
        Reading.of("0,0 0,1\n0,1 1,1\n").gives("0,0 0,1 1,1: 0,0-0,1 0,1-1,1");
        Reading.of("a\tb\t{}\na\tc\t{'weight': 2}\n").gives("a b c: a-b a-c", "weight");
        Reading.of("lone\na b\n").gives("lone a b: a-b");
    }

    @Test
    void theFastPathAgreesWithTheGeneralOne() throws InputException {
        Random random = new Random(1);
        List<String> names = List.of("0", "7", "007", "999999999", "1000000000", "2147483648", "12", "x", "-3", "1e3");
        StringBuilder plain = new StringBuilder("source target\n");
        for (int i = 0; i < 30_000; i++) {
            String source = random.nextInt(20) == 0 ? names.get(random.nextInt(10)) : "" + random.nextInt(5000);
            plain.append(source + (i % 7 == 0 ? "\t" : " ") + random.nextInt(5000) + (i % 3 == 0 ? "\r\n" : "\n"));
        }
        GraphFile fast = Reading.of(plain.toString()).read();
        // Lines that end in a lone carriage return are never plain.
        GraphFile general =
                Reading.of(plain.toString().replaceAll("\r?\n", "\r")).read();
        assertThat(Reading.describe(fast.graph())).isEqualTo(Reading.describe(general.graph()));
        assertThat(fast.notes()).isNotEmpty().isEqualTo(general.notes());
    }

    @Test
    void loopsAreDroppedOrRefused() throws InputException {
        Reading loops = Reading.of("a b\nb b\nb b\nc c\n");
        assertThat(loops.gives("a b c: a-b", "in:2: dropped 2 self-loops, the first at vertex 'b'")
                        .selfLoops())
                .isEqualTo(2);
        loops.with(reader -> reader.withLoops(GraphReader.Loops.ERROR)).isRefused(2, "'b'", "--loops drop");
    }

    @Test
    void unquotedSpacesAreRefused() throws InputException {
        Reading.of("Boston Albany\nNew York Boston\n").isRefused(2, "New York Boston", "quotes");
        Reading.of("New York Boston\nLos Angeles Denver\n").isRefused(1, "quotes");
        Reading.of("source target\nNew York Boston\n").isRefused(2, "quotes");
        Reading.of("a b\nb c\n".repeat(500) + "New York b\n").isRefused(1001, "quotes");
        Reading.of("a b friend\nb c foe\n").gives(PATH, "--columns 1,2");
        Reading.of("1 2 friend\n2 3 old foe\n").gives(NUMBERED_PATH, "'friend'");
        Reading.of("a x y\nb z w\n")
                .with(reader -> reader.withColumns("1", "2"))
                .gives("a x b z: a-x b-z", "--header", "column 3");
    }

    @Test
    void anUnmarkedSizeIsSkipped() throws InputException {
        Reading.of("3 2\n0 1\n1 2\n").gives("0 1 2: 0-1 1-2", "--no-header");
        Reading.of("3 2\n1 2 7\n2 3 5\n").gives(NUMBERED_PATH, "--no-header", "column 3");
        Reading.of("3 3 2\n1 2\n2 3\n").gives(NUMBERED_PATH, "--no-header");
        Reading.of("3\n2\n0 1\n1 2\n").gives("0 1 2: 0-1 1-2", "--no-header");
        Reading.of("3\n0 1\n1 2\n").gives("0 1 2: 0-1 1-2", "--no-header");
        Reading.of("3 2\na b\nb c\n").gives(PATH, "--no-header");
        Reading.of("5 2\n1 3\n3 4\n").gives("1 3 4 2 5: 1-3 3-4", "--no-header");
        Reading.of("3 3\n1 2\n2 3\n3 1\n")
                .with(reader -> reader.withLoops(GraphReader.Loops.ERROR))
                .gives("1 2 3: 1-2 1-3 2-3", "--no-header");
    }

    @Test
    void aFirstRowThatCouldBeEitherIsLeftToTheUser() throws InputException {
        Reading either = Reading.of("4 3\n1 2\n2 3\n3 1\n");
        either.isRefused(1, "--header", "--no-header");
        either.with(reader -> reader.withHeader(true)).gives("1 2 3 4: 1-2 1-3 2-3");
        either.with(reader -> reader.withHeader(false)).gives("4 3 1 2: 4-3 3-1 3-2 1-2");
        Reading.of("1 2\n2 3\n3 4\n").gives("1 2 3 4: 1-2 2-3 3-4");
        Reading.of("2 1\na b\n").gives("2 1 a b: 2-1 a-b", "--header");
        Reading.of("3 1\n1 2\n").gives("3 1 2: 3-1 1-2", "--header");
    }

    @Test
    void countsShowTruncation() throws InputException {
        String edges =
                IntStream.range(1, 50).mapToObj(i -> i + " " + (i + 1) + "\n").collect(Collectors.joining());
        Reading.of("100 300\n" + edges).isRefused(1, "truncated");
        Reading.of("# Nodes: 3 Edges: 5\n1 2\n2 3\n").isRefused(1, "truncated", "--no-header");
        Reading.of("% sym unweighted\n% 5 3 3\n1 2\n2 3\n").isRefused(2, "truncated");
        Reading.of("# Nodes: 3 Edges: 4\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n")
                .gives(InputFormat.EDGELIST, NUMBERED_PATH);
        Reading.of("1 2\n2 3\n3").gives(NUMBERED_PATH, "truncated");
    }

    @Test
    void aLeadingColumnOfTimesIsPointedOut() throws InputException {
        String contacts = IntStream.range(0, 20)
                .mapToObj(i -> (9000 + i / 2) + " " + i + " " + (i + 1) % 20 + "\n")
                .collect(Collectors.joining());
        assertThat(Reading.of(contacts).read().notes())
                .singleElement()
                .asString()
                .contains("withColumns picks others");
    }

    @Test
    void theSidesOfABipartiteKonectFileStayApart() throws InputException {
        Reading.of("% bip unweighted\n% 2 1 2\n1 1\n1 2\n")
                .gives(InputFormat.KONECT, "L1 R1 R2: L1-R1 L1-R2", "bipartite");
    }

    @Test
    void wordsAroundNumbersAreReported() throws InputException {
        Reading.of("Roads of the county\n1 2\n2 3\n").gives(NUMBERED_PATH, "title");
        Reading.of("x y\n1 2\n2 3\n").gives(NUMBERED_PATH);
        Reading.of("here there\n1 2\n2 3\n").gives(NUMBERED_PATH, "--no-header");
        Reading.of("hub 1\n1 2\n").gives("hub 1 2: hub-1 1-2");
        Reading.of("1 2\n2 3\n2,3\n").isRefused(3, "separator");
        Reading.of("a b\n#x y\nb c\n").gives(PATH, "needs quotes");
    }

    @Test
    void listsOfNeighborsAreNoEdgeList() throws InputException {
        String lists = "0 1 2\n1 2\n2\n";
        Reading.of(lists).isRefused(1, "--input-format adjlist");
        Reading.of("1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3\n").isRefused(1, "--input-format adjlist");
        Reading.of("g.adjlist", lists).gives(InputFormat.ADJLIST, "0 1 2: 0-1 0-2 1-2");
        Reading.of("#nx\n# GMT Mon Jan 1 10:00:00 2024\n# \n" + lists).gives("0 1 2: 0-1 0-2 1-2");
        Reading.of("a: c, b\nb: a\nc:\n").gives("a b c: a-b a-c");
    }

    @Test
    void matricesAreNoEdgeList() throws InputException {
        Reading.of("0 1 0\n1 0 1\n0 1 0\n").gives(InputFormat.MATRIX, NUMBERED_PATH, "matrix");
        Reading.of("3\n0 2.5 0\n2.5 0 1\n0 1 0\n").gives(NUMBERED_PATH, "matrix");
        Reading.of("m.csv", ",a,b,c\na,1,4,0\nb,4,1,2\nc,0,2,1\n").gives(PATH, "matrix");
        Reading.of("m.csv", "a,b,c\n0,1,0\n1,0,1\n0,1,0\n").gives(PATH, "matrix");
        Reading.of("m.csv", ",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n").gives("0 1 2: 0-1 1-2", "matrix");
        Reading.of("m.csv", ",a,b,c\na,,1,\nb,1,,1\nc,,1,\n").gives(PATH, "matrix");
        Reading.of("a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n").gives(PATH, "matrix");
        Reading.of("0 1 0 1\n1 0 1 0\n").isRefused(2, "truncated");
        Reading.of("1 2 5\n2 3 7\n1 3 4\n").gives("1 2 3: 1-2 1-3 2-3", "column 3");
    }

    @Test
    void anExportedListIsTakenAtItsWord() throws InputException {
        Reading.of("# tincture edge list\nsource target\n2 1\n\" a \" \"#\"\"\"\n")
                .gives("source target 2 1  a  #\": source-target 2-1  a -#\"");
        Reading.of("# tincture edge list\n").gives(":");
    }
}
