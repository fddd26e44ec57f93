package org.tincture.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tincture.Bounds;
import org.tincture.Coloring;
import org.tincture.Diagnostic;
import org.tincture.Rule;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.description.Release;

class JobTest {
    private static final String PUPILS = "name,side\nAda,x\nBo,x\nCy,y\nDi,y\n";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void aJobGivesItsResultItsColoringsAndItsProgress() throws IOException {
        Files.writeString(folder.resolve("pupils.csv"), PUPILS);
        Job job = Job.read(Files.writeString(folder.resolve("job.json"), job("sample", """
                "roster": {"path": "pupils.csv"}, "samples": 3, "format": "lines",
                "rules": [{"rule": "size", "bounds": 2}, {"rule": "apart", "columns": ["side"]}]""")));
        List<Coloring> colorings = new ArrayList<>();
        Set<String> stages = Collections.synchronizedSet(new HashSet<>());

        JobResult result = job.run(out, new JobListener() {
            @Override
            public void coloring(Coloring coloring) {
                colorings.add(coloring);
            }

            @Override
            public void progress(String stage, long done, long total) {
                stages.add(stage);
            }
        });

        assertThat(result.status()).isEqualTo(JobResult.Status.DONE);
        assertThat(result.diagnostics()).map(Diagnostic::code).containsExactly("inferred-colors", "fresh-seed");
        assertThat(stages).contains("reading", "sampling");
        assertThat(colorings).hasSize(3).allMatch(coloring -> coloring.color("Ada") != coloring.color("Bo"));

        Job repeat = result.repeat().orElseThrow();
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        assertThat(repeat.toJson()).contains("\"seed\"", "\"sha256\"", "\"release\": \"" + Release.VERSION);
        assertThat(repeat.run(again).repeat()).contains(repeat);
        assertThat(again.toString(UTF_8)).hasLineCount(3).isEqualTo(out.toString(UTF_8));
    }

    @Test
    void aRefusalIsDataWithItsRuleAndItsPlace() throws IOException {
        JobResult result = run(
                "count",
                roster()
                        + ", \"colors\": 2, \"rules\": [{\"rule\": \"total\", \"columns\": [\"side\"], \"bounds\": 1}]");
        Diagnostic refusal = result.diagnostics().get(0);

        assertThat(result.status()).isEqualTo(JobResult.Status.REFUSED);
        assertThat(refusal.severity()).isEqualTo(Diagnostic.Severity.ERROR);
        assertThat(refusal.rule()).contains(Rule.total("side", Bounds.exactly(1)));
        assertThat(List.of(
                        refusal.place().line(),
                        refusal.place().column(),
                        refusal.place().name()))
                .containsExactly(2L, "side", "Ada");
    }

    @Test
    void adviceIsDataThatWorksWhenItIsFollowed() throws IOException {
        String chain = "\"family\": \"petersen\", \"colors\": 5, \"seed\": 1, \"method\": \"chain\"";
        Diagnostic refusal = run("sample", chain).diagnostics().get(0);
        String key = refusal.remedies().get(0).setting().id();

        assertThat(refusal.toString()).doesNotContain("--");
        assertThat(run("sample", chain + ", \"" + key + "\": true").status()).isEqualTo(JobResult.Status.DONE);
    }

    @Test
    void aProofAndAnExhaustedEffortHaveStatusesOfTheirOwn() throws IOException {
        assertThat(run("sample", "\"family\": \"cycle:5\", \"colors\": 2").status())
                .isEqualTo(JobResult.Status.REFUTED);
        assertThat(run("sample", "\"family\": \"grid:40x40\", \"colors\": 3, \"effort\": 0.001, \"seed\": 1")
                        .status())
                .isEqualTo(JobResult.Status.GAVE_UP);
    }

    @Test
    void aJobWithoutAFolderReadsNoFile() throws IOException {
        String path = Files.writeString(folder.resolve("secret.csv"), PUPILS)
                .toString()
                .replace('\\', '/');
        JobResult result = run("info", "\"roster\": {\"path\": \"" + path + "\"}");

        assertThat(result.diagnostics()).map(Diagnostic::code).containsExactly("not-embedded");
        assertThat(out.size()).isZero();
    }

    @Test
    void aJobThatNamesNothingToColorOrTwoThingsIsRefused() throws IOException {
        assertThat(run("count", "\"colors\": 2").diagnostics())
                .map(Diagnostic::code)
                .containsExactly("no-graph");
        assertThat(run("info", "\"family\": \"petersn\"").toString()).contains("did you mean petersen?");
        assertThat(run("check", "\"family\": \"petersen\"").diagnostics())
                .map(Diagnostic::code)
                .containsExactly("no-colorings");
        assertThat(run("info", "\"family\": \"petersen\", \"graph\": {\"path\": \"a\"}")
                        .diagnostics())
                .map(Diagnostic::code)
                .containsExactly("two-graphs");
    }

    @Test
    void eachGraphOfAFileGetsALine() throws IOException {
        JobResult result =
                run("chromatic", "\"graph\": {\"name\": \"all.g6\", \"text\": \"Bw\\nC~\\n\"}, \"each\": true");

        assertThat(result.status()).isEqualTo(JobResult.Status.DONE);
        assertThat(out.toString(UTF_8)).isEqualTo("3\n4\n");
    }

    @Test
    void theReleaseIsTheBuilds() throws IOException {
        assertThat(Path.of(System.getProperty("tincture.root"), "tincture-job/pom.xml"))
                .content()
                .contains("<version>" + Release.VERSION + "</version>\n  </parent>");
    }

    private JobResult run(String question, String keys) throws IOException {
        return Job.read(ByteSource.of("job.json", job(question, keys).getBytes(UTF_8)))
                .run(out);
    }

    private static String roster() {
        return "\"roster\": {\"name\": \"pupils.csv\", \"text\": \"" + PUPILS.replace("\n", "\\n") + "\"}";
    }

    private static String job(String question, String keys) {
        return "{\"tincture_job\": 1, \"question\": \"" + question + "\", " + keys + "}";
    }
}
