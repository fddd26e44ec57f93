package org.tincture.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tincture.io.Outputs.AWKWARD_NAMES;
import static org.tincture.io.Outputs.anyColoring;
import static org.tincture.io.Outputs.bytes;
import static org.tincture.io.Outputs.elements;
import static org.tincture.io.Outputs.pathOf;
import static org.tincture.io.Outputs.pinned;
import static org.tincture.io.Outputs.xml;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Roster;
import org.w3c.dom.Element;

/** Hands the output to the programs that it is meant for. A test is skipped if its program is not installed. */
class OtherProgramsTest {
    private static final List<String> PAINTS = List.of("#ff0000", "#00aa00", "#0000ff");
    private static final int NO_MODULE = 77;

    /** The system's, which has the modules that its package manager installed. */
    private static final String PYTHON = new File("/usr/bin/python3").exists() ? "/usr/bin/python3" : "python3";

    private static byte[] run(byte[] input, String... command) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            return abort(command[0] + " is not installed");
        }
        try (OutputStream stdin = process.getOutputStream()) {
            stdin.write(input);
        }
        byte[] output = process.getInputStream().readAllBytes();
        assumeTrue(process.waitFor() != NO_MODULE, "a module of Python is not installed");
        assertThat(process.exitValue()).isZero();
        return output;
    }

    @Test
    void graphvizShowsEachNameInItsColor() throws Exception {
        List<String> names = new ArrayList<>(AWKWARD_NAMES);
        names.add("語\\".repeat(5000));
        ColoringProblem problem = ColoringProblem.of(pathOf(names), 3);
        Coloring coloring = anyColoring(problem);
        byte[] dot = bytes(ColoringOutput.of(problem, OutputFormat.DOT).withColorNames(PAINTS), coloring);
        // The document type would send the parser to the network.
        String svg = new String(run(dot, "dot", "-Kneato", "-Tsvg"), UTF_8).replaceFirst("<!DOCTYPE[^>]*>", "");
        List<String> shown = new ArrayList<>();
        for (Element group : elements(xml(svg.getBytes(UTF_8)), "g")) {
            if (group.getAttribute("class").equals("node")) {
                String label = elements(group, "text").stream()
                        .map(Element::getTextContent)
                        .collect(joining("\n"));
                shown.add(label + elements(group, "ellipse").get(0).getAttribute("fill"));
            }
        }
        assertThat(shown)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, names.size())
                        .mapToObj(v -> names.get(v) + PAINTS.get(coloring.color(v) - 1))
                        .toList());
    }

    @Test
    void networkxReadsEachNameWithItsColor() throws Exception {
        ColoringProblem problem = ColoringProblem.of(pathOf(AWKWARD_NAMES), 3);
        Coloring coloring = anyColoring(problem);
        byte[] graphMl = bytes(ColoringOutput.of(problem, OutputFormat.GRAPHML).withColorNames(PAINTS), coloring);
        String script = """
                import sys
                source = sys.stdin.buffer.read()
                try:
                    import networkx
                except ImportError:
                    sys.exit(int(sys.argv[1]))
                graph = networkx.parse_graphml(source)
                for name, data in graph.nodes(data=True):
                    sys.stdout.buffer.write(f"{name} {data['color_number']:d} {data['color']}|".encode())
                print(graph.number_of_edges(), end='')
                """;
        String expected = IntStream.range(0, problem.size())
                .mapToObj(v -> AWKWARD_NAMES.get(v) + " " + coloring.color(v) + " " + PAINTS.get(coloring.color(v) - 1))
                .collect(joining("|", "", "|" + problem.graph().edgeCount()));
        assertThat(run(graphMl, PYTHON, "-c", script, "" + NO_MODULE))
                .asString(UTF_8)
                .isEqualTo(expected);
    }

    /** More rows than are held in memory at once, with a number and a code beside each name. */
    private static byte[] workbook() throws IOException {
        List<String> names = new ArrayList<>(List.of("=1+1", "007", "東京 <&>"));
        IntStream.range(0, 2100).forEach(v -> names.add("p" + v));
        Roster.Builder roster = Roster.builder("name", "score", "zip");
        names.forEach(name -> roster.addRow(name, "-3", "01234"));
        ColoringProblem problem = ColoringProblem.of(pathOf(names), 2);
        return bytes(
                ColoringOutput.of(problem, OutputFormat.XLSX)
                        .withRoster(roster.build())
                        .withRecord(Map.of("seed", "9223372036854775807")),
                pinned(problem, 1, 2));
    }

    @Test
    void openpyxlFindsTextWhereTextWasWritten() throws Exception {
        String script = """
                import io, sys
                source = sys.stdin.buffer.read()
                try:
                    import openpyxl
                except ImportError:
                    sys.exit(int(sys.argv[1]))
                book = openpyxl.load_workbook(io.BytesIO(source), read_only=True)
                for sheet in book:
                    print(sheet.title, sheet.max_row, sheet['A1'].font.b, sheet['A2'].data_type)
                    for row in sheet.iter_rows(max_row=3, max_col=4, values_only=True):
                        print(*(ascii(cell) for cell in row if cell is not None))
                """;
        assertThat(run(workbook(), PYTHON, "-c", script, "" + NO_MODULE))
                .asString(UTF_8)
                .isEqualTo("""
                Roster 2104 True s
                'name' 'score' 'zip' 'color'
                '=1+1' -3 '01234' 2
                '007' -3 '01234' 1
                Classes 3 True n
                'color' 'members'
                1 '007' 'p0' 'p2'
                2 '=1+1' '\\u6771\\u4eac <&>' 'p1'
                Record 3 True s
                'key' 'value'
                'seed' '9223372036854775807'
                'approximate' 'no'
                Summary 3 True n
                'color' 'size'
                1 1051
                2 1052
                """);
    }
}
