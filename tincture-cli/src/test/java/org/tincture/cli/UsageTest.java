package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"sample", "count", "polynomial", "info", "check", "export", "completion"})
    void eachCommandIsListedAndHasAnExample(String command) {
        String help = Run.of(command + " --help").result();
        assertThat(help.substring(help.indexOf("\nExample"))).contains("tincture " + command);
        assertThat(Run.of("help " + command).result()).isEqualTo(help);
        assertThat(Run.of("--help").result()).contains("\n  " + command + " ");
    }

    @Test
    void noArgumentsIsBadUsageThatShowsTheCommands() {
        Run run = Run.of("");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isEqualTo(Run.of("--help").result());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            smaple petersen -k 3                     | unknown command 'smaple'; did you mean sample?
            poly petersen                            | did you mean polynomial?
            sample petersen -k 3 --sead 1            | unknown option --sead; did you mean --seed?
            sample petersen --colours=3              | unknown option --colours; did you mean --colors?
            sample petersen -k 3 --formt lines       | did you mean --format?
            sample petersen -k 3 --format jsonll       | did you mean jsonl?
            sample petersen -k 3 --method fast       | is not one of auto, contraction, paper, elimination
            -k 3 sample petersen                     | a command must come before -k
            count petersen -k 3 --seed 1 --seed 2  | --seed is given twice
            sample petersen -k 3 -o out/             | 'out/' is not the name of a file
            sample petersen 3                        | unexpected argument '3'
            sample petersen                          | Give -k
            sample -k 3                              | GRAPH
            check petersen                           | FILE
            sample petersen -k 0                     | at least 1, not 0
            sample petersen -k three                 | 'three' is not a number
            sample petersen -k 2.5                   | 2.5 is not a whole number
            sample petersen -k 1e99                  | more than the limit of 2,000,000,000
            sample petersen -k 3 -n 0                | at least 1
            sample petersen -k 3 --first 0           | at least 1
            sample petersen -k 3 --threads 0         | at least 1
            sample petersen -k 3 --timeout 0         | more than 0
            sample petersen -k 3 --distance 3        | limit of 2
            sample petersen -k 3 -n 9e18 --first 9e18| last sample
            sample petersen --color-names a,b,a      | has a twice
            sample petersen --color-names a,,b       | an empty name
            sample petersen --color-names a,b -k 3   | -k is 3, but --color-names has 2
            count petersen -k 3 --error 0            | more than 0
            count petersen -k 3 --confidence 95      | between 0 and 1
            check - -                                | only one input
            sample - -k 3 --lists -                  | only one input
            info - --columns a                       | two columns
            info - --delimiter ab                    | not one character
            info - --encoding klingon                | not a known encoding
            """)
    void badUsageIsExplained(String command, String explanation) {
        assertThat(Run.of(command).failure(2)).contains(explanation);
    }

    @Test
    void aWildGuessIsNotOffered() {
        assertThat(Run.of("sample petersen --zzzzzz").failure(2)).doesNotContain("did you mean");
    }

    @Test
    void numbersMayHaveExponentsAndUnderscores() {
        assertThat(Run.of("sample path:2 -k 1_000 -n 1e2 --format lines").lines())
                .hasSize(100);
    }

    @Test
    void theManualNamesEveryOption() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (var pages = Files.newDirectoryStream(Path.of(System.getProperty("tincture.root"), "docs"), "*.md")) {
            for (Path page : pages) {
                manual.append(Files.readString(page));
            }
        }
        for (CommandLine command : new Commands().parser().getSubcommands().values()) {
            for (OptionSpec option : command.getCommandSpec().options()) {
                String name = option.longestName();
                assertThat(option.hidden() || manual.indexOf(name + " ") >= 0 || manual.indexOf(name + "`") >= 0)
                        .as("a page names " + name)
                        .isTrue();
            }
        }
    }
}
