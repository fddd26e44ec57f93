package org.tincture.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.tincture.ColorLists;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.Roster;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Small problems with known colorings, and what is written for them. */
final class Outputs {
    /** Names that every format can hold, if it escapes them. */
    static final List<String> AWKWARD_NAMES = List.of(
            "say \"hi\"",
            "<b>&amp;</b>",
            "a\\b",
            "end\\",
            "end\\\\",
            "q\\\"",
            "\\N \\n",
            "Αθήνα",
            "東京",
            "🎨",
            "two\nlines",
            "line\\\nend",
            "%1",
            "node",
            "]]>",
            "a -- b; }",
            "=1+1",
            "#1",
            "it's");

    private Outputs() {}

    static Graph pathOf(List<String> names) {
        return Graphs.path(names.size()).withNames(names);
    }

    static ColoringProblem pathProblem(int colors, String... names) {
        return ColoringProblem.of(pathOf(List.of(names)), colors);
    }

    static Coloring anyColoring(ColoringProblem problem) {
        return ColoringSampler.of(problem).withSeed(1).sample();
    }

    /** The coloring with these colors, as the sample with this number. */
    static Coloring pinned(ColoringProblem problem, long number, int... colors) {
        ColorLists.Builder pins = ColorLists.builder();
        for (int item = 0; item < colors.length; item++) {
            pins.confine(item, colors[item]);
        }
        return ColoringSampler.of(problem.withLists(pins.build())).sample(number);
    }

    static byte[] bytes(ColoringOutput output, Coloring... colorings) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        try (ColoringWriter writer = output.open(stream)) {
            for (Coloring coloring : colorings) {
                writer.write(coloring);
            }
        }
        return stream.toByteArray();
    }

    static String text(ColoringOutput output, Coloring... colorings) throws IOException {
        return new String(bytes(output, colorings), UTF_8);
    }

    static String exported(Graph graph, ExportFormat format) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        format.write(graph, stream);
        return stream.toString(UTF_8);
    }

    static Element xml(byte[] document) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(document))
                .getDocumentElement();
    }

    static List<Element> elements(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    static Roster rosterOf(List<String> names) {
        Roster.Builder roster = Roster.builder("name");
        names.forEach(roster::addRow);
        return roster.build();
    }

    static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    static List<String> texts(Element svg) {
        return elements(svg, "text").stream().map(Element::getTextContent).toList();
    }
}
