package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalanceCommandTest {
    private static final Path DICKINSON =
            Path.of(System.getProperty("tincture.shared", "absent"), "rules", "dickinson.csv");
    private static final Path CLINICS = Run.example("clinics.csv");
    private static final String DESIGN = " -k 2 --balance --similar setting,patients --roster";
    private static final String LIMIT = "0.121635";

    /** The first limit is a quarter of the 7.638 in the vignette of cvcrand. */
    @ParameterizedTest
    @CsvSource({
        "--metric l2 --keep 10%, 1288, 1.9096",
        "--metric l2 --max-imbalance 2, 1418, 2",
        "--max-imbalance 2.5, 1132, 2.5"
    })
    void countsTheAllocationsOfAPublishedTrial(String flags, int count, String limit) {
        assumeTrue(Files.exists(DICKINSON));
        String design = " -k 2 --size 8 --similar inciis,uptodate,hispanic,location,incomecat " + flags + " --roster";

        assertThat(Run.of("count --json" + design, DICKINSON).result())
                .contains("\"count\":\"" + count + "\"", "\"max_imbalance\":" + limit);
        assertThat(Run.of("list --format lines" + design, DICKINSON).lines()).hasSize(count);
    }

    @Test
    void theLimitIsToldAndRecorded(@TempDir Path folder) throws IOException {
        Path job = folder.resolve("job.json");
        Path book = folder.resolve("draw.xlsx");
        Run first = Run.of("sample -n 5 --stats --keep 0.1" + DESIGN, CLINICS, "--save-job", job);
        Run.of("sample" + DESIGN, CLINICS, "-o", book).result();

        assertThat(first.err())
                .contains("--max-imbalance " + LIMIT + ", which keeps 100 of all 924", "\"max_imbalance\":" + LIMIT);
        assertThat(Files.readString(job))
                .contains("\"max_imbalance\": " + LIMIT)
                .doesNotContain("\"keep\"");
        assertThat(Run.of("run", job).result()).isEqualTo(first.result());
        try (ZipFile zip = new ZipFile(book.toFile())) {
            StringBuilder text = new StringBuilder();
            for (var entry : zip.stream().toList()) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
            assertThat(text).contains(">max imbalance<", ">" + LIMIT + "<", ">mean patients<");
        }
    }

    @Test
    void checkGivesTheImbalanceOfEachColoring() {
        Run run = Run.fed("2 1 1 1 1 2 2 2 1 1 2 2\n1 1 1 1 1 1 2 2 2 2 2 2\n", "check - --json" + DESIGN, CLINICS);

        assertThat(run.exit()).as(run.err()).isOne();
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"valid\":true,\"imbalance\":0.121634,"),
                        line -> assertThat(line).contains("\"valid\":false,\"imbalance\":", "allows at most " + LIMIT));
    }

    @Test
    @Tag("slow")
    void theQuantileIsExactWhereTightRulesLeaveFewColorings() {
        Run run = Run.of("count --size 4 --friend friends --similar grade,gender --roster", Run.example("friends.csv"));

        // A tenth of the 221 ways to group the class, rounded up, with the 120 ways to name the groups.
        assertThat(run.err()).contains("keeps 2,760 of all 26,520 colorings");
        assertThat(run.result()).contains("2760 (exact)");
    }

    @Test
    void repeatedFlagsMakeOneScore() {
        assertThat(Run.of("count --json -k 2 --balance --similar setting --similar patients --roster", CLINICS)
                        .result())
                .isEqualTo(Run.of("count --json" + DESIGN, CLINICS).result());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count -k 2 --balance --keep 5%                            | --keep needs --similar
            count -k 2 --similar patients --keep 5% --max-imbalance 1 | give only one
            count -k 2 --similar patients --keep 10                   | such as 10%
            count -k 2 --similar patients --keep 0%                   | above 0%
            count -k 2 --similar patients --keep 1e999999999%         | digits
            count -k 2 --similar patients --max-imbalance -1          | at least 0
            count -k 2 --similar patient                              | patients
            chromatic --similar patients                              | --similar patients is not one
            sample -k 2 --similar patients --method search            | cannot keep --similar patients
            """)
    void refusesWhatItCannotDo(String command, String words) {
        assertThat(Run.of(command + " --roster", CLINICS).failure(2)).contains(words);
    }
}
