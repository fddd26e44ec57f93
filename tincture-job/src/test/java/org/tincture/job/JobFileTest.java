package org.tincture.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.Diagnostic;
import org.tincture.Rule;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.description.Type;
import org.tincture.job.internal.file.JobFile;

class JobFileTest {
    private static final Path SCHEMA = Path.of(System.getProperty("tincture.root"), "docs/job.schema.json");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** What a mutation puts into a job. */
    private static final List<String> PIECES = List.of(
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            "\"",
            "null",
            "true",
            "-",
            "1e999999999",
            "1e-999999999",
            "0e-99999999999",
            "9".repeat(2000),
            "[]",
            "{}",
            "\"\"",
            "\\u0000",
            "\\ud800",
            "[".repeat(5000),
            "\"rules\": [{}],",
            "\"bounds\": \"1e99999999\",",
            "\"seed\": 0.5,");

    @Test
    void anyJobIsReadBackAsItWasAndMeetsTheSchema() throws IOException {
        JsonSchema schema = schema();
        RandomJobs jobs = new RandomJobs(1);
        Set<Key<?>> seen = new HashSet<>();
        for (int i = 0; i < 250; i++) {
            Description job = jobs.next();
            String text = JobFile.text(job);

            assertThat(read(text)).as(text).isEqualTo(job).hasSameHashCodeAs(job);
            assertThat(JobFile.text(read(text))).isEqualTo(text);
            assertThat(schema.validate(JSON.readTree(text))).as(text).isEmpty();
            job.question().keys().stream().filter(job::has).forEach(seen::add);
        }
        assertThat(seen).containsAll(allKeys());
    }

    @Test
    void theSchemaHasJustTheKeysAndChoicesThatAreRead() throws IOException {
        JsonNode schema = JSON.readTree(SCHEMA.toFile());
        JsonNode keys = schema.get("properties");
        Set<String> ids = new HashSet<>(List.of("$schema", "tincture_job", "release", "question"));
        for (Key<?> key : allKeys()) {
            ids.add(key.id());
            if (key.type() instanceof Type.Parsed<?> type && !type.choices().isEmpty()) {
                assertThat(keys.path(key.id()).path("enum"))
                        .map(JsonNode::asText)
                        .containsAll(type.choices());
            }
        }
        assertThat(keys.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(ids);
        assertThat(keys.at("/question/enum"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Question.values()).map(Question::id).toList());
        assertThat(schema.at("/$defs/rule/properties/rule/enum"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Rule.Kind.values()).map(Rule.Kind::id).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "sead": 1                                       | unknown-key | sead: a job that asks "sample" has no such key; did you mean seed?
            "output": "/tmp/x"                              | unknown-key | output: that is for whoever runs the job
            "raw_names": true                               | unknown-key | raw_names: that is for whoever runs the job
            "colors": 0                                     | bad-job     | colors: it must be at least 1
            "samples": 2.5                                  | bad-job     | samples: 2.5 is not a whole number
            "edges": "yes"                                  | bad-job     | edges: it must be true or false
            "seed": null                                    | bad-job     | seed: null is no value
            "method": "papre"                               | bad-job     | did you mean paper?
            "graph": "a.csv"                                | bad-job     | graph: it must be an object
            "graph": {"path": "a", "text": "b"}             | bad-job     | graph: give either
            "graph": {"path": "a", "sha256": "12"}          | bad-job     | graph.sha256: it must have 64
            "rules": [{"rule": "size", "bound": 3}]         | unknown-key | rules[0].bound: there is no such key; did you mean bounds?
            "rules": [{"rule": "balance"}, {"rule": "sise"}] | bad-job    | rules[1].rule: 'sise' is not one of
            "color_names": ["a", "a"]                       | bad-job     | color_names: it has a twice
            """)
    void aBadKeyIsRefusedWithItsPlaceAndFailsTheSchema(String member, String code, String words) throws IOException {
        String text = "{\"tincture_job\": 1,\n\"question\": \"sample\",\n" + member + "}";
        Diagnostic refusal = refusalOf(text);

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal.toString()).startsWith("job.json:3: ").contains(words);
        assertThat(schema().validate(JSON.readTree(text))).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"novelty": 1, "tincture_job": 2}                                      | later-version | version 2 of the format
            {"nodes": []}                                                          | not-a-job     | lacks the key "tincture_job"
            name,party                                                             | not-a-job     | no job file
            {"tincture_job": 1}                                                    | bad-job       | "question" is missing
            {"tincture_job": 1, "question": "count", "samples": 2}                 | unknown-key   | asks "count" has no such key
            {"tincture_job": 1, "question": "count", "seed": 1, "seed": 2}         | bad-job       | given twice
            {"tincture_job": 1, "question": "count", "rules": [{"rule": "apart"}]} | bad-job       | needs a column
            {"tincture_job": 1, "question": "count"} {}                            | bad-job       | more follows
            {"tincture_job": 1, "question": "cou                                   | bad-job       | ends before the job does
            """)
    void whatIsNoJobOfThisVersionIsRefused(String text, String code, String words) {
        assertThat(refusalOf(text).code()).isEqualTo(code);
        assertThat(refusalOf(text).toString()).startsWith("job.json:").contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"tincture_job": NaN}       | token 'NaN'
            {"tincture_job": 1 /* */}   | comment?
            {"tincture_job": 1]         | expected '}'
            """)
    void malformedJsonIsRefusedWithoutTheSettingsOfTheParser(String text, String end) {
        assertThat(refusalOf(text).toString()).contains("malformed JSON").endsWith(end);
    }

    @Test
    void aJobFromWindowsOrFromAnotherProgramIsTheSame() throws IOException {
        String tidy =
                "{\"tincture_job\": 1, \"question\": \"sample\", \"seed\": \"9007199254740993\", \"samples\": 1000, \"sheet\": \"2024\"}";
        String other = """
                \ufeff{"sheet": 2024, "edges": false, "samples": 1e3, "seed": 9007199254740993,\r
                "$schema": "job.schema.json", "question": "sample", "tincture_job": 1.0}\r
                """;

        assertThat(read(other)).isEqualTo(read(tidy));
        assertThat(JobFile.read(ByteSource.of("job.json", other.getBytes(StandardCharsets.UTF_16LE))))
                .isEqualTo(read(tidy));
    }

    @Test
    @Tag("slow")
    void aDamagedJobIsReadOrRefusedWithItsName() {
        RandomJobs jobs = new RandomJobs(2);
        Random random = new Random(3);
        int refused = 0;
        int mutants = Integer.getInteger("tincture.mutants", 2000);
        for (int i = 0; i < mutants; i++) {
            byte[] mutant = mutated(JobFile.text(jobs.next()), random);
            try {
                Description job = JobFile.read(ByteSource.of("job.json", mutant));
                assertThat(read(JobFile.text(job))).isEqualTo(job);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).startsWith("job.json").doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(mutants / 2, mutants - mutants / 100);
    }

    private static byte[] mutated(String job, Random random) {
        Matcher value = Pattern.compile("(?<=: )(\"[^\"]*\"|[-\\w.]+)").matcher(job);
        int at = random.nextInt(job.length());
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        byte[] bytes = job.getBytes(UTF_8);
        bytes[at] = (byte) random.nextInt(256);
        return switch (random.nextInt(5)) {
            case 0 -> bytes;
            case 1 ->
                (job.substring(0, at) + job.substring(Math.min(job.length(), at + random.nextInt(40)))).getBytes(UTF_8);
            case 2 -> (job.substring(0, at) + piece + job.substring(at)).getBytes(UTF_8);
            default ->
                (value.find(at) ? job.substring(0, value.start()) + piece + job.substring(value.end()) : piece)
                        .getBytes(UTF_8);
        };
    }

    private static List<Key<?>> allKeys() {
        return Stream.of(Question.values())
                .flatMap(question -> question.keys().stream())
                .distinct()
                .toList();
    }

    private static JsonSchema schema() throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(JSON.readTree(SCHEMA.toFile()));
    }

    private static Diagnostic refusalOf(String text) {
        return catchThrowableOfType(InputException.class, () -> read(text)).diagnostic();
    }

    private static Description read(String text) throws InputException {
        return JobFile.read(ByteSource.of("job.json", text.getBytes(UTF_8)));
    }
}
