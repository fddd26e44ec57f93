package org.tincture.io;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tincture.io.Outputs.anyColoring;
import static org.tincture.io.Outputs.bytes;
import static org.tincture.io.Outputs.elements;
import static org.tincture.io.Outputs.number;
import static org.tincture.io.Outputs.pathOf;
import static org.tincture.io.Outputs.pathProblem;
import static org.tincture.io.Outputs.pinned;
import static org.tincture.io.Outputs.rosterOf;
import static org.tincture.io.Outputs.texts;
import static org.tincture.io.Outputs.xml;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.w3c.dom.Element;

class PictureTest {
    private static final List<String> PAINTS =
            List.of("#110000", "#002200", "#000033", "#444400", "#005555", "#660066", "#777777", "#880000");
    private static final int MARGIN = 16;

    private static ColoringOutput painted(ColoringProblem problem, OutputFormat format) {
        return ColoringOutput.of(problem, format).withColorNames(PAINTS.subList(0, problem.colors()));
    }

    private static BufferedImage image(ColoringOutput output, Coloring coloring) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bytes(output, coloring)));
    }

    private static int paintOf(int color) {
        return 0xff000000 | Integer.decode(PAINTS.get(color - 1));
    }

    static Stream<Arguments> lattices() {
        return Stream.of(
                arguments(Graphs.grid(4, 5), Placement.grid(4, 5)),
                arguments(Graphs.grid(3, 4, 5), Placement.grid(3, 4, 5)),
                arguments(Graphs.grid(2, 2501), Placement.grid(2, 2501)),
                arguments(Graphs.triangular(4, 5), Placement.triangular(4, 5)),
                arguments(Graphs.triangular(2001, 2), Placement.triangular(2001, 2)),
                arguments(Graphs.honeycomb(4, 5), Placement.honeycomb(4, 5)));
    }

    @ParameterizedTest
    @MethodSource("lattices")
    void eachCellHasItsOwnPlaceAndItsPaintInBothMedia(Graph graph, Placement placement) throws Exception {
        ColoringProblem problem = ColoringProblem.of(graph, 8);
        Coloring coloring = anyColoring(problem);
        BufferedImage png = image(painted(problem, OutputFormat.PNG).withPlacement(placement), coloring);
        Element svg = xml(bytes(painted(problem, OutputFormat.SVG).withPlacement(placement), coloring));
        List<Element> cells = new ArrayList<>(elements(svg, "rect"));
        cells.remove(0);
        cells.addAll(elements(svg, "polygon"));
        assertThat(cells).hasSize(graph.vertexCount());
        Set<List<Integer>> places = new HashSet<>();
        for (int v = 0; v < cells.size(); v++) {
            List<Integer> at = pixelIn(cells.get(v));
            assertThat(places.add(at)).isTrue();
            assertThat(cells.get(v).getAttribute("fill")).isEqualTo(PAINTS.get(coloring.color(v) - 1));
            assertThat(png.getRGB(MARGIN + at.get(0), MARGIN + at.get(1))).isEqualTo(paintOf(coloring.color(v)));
        }
    }

    /** A pixel between the middle of a cell, where its label is, and its first corner. */
    private static List<Integer> pixelIn(Element cell) {
        if (cell.hasAttribute("x")) {
            return List.of((int) number(cell, "x") + 1, (int) number(cell, "y") + 1);
        }
        double[] corners = Stream.of(cell.getAttribute("points").split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] point = {corners[0] / 2, corners[1] / 2};
        for (int i = 0; i < corners.length; i++) {
            point[i % 2] += corners[i] / corners.length;
        }
        return List.of((int) point[0], (int) point[1]);
    }

    @Test
    void usesCoordinatesWithYUpAndLaysOutWhenOneIsMissing() throws Exception {
        ColoringProblem problem = pathProblem(3, "a", "b", "c");
        Coloring coloring = pinned(problem, 1, 3, 1, 2);
        ColoringOutput svg = painted(problem, OutputFormat.SVG);
        List<Element> discs = elements(
                xml(bytes(svg.withPlacement(Placement.coordinates(v -> 1e-9 * v, v -> 2e-9 * v)), coloring)), "circle");
        assertThat(number(discs.get(0), "cy")).isPositive().isEqualTo(2 * number(discs.get(2), "cx"), within(0.2));
        assertThat(discs.get(0).getAttribute("fill")).isEqualTo(PAINTS.get(2));
        assertThat(bytes(svg.withPlacement(Placement.coordinates(v -> v, v -> v == 1 ? Double.NaN : 0)), coloring))
                .isEqualTo(bytes(svg.withPlacement(Placement.coordinates(v -> 5, v -> 5)), coloring))
                .isEqualTo(bytes(svg, coloring));
    }

    @Test
    void namesStayText() throws Exception {
        ColoringProblem problem = pathProblem(2, "<svg>", "a&b\"", "bell\7", "x".repeat(100));
        Element svg = xml(bytes(ColoringOutput.of(problem, OutputFormat.SVG), anyColoring(problem)));
        assertThat(elements(svg, "text"))
                .map(Element::getTextContent)
                .contains("<svg>", "a&b\"", "bell␇", "x".repeat(27) + "…");
    }

    @Test
    void anEdgeAroundATorusLeavesAtBothSides() throws Exception {
        ColoringProblem problem = ColoringProblem.ofEdges(Graphs.torus(3, 4), 8);
        Coloring coloring = anyColoring(problem);
        List<String> expected = new ArrayList<>();
        for (int edge = 0; edge < problem.size(); edge++) {
            int skip = Math.abs(problem.edgeSource(edge) - problem.edgeTarget(edge));
            expected.addAll(nCopies(skip == 1 || skip == 4 ? 1 : 2, PAINTS.get(coloring.color(edge) - 1)));
        }
        Element svg = xml(bytes(painted(problem, OutputFormat.SVG).withPlacement(Placement.grid(3, 4)), coloring));
        assertThat(elements(svg, "line"))
                .map(line -> line.getAttribute("stroke"))
                .isEqualTo(expected);
    }

    @Test
    void aRosterGetsACardForEachColor() throws Exception {
        ColoringProblem problem = pathProblem(3, "<a>", "b", "c");
        ColoringOutput svg = ColoringOutput.of(problem, OutputFormat.SVG)
                .withColorNames(List.of("X", "red", "Z"))
                .withRoster(rosterOf(List.of("c", "b", "<a>")));
        Element cards = xml(bytes(svg, pinned(problem, 1, 1, 2, 1)));
        assertThat(texts(cards)).containsExactly("X", "c", "<a>", "red", "b", "Z");
        assertThat(elements(cards, "rect")).map(box -> box.getAttribute("fill")).contains("#ff0000");
        Element mosaic = xml(bytes(svg.withPlacement(Placement.grid(1, 3)), pinned(problem, 1, 1, 2, 1)));
        assertThat(texts(mosaic)).startsWith("<a>", "b", "c");
    }

    @Property(tries = 20, seed = "1")
    void cardsShowEveryNameWholeAndInItsOwnPlace(
            @ForAll @IntRange(min = 1, max = 130) int n, @ForAll @IntRange(min = 2, max = 40) int k) throws Exception {
        List<String> names = IntStream.range(0, n)
                .mapToObj(v -> "Fernández y ".repeat(v % 5) + "no" + v)
                .toList();
        ColoringProblem problem = ColoringProblem.of(pathOf(names), k);
        Element svg = xml(
                bytes(ColoringOutput.of(problem, OutputFormat.SVG).withRoster(rosterOf(names)), anyColoring(problem)));
        String page = " " + String.join(" ", texts(svg)) + " ";
        assertThat(names).allMatch(name -> page.contains(" " + name + " "));
        assertThat(elements(svg, "text"))
                .allMatch(text -> number(text, "x") < number(svg, "width") && number(text, "y") < number(svg, "height"))
                .map(text -> text.getAttribute("x") + " " + text.getAttribute("y"))
                .doesNotHaveDuplicates();
    }

    @Property(tries = 20, seed = "1")
    void noEdgeOfASmallSparseGraphRunsThroughALabel(@ForAll @IntRange(min = 2, max = 14) int n, @ForAll long seed)
            throws Exception {
        List<String> names =
                IntStream.range(0, n).mapToObj(v -> "Economics " + v).toList();
        ColoringProblem problem = ColoringProblem.of(Graphs.gnp(n, 0.2, seed).withNames(names), n);
        Element svg = xml(bytes(ColoringOutput.of(problem, OutputFormat.SVG), anyColoring(problem)));
        assertThat(texts(svg)).containsAll(names);
        for (Element text : elements(svg, "text")) {
            double size = number(text, "font-size");
            double width = 0.55 * size * text.getTextContent().length();
            double left = number(text, "x")
                    - width * List.of("start", "middle", "end").indexOf(text.getAttribute("text-anchor")) / 2;
            Rectangle2D letters = new Rectangle2D.Double(left, number(text, "y") - 0.75 * size, width, 0.8 * size);
            assertThat(elements(svg, "line"))
                    .noneMatch(line -> letters.intersectsLine(
                            number(line, "x1"), number(line, "y1"), number(line, "x2"), number(line, "y2")));
        }
    }

    @Test
    void aNameThatRunsRightToLeftSaysSo() throws Exception {
        ColoringProblem problem = Outputs.pathProblem(2, "דנה כ.", "Dana כ.");
        Element svg = Outputs.xml(Outputs.bytes(
                ColoringOutput.of(problem, OutputFormat.SVG).withRoster(Outputs.rosterOf(List.of("דנה כ.", "Dana כ."))),
                Outputs.anyColoring(problem)));
        assertThat(Outputs.elements(svg, "tspan"))
                .singleElement()
                .satisfies(span -> assertThat(span.getAttribute("direction") + span.getTextContent())
                        .isEqualTo("rtlדנה כ."));
    }

    @Test
    void aLetterThatNoFontHasGetsANote() throws Exception {
        // No letter has been given this number.
        ColoringProblem problem = Outputs.pathProblem(2, "a\u0378", "b");
        for (OutputFormat format : List.of(OutputFormat.PNG, OutputFormat.SVG)) {
            ColoringWriter writer = ColoringOutput.of(problem, format).open(OutputStream.nullOutputStream());
            try (writer) {
                writer.write(Outputs.anyColoring(problem));
            }
            assertThat(writer.diagnostics())
                    .map(Diagnostic::code)
                    .isEqualTo(format == OutputFormat.PNG ? List.of("letters-missing") : List.of());
        }
    }
}
