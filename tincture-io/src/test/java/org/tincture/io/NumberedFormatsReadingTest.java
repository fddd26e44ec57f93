package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberedFormatsReadingTest {
    private static final String PATH = "1 2 3 4: 1-2 2-3";
    private static final String BANNER = "%%MatrixMarket matrix ";

    @Test
    void dimacs() throws InputException {
        Reading.of("c x\np edge 4 2\nn 1 5\n  e 1 2\n\nc y\nE 3 2 9\n").gives(InputFormat.DIMACS, PATH);
        Reading.of("P EDGES 4 4\ne 1 2\ne 2 3\n").gives(PATH);
        Reading.of("p col 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n").gives(PATH);
        Reading.of("p sp 4 2\na 1 2 7\na 2 3 1\n").gives(PATH);
        Reading.of("p edge 4 1\ne 1 2\ne 2 3\ne 2 1\n").gives(PATH, "all were read");
        Reading.of("c x\np tw 4 2\n1 2\n2 3\n").gives(InputFormat.PACE_GR, PATH);
        Reading.of("p ocr 1 3 2\n1 2\n2 3\n").gives(PATH);
        Reading.of("p edge 4 2\ne 1 2\ne 2 3\nf 1 2\n").gives(PATH, "--lists");
        Reading.of("p edge 0 0\n").gives(":");
        Reading.of("c name 2 \"a \\\"b\\\"\"\np edge 2 1\ne 1 2\n").gives("1 a \"b\": 1-a \"b\"");
    }

    @Test
    void brokenDimacs() {
        Reading.of("p edge 4 3\ne 1 2\ne 2 3\n").isRefused(1, "truncated");
        Reading.of("p edge 4 4\ne 1 2\ne 2 1\n").isRefused(1, "truncated");
        Reading.of("p edge 4 2\ne 1 2\ne 2").isRefused(3, "truncated");
        Reading.of("p edge 4 1\ne 0 1\n").isRefused(2, "out of range");
        Reading.of("p edge 4 1\ne 1 99999999999999999999999\n").isRefused(2, "out of range");
        Reading.of("p edge 4 1\ne 1 x\n").isRefused(2, "'x'");
        Reading.of("e 1 2\ne 2 3\ne 3 4\n").isRefused(1, "p edge");
        Reading.of("g.col", "c cut off here").isRefused(1, "truncated");
        Reading.of("p cnf 2 1\n1 -2 0\n").isRefused(1, "formula");
    }

    @Test
    void binaryDimacs() throws InputException {
        byte[] file = "11\np edge 4 2\n\0\200\100\0".getBytes(StandardCharsets.ISO_8859_1);
        Reading.of("in", file).gives(InputFormat.DIMACS_BINARY, PATH);
        Reading.of("in", Arrays.copyOf(file, file.length - 1)).isRefused(0, "truncated");
    }

    @Test
    void metis() throws InputException {
        Reading.of("g.graph", "% c\n4 2\n2\n% c\n1 3\n2\n\n").gives(InputFormat.METIS, PATH);
        Reading.of("g.graph", "4 2\n2\n1 3\n2").gives(PATH);
        Reading.of("g.graph", "4 2\n\n3\n2 4\n3\n").gives("1 2 3 4: 2-3 3-4");
        Reading.of("g.graph", "4 2 1\n2 9\n1 9 3 8\n2 8\n\n").gives(PATH);
        Reading.of("g.graph", "4 2 10\n7 2\n7 1 3\n7 2\n7\n").gives(PATH);
        Reading.of("g.graph", "4 2 111 2\n5 6 7 2 9\n5 6 7 1 9 3 8\n5 6 7 2 8\n5 6 7\n")
                .gives(PATH);
        Reading.of("4 4\n2 4\n1 3\n2 4\n1 3\n").gives(InputFormat.METIS, "1 2 3 4: 1-2 1-4 2-3 3-4", "--input-format");
        Reading.of("g.graph", "1 2\n2 3\n3 4\n").gives(InputFormat.EDGELIST, "1 2 3 4: 1-2 2-3 3-4");
    }

    @Test
    void brokenMetis() {
        Reading.of("g.graph", "4 3\n2\n1 3\n").isRefused(4, "truncated");
        Reading.of("g.graph", "3 2\n2\n\n1 3\n2\n").isRefused(5, "blank line");
        Reading.of("g.graph", "4 2\n2\n\n1 3\n2\n").isRefused(1, "one end only");
        Reading.of("g.graph", "3 2\n2\n1 4\n2\n").isRefused(3, "out of range");
    }

    @Test
    void matrixMarket() throws InputException {
        GraphFile file = Reading.of(BANNER + "coordinate pattern symmetric\n%\n4 4 3\n1 1\n2 1\n3 2\n")
                .with(reader -> reader.withLoops(GraphReader.Loops.ERROR))
                .gives(PATH);
        assertThat(file.selfLoops()).isEqualTo(1);
        Reading.of("%MatrixMarket MATRIX Coordinate Real General\n4 4 2\n1 2 .5\n2 3 -1e-3\n")
                .gives(InputFormat.MTX, PATH);
        Reading.of(BANNER + "coordinate complex hermitian\n4 4 2\n2 1 0 1\n3 2 0 0\n")
                .gives(PATH, "in:4: this entry is a stored zero");
        Reading.of(BANNER + "array integer general\n3 3\n0\n1\n0\n0\n0\n1\n0\n0\n0\n")
                .gives("1 2 3: 1-2 2-3");
        Reading.of(BANNER + "array real symmetric\n3 3\n1\n1\n0\n1\n1\n1\n").gives("1 2 3: 1-2 2-3");
        Reading.of(BANNER + "array complex skew-symmetric\n3 3\n0 1\n0 0\n1 0\n")
                .gives("1 2 3: 1-2 2-3");
        Reading.of(BANNER + "coordinate pattern general\n1 2 1\n1 1\n").gives("L1 R1 R2: L1-R1", "bipartite");
        Reading.of("g.mtx", "4 4 2\n1 2\n2 3\n").gives(PATH);
        Reading.of(BANNER + "coordinate pattern general\n4 4 3\n1 2\n").isRefused(4, "truncated");
        Reading.of(BANNER + "coordinate pattern general\n4 4 1\n1 2\n2 3\n").isRefused(4, "more entries");
        Reading.of(BANNER + "coordinate pattern general\n4 4 1\n1 5\n").isRefused(3, "out of range");
    }

    @Test
    void graph6AndSparse6() throws InputException {
        Reading.of("Cg\n").gives(InputFormat.GRAPH6, "0 1 2 3: 0-1 1-2");
        Reading.of(">>sparse6<<:Cd\n").gives(InputFormat.SPARSE6, "0 1 2 3: 0-1 1-2");
        Reading.of("&BP?\n").gives("0 1 2: 0-1 1-2");
        Reading.of(">>graph6<<?\n").gives(":");
        Reading several = Reading.of("A_\nBw\n");
        several.gives("0 1: 0-1", "2 graphs");
        several.with(reader -> reader.withGraphIndex(2)).gives("0 1 2: 0-1 0-2 1-2");
        several.with(reader -> reader.withGraphIndex(3)).isRefused(0, "1 to 2");
        Reading.of("g.g6", "I??\n").isRefused(1, "truncated");
        Reading.of("g.g6", "A__\n").isRefused(1, "too long");
    }

    @Test
    void gal() throws InputException {
        Reading.of("g.gal", "0 4 shape FIPS\n01 1\n03\n02 0\n\n03 2\n01 04\n04 1\n03\n")
                .gives(InputFormat.GAL, "01 02 03 04: 01-03 03-04");
        Reading.of("3\na 1\nb\nb 1\na\nc 0\n").gives(InputFormat.GAL, "a b c: a-b", "--input-format");
        Reading.of("g.gal", "3\na 1\nb\nb 1\na\n").isRefused(6, "truncated");
        Reading.of("g.gal", "2\na 1\nz\nb 0\n").isRefused(3, "'z'");
        Reading.of("g.gal", "2\na 1\nb b\nb 0\n").isRefused(3, "1 neighbors");
    }

    @Test
    void pajek() throws InputException {
        Reading.of("% c\n*Network n\n*VERTICES 4\n*Arcs :1 \"r\"\n1 2 1 c Blue\n*edges\n2: 2 3\n")
                .gives(InputFormat.PAJEK, PATH);
        Reading.of("*Vertices 4\n*Edgeslist\n2 1 -3\n*Arcslist\n4\n").gives(PATH);
        Reading.of("*Vertices 3\n*Matrix\n1 2 0\n0 0\n0.5\n0 0 0\n").gives("1 2 3: 1-2 2-3");
        Reading.of("*Vertices 3 1\n*Matrix\n0 1\n").gives("1 2 3: 1-3");
        Reading.of("*Vertices 3\n1 \"a b\"\n2 New York box\n3 \"Zo&#235;\"\n*Edges\n1 2\n\"a b\" 3\n")
                .gives("a b New York Zoë: a b-New York a b-Zoë");
        Reading.of("*Vertices 2\n1 \"x\"\n2 \"x\"\n*Edges\n1 2\n").gives("1 2: 1-2", "--names labels");
        Reading project = Reading.of(
                "*Partition p\n*Vertices 2\n1\n1\n*Network a\n*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 1\n*Edges\n");
        project.gives("1 2: 1-2", "2 graphs");
        project.with(reader -> reader.withGraphIndex(2)).gives("1:");
        GraphFile placed = Reading.of("*Vertices 2\n1 a 0.1 0.2 0.5\n2 b 0.3 0.9\n*Edges\n")
                .gives("a b:");
        assertThat(List.of(placed.x(1), placed.y(1))).containsExactly(0.3, -0.9);
    }

    @Test
    void brokenPajek() {
        Reading.of("*Vertices 3\n1 \"a\"\n").isRefused(3, "truncated");
        Reading.of("*Vertices 3\n*Edges\n1 4\n").isRefused(3, "out of range");
        Reading.of("*Vertices 2\n*Matrix\n0 1\n").isRefused(4, "truncated");
        Reading.of("*Vertices 2\n*Edges 3\n1 2\n").isRefused(2, "truncated");
        Reading.of("*Vertices 2\n*Events\nAE 1 2\n").isRefused(2, "*Events");
    }
}
