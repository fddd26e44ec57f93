package org.tincture.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Graphs;
import org.tincture.LimitException;
import org.tincture.SamplingMethod;
import org.tincture.TraceStep;

class TraceWriterTest {
    @Test
    void aStoredTraceReplaysToItsSamplesAndIsWrittenAgainAsItWas() throws IOException {
        String stored;
        try (InputStream file = getClass().getResourceAsStream("/stored/trace-1.jsonl")) {
            stored = new String(file.readAllBytes(), UTF_8);
        }
        ColoringProblem problem = ColoringProblem.of(prismAndOneMore(), 4);
        List<TraceStep> steps = read(stored, problem);

        assertThat(replay(steps, 1, problem)).containsExactly(4, 1, 2, 3, 3, 4, 4);
        assertThat(replay(steps, 2, problem)).containsExactly(1, 2, 2, 1, 4, 3, 4);
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        try (TraceWriter writer = TraceWriter.open(problem, again)) {
            steps.forEach(writer);
        }
        assertThat(again.toString(UTF_8)).isEqualTo(stored);
    }

    @Test
    void aTraceOfVerticesOrOfParallelEdgesReplaysToItsSamples() throws IOException {
        Graph multigraph = Graph.builder()
                .keepRepeats()
                .addEdge("a", "b")
                .addEdge("a", "b")
                .addEdge("b", "c")
                .build();
        for (ColoringProblem problem :
                List.of(ColoringProblem.of(Graphs.grid(9, 9), 7), ColoringProblem.ofEdges(multigraph, 4))) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            List<Coloring> samples;
            try (TraceWriter writer = TraceWriter.open(problem, bytes)) {
                samples = ColoringSampler.of(problem)
                        .withMethod(SamplingMethod.PAPER)
                        .withSeed(1)
                        .withTrace(writer)
                        .samples(3)
                        .toList();
            }
            List<TraceStep> steps = read(bytes.toString(UTF_8), problem);
            samples.forEach(sample ->
                    assertThat(replay(steps, sample.number(), problem)).isEqualTo(sample.toArray()));
        }
    }

    @Test
    void aSampleThatStallsCannotFillTheDisk() throws IOException {
        try (TraceWriter writer =
                TraceWriter.open(ColoringProblem.of(Graphs.petersen(), 3), OutputStream.nullOutputStream())) {
            writer.accept(new TraceStep(1, 1_001_000, TraceStep.Kind.RELEASE, 0, 0, List.of()));
            assertThatExceptionOfType(LimitException.class)
                    .isThrownBy(
                            () -> writer.accept(new TraceStep(1, 1_001_001, TraceStep.Kind.RELEASE, 0, 0, List.of())))
                    .satisfies(limit -> assertThat(limit.diagnostic().code()).isEqualTo("trace-too-long"));
        }
    }

    private static Graph prismAndOneMore() {
        List<String> names = List.of("Ann", "Bo \"B\"", "Çem", "D\nE", "f", "g");
        GraphBuilder builder = Graph.builder();
        for (int i = 0; i < 3; i++) {
            builder.addEdge(names.get(i), names.get((i + 1) % 3))
                    .addEdge(names.get(3 + i), names.get(3 + (i + 1) % 3))
                    .addEdge(names.get(i), names.get(3 + i));
        }
        builder.vertex("alone");
        return builder.build();
    }

    private static int[] replay(List<TraceStep> steps, long sample, ColoringProblem problem) {
        int[] colors = new int[problem.size()];
        steps.stream()
                .filter(step -> step.sample() == sample)
                .flatMap(step -> step.changes().stream())
                .forEach(change -> colors[change.item()] = change.color());
        return colors;
    }

    private static List<TraceStep> read(String trace, ColoringProblem problem) throws IOException {
        List<TraceStep> steps = new ArrayList<>();
        for (String line : trace.lines().toList()) {
            try (JsonParser json = new JsonFactory().createParser(line)) {
                json.nextToken();
                List<TraceStep.Change> changes = new ArrayList<>();
                Fields step = Fields.read(json, problem, changes);
                assertThat(step.number("version")).isEqualTo(1);
                steps.add(new TraceStep(
                        step.number("sample"),
                        step.number("step"),
                        TraceStep.Kind.valueOf(step.constant("kind")),
                        step.number("line"),
                        step.item(problem),
                        changes));
            }
        }
        return steps;
    }

    /** The plain values of one JSON object. */
    private record Fields(Map<String, String> values) {
        static Fields read(JsonParser json, ColoringProblem problem, List<TraceStep.Change> changes)
                throws IOException {
            Map<String, String> values = new HashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY) {
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        Fields change = read(json, problem, changes);
                        changes.add(new TraceStep.Change(
                                change.item(problem),
                                TraceStep.Condition.valueOf(change.constant("condition")),
                                change.number("color"),
                                change.number("forbidden")));
                    }
                } else if (json.currentToken() != JsonToken.VALUE_NULL) {
                    values.put(key, json.getText());
                }
            }
            return new Fields(values);
        }

        int number(String key) {
            return Integer.parseInt(values.getOrDefault(key, "0"));
        }

        String constant(String key) {
            return values.get(key).toUpperCase(Locale.ROOT).replace('-', '_');
        }

        int item(ColoringProblem problem) {
            return problem.colorsEdges() ? number("edge") - 1 : problem.graph().indexOf(values.get("vertex"));
        }
    }
}
