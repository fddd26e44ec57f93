package org.tincture.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.ProbabilityTables.estimated;
import static org.tincture.ProbabilityTables.exact;
import static org.tincture.ProbabilityTables.exactRow;
import static org.tincture.io.Outputs.elements;
import static org.tincture.io.Outputs.number;
import static org.tincture.io.Outputs.pathProblem;
import static org.tincture.io.Outputs.texts;
import static org.tincture.io.Outputs.xml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.tincture.ColoringProblem;
import org.tincture.Graphs;
import org.tincture.LimitException;
import org.tincture.ProbabilityTable;
import org.tincture.Roster;
import org.w3c.dom.Element;

class ProbabilityOutputTest {
    private static final ColoringProblem THREE = pathProblem(2, "=a", "<b>", "c,d");
    private static final ProbabilityTable COLORS =
            exact(false, List.of(exactRow(0, 1, 2, 6), exactRow(0, 2, 4, 6), exactRow(2, 2, 6, 6)));
    private static final ProbabilityTable PAIRS =
            exact(true, List.of(exactRow(0, 1, 0, 8), exactRow(0, 2, 1, 8), exactRow(1, 2, 2, 8)));

    private static ProbabilityOutput output(OutputFormat format) {
        return ProbabilityOutput.of(THREE, format);
    }

    private static byte[] bytes(ProbabilityOutput output, ProbabilityTable table) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        output.write(table, stream);
        return stream.toByteArray();
    }

    private static String text(ProbabilityOutput output, ProbabilityTable table) throws IOException {
        return new String(bytes(output, table), UTF_8);
    }

    @Test
    void anExactRowIsInLowestTermsHoweverLargeItsCounts() {
        BigInteger huge = BigInteger.TEN.pow(5000);
        ProbabilityTable.Row row =
                exactRow(huge.multiply(BigInteger.valueOf(799)), huge.multiply(BigInteger.valueOf(4238)));
        assertThat(row.fraction()).contains("799/4238");
        assertThat(List.of(row.probability(), row.low(), row.high())).containsOnly(799 / 4238.0);
        assertThat(exactRow(huge.add(BigInteger.ONE), huge.shiftLeft(1)).probability())
                .isEqualTo(0.5);
    }

    @Test
    void writesRowsOfColorsAndOfPairs() throws IOException {
        assertThat(text(output(OutputFormat.CSV).withColorNames(List.of("x", "y")), COLORS))
                .isEqualTo("""
                vertex,color,probability,low,high
                '=a,x,0.333333333333,0.333333333333,0.333333333333
                '=a,y,0.666666666667,0.666666666667,0.666666666667
                "c,d",y,1,1,1
                """);
        assertThat(text(output(OutputFormat.TSV).withFormulasDefused(false), estimated(9, false, 0, 0, 2e-7)))
                .isEqualTo("first\tsecond\tprobability\tlow\thigh\n=a\t<b>\t0\t0\t0.0000002\n");
    }

    @Test
    void jsonSaysWhatTheNumbersRestOn() throws IOException {
        assertThat(text(output(OutputFormat.JSON), exact(false, List.of(exactRow(0, 2, 2, 8)))))
                .isEqualTo("""
                {"exact":true,"samples":0,"rows":[
                {"vertex":"=a","color":2,"probability":0.25,"low":0.25,"high":0.25,"fraction":"1/4"}
                ]}
                """);
        assertThat(text(output(OutputFormat.JSON), estimated(100, true, 0.5, 0.4, 0.6)))
                .isEqualTo("""
                {"exact":false,"samples":100,"approximate":true,"mixed":true,"effective_sample_size":50,"rows":[
                {"first":"=a","second":"<b>","probability":0.5,"low":0.4,"high":0.6}
                ]}
                """);
    }

    @Test
    void aWorkbookHasTheFractionsAndTheRecord() throws Exception {
        assertThat(TableOutputTest.textsOf(bytes(output(OutputFormat.XLSX).withRecord(Map.of("seed", "7")), PAIRS)))
                .containsSubsequence("first", "fraction", "=a", "1/8", "seed", "7", "probabilities", "Exact.");
    }

    /** The numbers that stand level with a row's label, from left to right. */
    private static List<String> rowOf(Element svg, String name) {
        Element label = elements(svg, "text").stream()
                .filter(text -> text.getTextContent().equals(name))
                .findFirst()
                .orElseThrow();
        return elements(svg, "text").stream()
                .filter(text -> Math.abs(number(text, "y") - number(label, "y")) < 3 && number(text, "x") > 0)
                .sorted((one, other) -> Double.compare(number(one, "x"), number(other, "x")))
                .map(Element::getTextContent)
                .toList();
    }

    @Test
    void aHeatMapShowsEachPairOnBothSidesInGroups() throws Exception {
        Roster roster = Roster.builder("team", "pot")
                .addRow("<b>", "1")
                .addRow("c,d", "2")
                .addRow("=a", "1")
                .build();
        Element svg =
                xml(bytes(output(OutputFormat.SVG).withGroups(roster, "pot").withTitle("A & B"), PAIRS));
        assertThat(texts(svg))
                .containsSubsequence("<b>", "=a", "c,d", "<b>", "=a", "c,d", "pot 1", "pot 2")
                .contains("A & B", "never", "25")
                .doesNotContain("always");
        assertThat(rowOf(svg, "c,d")).containsExactly("25.0", "12.5");
        assertThat(rowOf(svg, "=a")).containsExactly("12.5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> output(OutputFormat.SVG).withGroups(roster, "pit"))
                .withMessageContaining("team, pot");
    }

    @Test
    void aHeatMapOfColorsKeepsCertaintyOffItsScale() throws Exception {
        Element svg = xml(bytes(output(OutputFormat.SVG), COLORS));
        assertThat(rowOf(svg, "=a")).containsExactly("33.3", "66.7");
        assertThat(texts(svg)).containsSequence("60", "80", "always");
        assertThat(ImageIO.read(new ByteArrayInputStream(bytes(output(OutputFormat.PNG), COLORS)))
                        .getWidth())
                .isEqualTo(2 * (int) number(svg, "width"));
    }

    @Test
    void anEstimateNeverSaysNever() throws Exception {
        assertThat(texts(xml(bytes(output(OutputFormat.SVG), estimated(4000, true, 0, 0, 0.001)))))
                .contains(
                        "in no sample",
                        "In percent. Estimated from 4,000 approximate samples from a Markov chain (effective sample size 2,000).")
                .doesNotContain("never");
    }

    @Test
    void thePairsOfOneVertexAreOneColumn() throws Exception {
        Element svg = xml(bytes(
                output(OutputFormat.SVG), exact(true, List.of(exactRow(0, 1, 1, 9999), exactRow(1, 2, 9998, 9999)))));
        assertThat(texts(svg)).containsOnlyOnce("=a", "<b>", "c,d");
        assertThat(rowOf(svg, "=a")).containsExactly("<.1");
        assertThat(rowOf(svg, "c,d")).containsExactly(">99");
    }

    @Test
    void takesAnEmptyTableInEveryFormatAndRefusesTheOthers() throws IOException {
        for (OutputFormat format : ProbabilityOutput.FORMATS) {
            assertThat(bytes(output(format), exact(true, List.of()))).isNotEmpty();
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> output(OutputFormat.DOT))
                .withMessageContaining("csv, tsv");
    }

    @Test
    void refusesWhatIsTooLargeBeforeAndAfterItIsComputed() {
        ColoringProblem large = ColoringProblem.of(Graphs.path(2000), 3);
        ProbabilityOutput svg = ProbabilityOutput.of(large, OutputFormat.SVG);
        svg.check(false, true);
        assertThatThrownBy(() -> svg.check(false, false))
                .hasMessageContainingAll("too large to draw", "2,000 rows", "csv");
        ProbabilityTable tall = exact(
                false,
                IntStream.range(0, 401).mapToObj(v -> exactRow(v, 1, 1, 3)).toList());
        assertThatThrownBy(() -> bytes(svg, tall)).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> ProbabilityOutput.of(large, OutputFormat.XLSX).check(true, false))
                .hasMessageContaining("1,999,001 rows");
    }
}
