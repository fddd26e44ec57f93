package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as teachers and timetablers post them. A slash ends a line. */
class AuditTest {
    private static Reading reading(String name, String flags, String text) {
        return Reading.of(name, text.replace('/', '\n') + "\n").with(reader -> CasesTest.withFlags(reader, flags));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t.csv|``|Ada Stone/Ben Marsh/Cleo van Hart|Ada Stone; Ben Marsh; Cleo van Hart|one name
            t.txt|``|Class 7B//Student name/Ada Stone/Ben Marsh|Ada Stone; Ben Marsh|as a title
            t.csv|``|Name/Stone, Ada/Marsh, Ben|Stone, Ada; Marsh, Ben|one name
            t.txt|``|Ada Ben/Cleo Dev/Eli Fay|Ada~Ben; Cleo~Dev; Eli~Fay|if it is one name
            t.csv|``|student,course/s1,A/s1,B/s2,B|s1~A; s1~B; s2~B|--groups 1,2
            t.csv|``|student,course/1,2/1,3/2,3|1~2; 1~3; 2~3|--sides
            t.csv|``|Student,Course 1,Course 2/s1,A,B/s2,B,/s3,C,A|A~B; A~C|'Student'
            t.csv|``|Id,Course1,Grade1,Course2,Grade2,Course3/s1,Art,5,Law,4,Math|Art~Law; Art~Math; Law~Math|'Grade2'
            t.csv|``|Options,,,2025/Name,1st choice,2nd choice,3rd choice/Ada,Art,Law,Math|Art~Law; Art~Math; Law~Math|as a title
            t.csv|--input-format groups|Name,Major,Minor/Ada,Art,Law/Ben,Law,Math|Art~Law; Law~Math|'Name'
            t.csv|``|Name,Sex,Avoid 1,Avoid 2/Ada,F,Ben,Cy/Ben,M,,/Cy,F,,|Ada~Ben; Ada~Cy|'Sex'
            t.csv|``|Name,Sex,Avoid/Ada,F,Ben;Cy/Ben,M,/Cy,F,|Ada~Ben; Ada~Cy|'Sex'
            t.csv|--input-format adjlist|Name,Not with,Nor with/Ada,Ben,Cy/Ben,,/Cy,,|Ada~Ben; Ada~Cy|for a header
            t.csv|``|from,to,sign/a,b,1/a,c,2/b,d,-1|a~b; a~c; b~d|negative
            t.csv|``|index,0,1/0,a,b/1,b,c|a~b; b~c|'index'
            t.csv|``|,a,b,c,,/a,0,1,0,,Key: 1 = clash/b,1,0,1,,/c,0,1,0,,|a~b; b~c|Key: 1 = clash
            t.csv|``|from,to/a,b/b,c//* provisional/Prepared by the office, May|a~b; b~c|and 1 more, down to line 6
            t.txt|``|a b/b c//Source: registry|a~b; b~c|as a footnote
            t.csv|``|from,to/a,b/# 7,a/b,c|a~b; b~c|'# 7 a' as a comment
            t.csv|--groups student,course|student,course,/s1,A,resit/s1,B,|A~B|'resit'
            t.csv|--groups student,course|student,course/s1,A;B/s2,C|A;B; C|if it is several
            t.csv|``|Student,Courses,,/Ada,Art,Law,Math/Ben,Law,Bio,|Art~Law; Art~Math; Law~Math; Bio~Law|'Student'
            t.csv|--input-format groups|Pupil,Form,Art,Law,Bio,Total/Ada,7A,1,1,0,2/Ben,7B,0,1,1,2/Total,,1,2,1,4|Art~Law; Bio~Law|totals
            t.csv|--groups Course,Students|Course,Students/X,"Ada, Ben"/Y,"Ada, Cy"|Ada~Ben; Ada~Cy|as lists
            t.csv|--groups Teacher,Lesson|Lesson,Teacher/L1,Ann/L2,Ann & Bo/L3,Bo|L1~L2; L2~L3|as lists
            t.csv|--groups Teacher,Lesson|Lesson,Teacher/L1,TBA/L2,TBA|L1~L2|'TBA'
            t.csv|--groups Room,Lesson|Lesson,Room/L1,101/L2,101.0|L1; L2|only in zeros
            t.csv|--groups who,takes|who,takes/Ada,Art/Ada.,Law|Art; Law|spelling
            t.csv|``|Name,Main course,Extra course,Third course/Ada,Art,Law,Bio|Art~Law; Art~Bio; Bio~Law|'Name'
            t.csv|``|Name,Avoid 1,Avoid 2/Ada Stone,Ben,/Ben Marsh,,|Ada Stone~Ben; Ben Marsh|not declared
            t.txt|``|1 2/2 3/3 4 7 8/1 3|1~2; 2~3; 3~4; 1~3|'8'
            t.csv|--groups who,takes|who,takes/s,Art+Law/t,Law+Bio|Art+Law; Law+Bio|if it is several
            t.csv|``|Name,Friend 1,Friend 2,Avoid 1,Avoid 2/Ada,Dev,,Ben,Cy/Ben,Cy,Dev,,/Cy,,,,/Dev,,,,|Ada~Ben; Ada~Cy; Dev|'Friend 1'
            t.csv|``|Pupil,Sex,Cannot sit with/Ada,F,Ben & Cy/Ben,M,/Cy,F,|Ada~Ben; Ada~Cy|'Sex'
            t.csv|``|Name,Sex/Ada,F/Ben,M/Cy,F|Ada~F; Ben~M; Cy~F|--groups 2,1
            t.csv|``|Ada Stone,/Ben Marsh,|Ada Stone; Ben Marsh|no edges
            t.adjlist|``|1 -> 2 -> 4/2 -> 4/3|1~2; 1~4; 2~4; 3|'->'
            t.txt|``|1 2/2 3 4/3 4/4 1|1~2; 2~3; 3~4; 1~4|if it is a neighbor
            t.txt|``|3 2 10/0 5 0/5 0 2/0 2 0|1~2; 2~3|'3 2 10'
            t.txt|``|1 2 3/2 3/3 4 2/1 3 4|1~2; 2~3; 3~4; 1~3|column 3
            t.txt|``|1 2/1 3 5 1200000/2 3|1~2; 1~3; 2~3|'1200000'
            t.json|--groups who,takes|[{"who":"s","takes":["A","B"]},{"who":"t","takes":["B","C"],"year":2}]|A~B; B~C|'year'
            """)
    void isReadAndTold(String name, String flags, String text, String graph, String note) throws InputException {
        GraphFile file = reading(name, flags, text).read();
        assertThat(EdgeSet.of(file.graph())).isEqualTo(EdgeSet.parse(graph));
        assertThat(Reading.worded(file.diagnostics())).anyMatch(told -> told.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``|First name,Last name/Ada,Stone/Ben,Marsh|names no two columns
            ``|1. Ada Stone/2. Ben Marsh|more names
            ``|Name,Major,Minor,Other/Ada,Art,Law,Math/Ben,Law,Math,Art|unclear
            ``|source,target,via/a,b,c/b,c,a|holds names of vertices
            ``|node1,node2,node3/1,2,2/2,3,3|continues the headings
            ``|Ada,Ben,Together/Ben,Cy,Apart|as together
            ``|Name,Together with/Ada,Dev/Ben,Ada|as together
            ``|3/0 1 0/1 0 1/0 1 0/10 20 30|not square
            ``|Code,Title,a,b,c/a,Art,0,1,0/b,Bio,1,0,1/c,Chem,0,1,0|resembles a matrix
            ``|4 3 60/0 7 0 2/7 0 5 0/0 5 0 9/2 0 9 0/30 20 10 5|not square
            --groups student,course|student,course/Stone, Ada,A/s1,B/s2,A|more names
            --input-format groups|Student,Courses/Ada,"A, B"/Ben,"B, C"/Cy,A|--groups 1,2
            --input-format groups|{"s1":{"courses":["A","B"]}}|expected a name
            --input-format groups|[{"who":"s","takes":["A","B"]}]|--groups A,B
            ``|{"s1":["A","B"],"s2":["B","C"]}|--input-format groups
            """)
    void isRefusedWithoutBadAdvice(String flags, String text, String cause) {
        assertThatThrownBy(reading("t.txt", flags, text)::read)
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.diagnostic().text(Reading.FLAGS))
                                .contains(cause)
                                .doesNotContainPattern("--columns \\d"));
    }

    @Test
    void whatStandsFarDownIsReportedToo() throws InputException {
        String pairs = IntStream.range(0, 40_000)
                .mapToObj(i -> "a" + i / 2 + ",a" + (i + 1) + "\n")
                .collect(Collectors.joining());
        assertThat(Reading.of("from,to,rule\n" + pairs + "a1,a9,same\n" + pairs + "\nSource: us, 2024\n")
                        .read()
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("in:80004: skipped 'Source: us 2024'"),
                        note -> assertThat(note).startsWith("in:40002: column 'rule' (such as 'same')"));
        String numbers = pairs.replace("a", "").replace(",", " ");
        for (String late : List.of("7", "{'w': 7}")) {
            assertThat(Reading.of(numbers + "1 9 " + late + "\n" + numbers)
                            .read()
                            .notes())
                    .singleElement()
                    .asString()
                    .startsWith("in:40001: column 3");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {",", " "})
    void aVastRowIsPastALimit(String delimiter) {
        for (int fields : new int[] {20_000, 1_100_000}) {
            Reading.of(("7" + delimiter).repeat(fields) + "\n").isRefused(1, "limit", "fields");
        }
        // Distinct words once took quadratic time.
        String words = IntStream.range(0, 200_000).mapToObj(i -> "v" + i).collect(Collectors.joining(delimiter));
        Reading.of(words + "\n").isRefused(1, "limit", "fields");
    }

    @Test
    void anErrorInASheetCountsOnlyWhereItIsUsed() throws InputException {
        String error = " t='e'><v>#REF!</v>";
        Reading sheet = Reading.of(
                "in", Workbooks.of(Workbooks.rows(List.of(List.of("from", "to", "check"), List.of("a", "b", error)))));
        sheet.gives("a b: a-b", "'check'");
        sheet.with(reader -> reader.withColumns("from", "check")).isRefused(2, "C2", "#REF!");
    }
}
