package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.Rule;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.description.Release;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class JobCommandTest {
    @TempDir
    Path folder;

    private Path roster;
    private Path job;

    @BeforeEach
    void copyTheRoster() throws IOException {
        roster = Files.copy(
                Run.example("class.csv"),
                Files.createDirectories(folder.resolve("here/data")).resolve("class.csv"));
        job = Files.createDirectories(folder.resolve("here/jobs")).resolve("job.json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample --size 4 --spread gender --together buddy -n 3 --format classes",
                "sample --color-names a,b,c,d --blocks day=a,b/c,d --balance@day --quota gender=boy:..4 --where level!=low",
                "count -k min --size ..4 --json",
                "probabilities -k 2 --balance --pairs --of Acorn --method estimate --error 0.2",
                "chromatic --apart level",
                "list -k 2 --together level -n 5 --format lines",
                "info --size 4 --apart gender"
            })
    void aSavedJobGivesTheSameAfterItsFolderHasMoved(String command) throws IOException {
        String first = Run.of(command + " --roster", roster, "--save-job", job).result();
        assertThat(job).content().contains("\"../data/class.csv\"").doesNotContain(folder.toString());
        Files.move(folder.resolve("here"), folder.resolve("there"));

        Run again = Run.of("run -q", folder.resolve("there/jobs/job.json"));
        assertThat(again.result()).isEqualTo(first).isNotEmpty();
        assertThat(again.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "polynomial - --notation latex",
                "export - --format dimacs",
                "count - -k 3 --each",
                "sample - -k 3"
            })
    void whatCameThroughAPipeIsEmbedded(String command) {
        String first = Run.fed("Bw\nBg\n", command + " --save-job", job).result();
        assertThat(Run.of("run", job).result()).isEqualTo(first).isNotEmpty();
    }

    @Test
    void aCheckAndTheFaultsThatItFoundAreRepeated() {
        Run first = Run.fed("1 1 1\n", "check path:3 - --save-job", job);
        assertThat(Run.of("run", job)).isEqualTo(first);
        assertThat(first.exit()).isEqualTo(1);
        assertThat(first.out()).hasLineCount(3);
    }

    @Test
    void thePartsOfACountAreJobsAndSoIsTheirMerger() {
        Path part = folder.resolve("1.count");
        Run.of("count petersen -k 3 --seed 1 --part 1/1 -o", part, "--save-job", job)
                .result();
        Run.of("run", job, "-o", folder.resolve("again.count")).result();
        assertThat(folder.resolve("again.count")).hasSameBinaryContentAs(part);

        String merged = Run.of("count --merge", part, "--save-job", job).result();
        assertThat(Run.of("run", job).result()).isEqualTo(merged).contains("120");
    }

    @Test
    void anEmbeddedJobNeedsNothingElse() throws IOException {
        Path book = folder.resolve("book.xlsx");
        Run.of("sample -k 2 --roster", roster, "-o", book).result();
        String first = Run.of("sample --size 4 --embed-inputs --roster", book, "--save-job", job)
                .result();
        Files.delete(book);

        assertThat(job).content().contains("\"name\": \"book.xlsx\"", "base64");
        assertThat(Run.fed(Files.readString(job), "run -").result()).isEqualTo(first);
    }

    @Test
    void aChangedInputAndAnotherReleaseAreWarnedOfEvenWhenQuiet() throws IOException {
        Run.of("count -k 2 --roster", roster, "--save-job", job).result();
        Files.writeString(roster, "name\nAda\n");
        Files.writeString(job, Files.readString(job).replace(Release.VERSION, "0.0.9"));

        Run run = Run.of("run -q", job);
        assertThat(run.result()).startsWith("Colorings          2 ");
        assertThat(run.err()).contains("saved by release 0.0.9", "../data/class.csv: warning: it has changed");
    }

    @Test
    void whoeverRunsAJobSaysWhereAndHowTheResultGoes() throws IOException {
        String draw = "sample --size 4 --seed 1 --roster " + roster;
        String first = Run.of(draw + " --format roster --color-column Group --save-job", job)
                .result();

        Run.of("run", job, "-o", folder.resolve("a.csv")).result();
        Run.of("run", job, "-o", folder.resolve("a.jsonl")).result();
        assertThat(folder.resolve("a.csv")).hasContent(first);
        assertThat(folder.resolve("a.jsonl"))
                .hasContent(Run.of(draw + " --format jsonl").result());
        assertThat(Run.of("run --format lines --first 3 -n 2", job).result())
                .isEqualTo(Run.of(draw + " --format lines --first 3 -n 2").result());
        assertThat(Run.of("run --notation latex", job).failure(2)).contains("--notation does not go with sample");
        assertThat(Run.of("run --format rooster", job).failure(2)).contains("did you mean roster?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample -k 2 --color-column Group",
                "probabilities -k 2 --title Odds --group-by level",
                "chromatic --color-column Day"
            })
    void aJobThatMadeAPictureRunsWithoutOne(String command) {
        Run.of(command + " --roster", roster, "-o", folder.resolve("a.svg"), "--save-job", job)
                .result();

        assertThat(Run.of("run", job).result()).isNotEmpty().doesNotContain("<svg");
        Run.of("run", job, "--format", "tsv", "-o", folder.resolve("b.svg")).result();
        Run.of("run", job, "-o", folder.resolve("b.svg")).result();
        assertThat(folder.resolve("b.svg")).hasSameBinaryContentAs(folder.resolve("a.svg"));
    }

    @Test
    void noFileOfTheRunIsWrittenOverByAnother() throws IOException {
        String draw = "sample -k 2 --roster " + roster;
        assertThat(Run.of(draw + " --save-job", roster).failure(2)).contains("is an input too", "--save-job");
        assertThat(Run.of(draw + " --save-job", job, "-o", job).failure(2)).contains("name one file");
        assertThat(Run.of(draw + " --apart nothing --quota x --save-job", job).exit())
                .isEqualTo(2);
        assertThat(job.getParent()).isEmptyDirectory();

        Run.of(draw + " --save-job", job).result();
        assertThat(Run.of("run", job, "-o", job).failure(2)).contains("is an input too");
        assertThat(Run.of("run", job, "-o", roster).failure(2)).contains("is an input too");
        assertThat(roster).hasSameTextualContentAs(Run.example("class.csv"));
    }

    @Test
    void aJobCannotNameADeviceOrStandardInput() throws IOException {
        String asking = "{\"tincture_job\": 1, \"question\": \"info\", \"graph\": {\"path\": \"%s\"}}";
        assertThat(Run.fed(asking.replace("%s", "/dev/null"), "run -").failure(2))
                .contains("only ordinary files");
        assertThat(Run.fed("a b\n", "run", Files.writeString(job, asking.replace("%s", "-")))
                        .failure(2))
                .contains("no such file");
    }

    @Test
    void theJobInAWorkbookRepeatsItsDraw() throws IOException {
        Path book = folder.resolve("book.xlsx");
        Run.fed(Files.readString(roster), "sample --roster - --size 4 --spread gender -o", book, "--save-job", job)
                .result();
        StringBuilder sheets = new StringBuilder();
        try (ZipFile zip = new ZipFile(book.toFile())) {
            for (var entry : Collections.list(zip.entries())) {
                sheets.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8).replace("&quot;", "\""));
            }
        }
        assertThat(sheets.toString().replaceAll("&#(10|xA);|_x000A_", "\n"))
                .contains(Files.readString(job).strip());
    }

    @Test
    void aTraceChangesNoSample() throws IOException {
        String draw = "sample petersen -k 5 --method symmetric --seed 1 -n 2 --stats";
        Run traced = Run.of(draw + " --trace", job);

        assertThat(traced.result()).isEqualTo(Run.of(draw).result());
        assertThat(traced.err()).containsPattern("\"random_bits\":[1-9]");
        assertThat(Files.readAllLines(job)).hasSizeGreaterThanOrEqualTo(20);
        assertThat(Run.of("sample petersen -k 5 -q --trace", folder.resolve("t"))
                        .failure(2))
                .contains("--method");
        assertThat(folder.resolve("t")).doesNotExist();
    }

    /** Diagnostics name a flag by its key, so the two must agree. */
    @Test
    void everyKeyAndEveryRuleIsAFlagOfItsCommand() {
        Map<String, CommandLine> commands = new Commands().parser().getSubcommands();
        for (Question question : Question.values()) {
            Map<String, OptionSpec> flags =
                    commands.get(question.id()).getCommandSpec().optionsMap();
            Stream<String> rules = Stream.of(Rule.Kind.values())
                    .filter(kind -> question.keys().contains(Keys.RULES))
                    .flatMap(kind -> Stream.of(kind.id(), kind.canBeWish() ? "prefer_" + kind.id() : kind.id()));
            assertThat(flags.keySet())
                    .containsAll(Stream.concat(question.keys().stream().map(Key::id), rules)
                            .filter(id -> !Set.of("graph", "family", "colorings", "rules")
                                    .contains(id))
                            .map(id -> "--" + id.replace('_', '-'))
                            .toList());
        }
    }
}
