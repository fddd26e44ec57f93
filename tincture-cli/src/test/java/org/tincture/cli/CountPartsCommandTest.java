package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CountPartsCommandTest {
    private static final String COUNT = "count torus:20x20 --edges -k 9 --error 0.2 --method estimate --seed 5";

    @TempDir
    Path folder;

    @Test
    void mergedPartsPrintWhatOneRunPrints() {
        Path first = folder.resolve("1.count");
        Path second = folder.resolve("2.count");
        assertThat(Run.of(COUNT + " --part 1/2 -o", first)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("count --merge", first).failure(2)).contains("missing: 2");
        Run.of(COUNT + " --part 2/2 -o", second).result();
        assertThat(Run.of("count --merge", second, first).result())
                .contains("Per edge")
                .isEqualTo(Run.of(COUNT).result());
        assertThat(Run.of("count --merge", first, second, first).failure(2)).contains("repeats part 1/2");
    }

    @Test
    void aCountThatDoesNotSplitSaysSo() {
        assertThat(Run.of("count petersen -k 3 --seed 1 --part 1/2 -o", folder.resolve("p"))
                        .err())
                .contains("does not split");
    }

    @Test
    void refusesOptionsThatDoNotGoTogether() {
        Path file = folder.resolve("p");
        assertThat(Run.of("count petersen -k 3 --part 1/2 -o", file).failure(2)).contains("--seed");
        assertThat(Run.of("count petersen -k 3 --seed 1 --part 1/2").failure(2)).contains("needs -o");
        assertThat(Run.of("count petersen -k 3 --seed 1 --part 0/2 -o", file).failure(2))
                .contains("--part");
        assertThat(Run.of("count petersen -k 3 -o", file).failure(2)).contains("-o is for --part");
        assertThat(Run.of("count petersen cycle:4 -k 3").failure(2)).contains("cycle:4");
        assertThat(Run.of("count -k 3 --merge", file).failure(2)).contains("leave them out");
        assertThat(Run.of("count --merge", Run.example("exams.csv")).failure(2)).contains("not a part");
        assertThat(file).doesNotExist();
    }
}
