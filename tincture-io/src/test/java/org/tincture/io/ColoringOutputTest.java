package org.tincture.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.io.Outputs.anyColoring;
import static org.tincture.io.Outputs.bytes;
import static org.tincture.io.Outputs.pathProblem;
import static org.tincture.io.Outputs.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Graphs;
import org.tincture.LimitException;

class ColoringOutputTest {
    private final ColoringProblem one = pathProblem(1, "a");
    private final ColoringOutput csv = ColoringOutput.of(one, OutputFormat.CSV);

    @Test
    void findsFormatsByIdAndExtension() {
        assertThat(OutputFormat.fromId("GraphML")).isEqualTo(OutputFormat.GRAPHML);
        assertThat(OutputFormat.fromFileName("a.csv/b.c.GV")).contains(OutputFormat.DOT);
        assertThat(OutputFormat.fromFileName("png")).isEmpty();
        assertThat(OutputFormat.fromFileName("a.")).isEmpty();
        assertThat(ExportFormat.fromFileName("a.col")).contains(ExportFormat.DIMACS);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExportFormat.fromId("gml"))
                .withMessage("'gml' is not one of the formats edgelist, dimacs, csv, tsv, json");
    }

    @ParameterizedTest
    @EnumSource(names = {"GRAPHML", "DOT", "SVG", "PNG"})
    void refusesASecondSampleWhereOneFits(OutputFormat format) {
        ColoringOutput output = ColoringOutput.of(one, format);
        assertThatThrownBy(() -> output.check(2))
                .isInstanceOf(LimitException.class)
                .hasMessageStartingWith(format.id() + " holds one sample, not 2");
        assertThatIllegalStateException().isThrownBy(() -> bytes(output, anyColoring(one), anyColoring(one)));
    }

    @Test
    void refusesBeforeSamplingWhatIsTooLargeToDraw() {
        ColoringProblem large = ColoringProblem.of(Graphs.grid(600, 600), 5);
        ColoringOutput svg = ColoringOutput.of(large, OutputFormat.SVG);
        assertThatThrownBy(() -> svg.check(1)).hasMessageContainingAll("too large to draw", "360,000 vertices");
        assertThatThrownBy(() -> svg.withPlacement(Placement.grid(600, 600)).check(1))
                .hasMessageEndingWith("use png");
        ColoringOutput.of(large, OutputFormat.PNG)
                .withPlacement(Placement.grid(600, 600))
                .check(1);
    }

    @Test
    void refusesWhatDoesNotMatchTheProblem() {
        assertThatIllegalArgumentException().isThrownBy(() -> csv.withColorNames(List.of("red", "blue")));
        assertThatIllegalArgumentException().isThrownBy(() -> csv.withPlacement(Placement.grid(2, 2)));
        assertThatIllegalArgumentException().isThrownBy(() -> Placement.grid(-1, -1));
        ColoringProblem two = pathProblem(2, "a", "b");
        assertThatIllegalArgumentException().isThrownBy(() -> bytes(csv, anyColoring(two)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ColoringOutput.of(two, OutputFormat.CSV).withColorNames(List.of("red", "red")));
    }

    @Test
    void numbersByPlaceWhatHasNoNumber() throws IOException {
        Coloring unnumbered = ColoringSampler.of(one).sample(new Random(1));
        assertThat(text(csv, unnumbered, unnumbered)).endsWith("\n1,a,1\n2,a,1\n");
    }

    @Test
    void writesNothingBeforeTheFirstSampleAndAllAtAFlush() throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        ColoringWriter writer = csv.open(stream);
        writer.flush();
        assertThat(stream.size()).isZero();
        writer.write(anyColoring(one));
        writer.flush();
        assertThat(stream.toString(UTF_8)).isEqualTo("sample,vertex,color\n1,a,1\n");
    }

    @Test
    void passesOnTheStreamsFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ColoringProblem large = ColoringProblem.of(Graphs.path(20_000), 3);
        ColoringWriter writer = ColoringOutput.of(large, OutputFormat.CSV).open(closed);
        assertThatThrownBy(() -> writer.write(anyColoring(large))).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> ExportFormat.DIMACS.write(large.graph(), closed))
                .isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GRID", "GEOJSON"},
            mode = EnumSource.Mode.EXCLUDE)
    void takesTheEmptyGraph(OutputFormat format) throws IOException {
        ColoringProblem empty = pathProblem(3);
        assertThat(bytes(ColoringOutput.of(empty, format), anyColoring(empty)).length == 0)
                .isEqualTo(format == OutputFormat.NONE);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"PNG", "XLSX", "GRID", "GEOJSON"},
            mode = EnumSource.Mode.EXCLUDE)
    void ignoresTheLocale(OutputFormat format) throws IOException {
        ColoringProblem problem = pathProblem(2, "a", "1234567");
        ColoringOutput output = ColoringOutput.of(problem, format)
                .withColorNames(List.of("PINK", "INDIGO"))
                .withPlacement(Placement.coordinates(v -> v / 3.0, v -> 1234.5));
        String usual = text(output, anyColoring(problem));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(text(output, anyColoring(problem))).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }
}
