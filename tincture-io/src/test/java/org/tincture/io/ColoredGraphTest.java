package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tincture.io.Outputs.anyColoring;
import static org.tincture.io.Outputs.bytes;
import static org.tincture.io.Outputs.elements;
import static org.tincture.io.Outputs.pathOf;
import static org.tincture.io.Outputs.pathProblem;
import static org.tincture.io.Outputs.pinned;
import static org.tincture.io.Outputs.text;
import static org.tincture.io.Outputs.xml;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;
import org.tincture.ColoringProblem;

class ColoredGraphTest {
    private final ColoringProblem pair = pathProblem(2, "a", "b & c");

    private static List<String> graphMlIds(List<String> names) throws Exception {
        ColoringProblem problem = ColoringProblem.of(pathOf(names), 3);
        return elements(xml(bytes(ColoringOutput.of(problem, OutputFormat.GRAPHML), anyColoring(problem))), "node")
                .stream()
                .map(node -> node.getAttribute("id"))
                .toList();
    }

    @Test
    void graphMlHasPaintNumberNameAndPlace() throws IOException {
        ColoringOutput output = ColoringOutput.of(pair, OutputFormat.GRAPHML)
                .withColorNames(List.of("red", "#00F"))
                .withPlacement(Placement.coordinates(v -> v * 0.1, v -> -2e7));
        assertThat(text(output, pinned(pair, 1, 1, 2)))
                .contains(
                        "<key id=\"color_number\" for=\"node\" attr.name=\"color_number\" attr.type=\"int\"/>",
                        "<node id=\"b &amp; c\"><data key=\"x\">0.1</data><data key=\"y\">-20000000</data>"
                                + "<data key=\"color\">#0000ff</data><data key=\"color_number\">2</data>"
                                + "<data key=\"color_name\">#00F</data></node>",
                        "<edge source=\"a\" target=\"b &amp; c\">");
    }

    @Test
    void dotColorsVerticesOrEdges() throws IOException {
        assertThat(text(ColoringOutput.of(pair, OutputFormat.DOT), pinned(pair, 1, 1, 2)))
                .isEqualTo("""
                graph {
                  node [style=filled];
                  "a" [color_number=1, color="#2f6db5", fillcolor="#2f6db5", fontcolor="#ffffff"];
                  "b & c" [color_number=2, color="#f4b93e", fillcolor="#f4b93e", fontcolor="#1c2026", label="b &amp; c"];
                  "a" -- "b & c";
                }
                """);
        ColoringProblem edge = ColoringProblem.ofEdges(pair.graph(), 1);
        assertThat(text(ColoringOutput.of(edge, OutputFormat.DOT).withColorNames(List.of("red")), anyColoring(edge)))
                .contains("\"a\" -- \"b & c\" [color_number=1, color_name=\"red\", color=\"#ff0000\"];");
    }

    @Property(tries = 60, seed = "1")
    void graphMlKeepsNamesExactly(
            @ForAll @Size(max = 6) @UniqueElements
                    List<
                                    @StringLength(max = 5)
                                    @Chars({'a', '1', ' ', '\t', '\n', '\r', '"', '\'', '<', '>', '&', 'ж'}) String>
                            names)
            throws Exception {
        assertThat(graphMlIds(names)).isEqualTo(names);
    }

    @Test
    void graphMlKeepsApartNamesThatXmlCannotHold() throws Exception {
        assertThat(graphMlIds(List.of("\1", "␁", "␁~0", "\0", "" + (char) 0xffff, "" + (char) 0xd800)))
                .doesNotHaveDuplicates()
                .contains("␁", "␁~0", "␀");
    }
}
