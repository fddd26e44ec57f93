package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
    private static final String PATH = "Al B. Cy,Jr Di: Al B.-Cy,Jr Cy,Jr-Di";
    private static final String UNUSED = "(such as '2', '3') was not used";
    private static final String ROWS = "Al B.,\"Cy,Jr\",2\n\"Cy,Jr\",Di,3\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROWS,
                "Source,Target,Weight\n" + ROWS,
                "FROM , TO , W \n" + ROWS,
                "node1,node2,w\n" + ROWS,
                "src_id,dst_id,w\n" + ROWS,
                "Character A,Character B,Scenes\n" + ROWS,
                "sep=,\nsource,target,w\n" + ROWS,
                "# made today\nsource,target,w\n,,\n" + ROWS + ",,\n,,\n",
                "#source,target,w\n" + ROWS,
                "source,target,w\n,,kg\n" + ROWS,
                "source;target;w\nAl B.;Cy,Jr;2,5\nCy,Jr;Di;3,5\n",
                "Al B.;Cy,Jr;2,5\nCy,Jr;Di;3,5\n",
                "Al B.\tCy,Jr\nCy,Jr\tDi\n",
                "source|target\nAl B.|Cy,Jr\nCy,Jr|Di\n",
                "source,target,\n Al B. , \" Cy,Jr \" ,\n\"Cy,Jr\",Di,\n",
                "w,target,source,note\n2,\"Cy,Jr\",Al B.,\"two\nlines\"\n3,Di,\"Cy,Jr\",5\" disk\n",
                ",source,target\n0,Al B.,\"Cy,Jr\"\n1,\"Cy,Jr\",Di\n",
                "\"\",\"V1\",\"V2\"\n\"1\",\"Al B.\",\"Cy,Jr\"\n\"2\",\"Cy,Jr\",\"Di\"\n"
            })
    void readsTheWaysOfSavingATable(String text) throws InputException {
        assertThat(Reading.describe(Reading.of(text).read().graph())).isEqualTo(PATH);
        assertThat(Reading.describe(Reading.of("t.CSV", text).read().graph())).isEqualTo(PATH);
    }

    @Test
    void whatIsSkippedIsReported() throws InputException {
        Reading.of("Who met whom,,\n,,\nsource,target,w\n" + ROWS)
                .gives(InputFormat.CSV, PATH, "in:1: skipped", UNUSED);
        Reading.of("People,,Values\nsource,target,w\n" + ROWS).gives(PATH, "title", UNUSED);
        Reading.of("Report,,\n,,\n" + ROWS).gives(PATH, "title", UNUSED);
        Reading.of("People,,Values\nhero,rival,fights\n" + ROWS).gives(PATH, "title", "for a header", "--columns");
        Reading.of("from,to,length\n-,-,km\n" + ROWS).gives(PATH, "units", UNUSED);
        Reading.of("#N/A,1\n1,2\n2,3\n3,4\n").gives("1 2 3 4: 1-2 2-3 3-4", "#N/A");
        Reading.of(",2\n1,2\n").gives("2 1: 2-1", "first end is empty");
        Reading.of("source,target,w\n" + ROWS + "Total,,5\n").gives(PATH, "in:4: skipped", UNUSED);
        Reading.of("source,target,w\n" + ROWS + "source,target,w\n" + ROWS).gives(PATH, "repeat of the header", UNUSED);
    }

    @Test
    void anUnknownHeaderIsAGuess() throws InputException {
        Reading.of("hero,rival,fights\n" + ROWS).gives(PATH, "--no-header", "--columns 1,2");
        Reading.of("state,neighbor\nOhio,Iowa\n").gives("Ohio Iowa: Ohio-Iowa", "--no-header");
        Reading.of("0,1\na,b\nb,c\n").gives("a b c: a-b b-c", "--no-header");
        Reading.of("hero,comic\na,b\nb,c\nc,d\nd,e\ne,f\n").gives("a b c d e f: a-b b-c c-d d-e e-f", "--no-header");
        Reading small = Reading.of("hero,comic\na,b\nb,c\n");
        small.gives("hero comic a b c: hero-comic a-b b-c", "use --header");
        small.with(reader -> reader.withHeader(true)).gives("a b c: a-b b-c");
    }

    @Test
    void namesThatLookLikeHeadingsAreData() throws InputException {
        Reading.of("node1,node2\nnode2,node3\n").gives("node1 node2 node3: node1-node2 node2-node3");
        Reading.of("a,b\n").gives("a b: a-b");
        Reading.of("n1,n2\n").gives("n1 n2: n1-n2");
        Reading.of("Team A,Team B\nTeam C,Team D\n")
                .gives("Team A Team B Team C Team D: Team A-Team B Team C-Team D", "--header");
        Reading.of("Room 1,Room 2\nHall,Attic\n").gives("Hall Attic: Hall-Attic", "--no-header");
        Reading.of("u,v\nv,w\n").gives("u v w: u-v v-w");
        Reading.of("source,sink\nsource,a\na,sink\n").gives("source sink a: source-sink source-a sink-a");
        Reading.of("source,target\n#a,#b\n").gives("#a #b: #a-#b", "read as data");
    }

    @Test
    void unclearColumnsAreRefused() throws InputException {
        Reading table =
                Reading.of("code,name,other,other name\nAD,Andorra,FR,France\nFR,France,AD,Andorra\nIS,Iceland,,\n");
        table.isRefused(1, "--columns 1,3");
        table.with(reader -> reader.withColumns("1", "3")).gives("AD FR IS: AD-FR", "for a header", "'other name'");
        table.with(reader -> reader.withColumns("Name", "other name"))
                .gives("Andorra France Iceland: Andorra-France", "'code'");
        table.with(reader -> reader.withColumns("1", "9")).isRefused(0, "no column '9'");
        table.with(reader -> reader.withColumns("code", "1")).isRefused(0, "twice");
        Reading.of("Source,Weight\na,2\nb,3\n").isRefused(1, "--columns");
        Reading.of("Id,Label\n1,a\n2,b\n").isRefused(1, "--columns");
        Reading.of("0.5,1,2\n0.25,2,3\n").isRefused(1, "fractions");
        Reading.of("1,a,b\n2,b,c\n").isRefused(1, "--columns 2,3");
    }

    @Test
    void brokenRowsAreRefused() {
        Reading.of("source,target\na,b\nc,\"d\ne,f\n").isRefused(3, "never closes");
        Reading.of("source,target\na,\"b\"c\n").isRefused(2, "closing quote");
        Reading.of("source,target\na,b\nSmith, John,b\n").isRefused(3, "quotes");
        Reading.of("[1, 2]\n[2, 3]\n").isRefused(1, "bracket");
        Reading.of("1 2;\n2 3;\n").isRefused(1, "closing mark");
        Reading.of("source,target\na,b\nb;c\n").isRefused(3, "separator");
        Reading.of("source,target\na,b\n,c\n,d\n,e\n").isRefused(3, "continued from above");
    }

    @Test
    void namesThatLookAlikeAreOneVertex() throws InputException {
        Reading.of("Zo\u00eb,a\nZoe\u0308,b\n").gives("Zo\u00eb a b: Zo\u00eb-a Zo\u00eb-b", "one vertex");
        Reading.of("A\u00a0B,a\nA B,b\n").gives("A B a b: A B-a A B-b", "one vertex");
        Reading.of("Zoe\u0308,a\nZoe\u0308,b\n").gives("Zoe\u0308 a b: Zoe\u0308-a Zoe\u0308-b");
        Reading.of("1e+00,2\n2e+00,3\n").gives("1e+00 2 2e+00 3: 1e+00-2 2e+00-3", "'2e+00' and '2'");
        Reading.of("1,2.0\n2,3.0\n").gives("1 2.0 2 3.0: 1-2.0 2-3.0", "'2.0'");
    }

    @Test
    void theDelimiterCanBeNamed() throws InputException {
        Reading.of("a:b\nb:c\n").gives("a:b b:c:", "--delimiter");
        Reading.of("a:b\nb:c\n").with(reader -> reader.withDelimiter(':')).gives("a b c: a-b b-c");
        Reading.of("source\ttarget\n").gives(InputFormat.TSV, ":", "no edges");
    }

    @Test
    void readsBothLayoutsOfTheCensusBureau() throws InputException {
        Reading old = Reading.of(
                "\"A, X\"\t01\t\"C, X\"\t03\n\t\t\"B, X\"\t02\n\"B, X\"\t02\t\"A, X\"\t01\n\"C, X\"\t03\t\"A, X\"\t01\n");
        old.gives(InputFormat.CENSUS_ADJACENCY, "01 02 03: 01-02 01-03");
        old.with(reader -> reader.withNames(GraphReader.Names.LABELS)).gives("A, X B, X C, X: A, X-B, X A, X-C, X");
        Reading.of("County Name|County GEOID|Neighbor Name|Neighbor GEOID\nA, X|01|B, X|02\n")
                .gives("01 02: 01-02", "Neighbor GEOID");
    }
}
