package org.tincture.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: the launcher's JVM options, signals, pipes and the locale. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private Workspace here;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        here = Workspace.in(folder);
    }

    @Test
    void theNoticeNamesEveryBundledJar() throws IOException {
        String notice = Files.readString(Workspace.home().resolve("NOTICE"));
        assertThat(Workspace.home().resolve("LICENSE")).content().contains("Apache License");
        assertThat(Workspace.home().resolve("lib").toFile().list())
                .filteredOn(jar -> !jar.startsWith("tincture-"))
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(notice).contains(jar.replaceFirst("-\\d[^-]*\\.jar$", "-*.jar")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS=-Xmx64m", "JAVA_OPTS=-XX:+UseG1GC", "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC"})
    void standardOutputHoldsOnlyResultsWhateverTheJvmOptions(String setting) {
        assertThat(here.succeed("env \"$1\" ./tincture sample path:1 -k 1 --format lines 2>/dev/null", setting))
                .isEqualTo("1\n");
    }

    @Test
    void theLauncherFindsItsJarsThroughLinks() throws IOException {
        String script = "mkdir a; ln -s \"$1/bin/tincture\" a/far; ln -s far a/near; a/near --version; rm -r a";
        assertThat(here.succeed(script, Workspace.home())).matches("tincture \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void theCommandsOfItsReadmeColorAMap() throws IOException {
        String script =
                "ln -s \"$1/bin\" bin; grep '^bin/tincture' \"$1/README.md\" | sh -e; head -c 4 island.png | tail -c 3; rm bin";
        assertThat(here.succeed(script, Workspace.home())).contains("3480").endsWith("PNG");
    }

    @Test
    @Tag("slow")
    void aDamagedClassArchiveIsMadeAgain() throws IOException {
        String script = """
                archive=$(ls "$1"/cache/*.jsa)
                head -c 5000 "$archive" > cut; touch -r "$archive" cut; mv -f cut "$archive"
                ./tincture -V > /dev/null
                JAVA_OPTS=-Xshare:on ./tincture count path:2 -k 2 --json
                test "$(wc -c < "$archive")" -gt 5000
                """;
        assertThat(here.succeed(script, Workspace.home())).contains("\"count\":\"2\"");
    }

    @Test
    void runningOutOfMemoryTakesOneLine() {
        Workspace.Outcome outcome =
                here.run("JAVA_OPTS=-Xmx32m ./tincture sample grid:1000x1000 -k 5 --seed 1 -o a.png");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.output()).hasLineCount(1).contains("-Xmx");
        assertThat(here.succeed("ls -A")).isEqualTo("examples\ntincture\n");
    }

    @Test
    void aSignalLeavesTheOldFileAndNoOther() {
        String left = here.succeed("""
                echo old > a.csv
                ./tincture sample grid:99x99 -k 5 -n 1e12 --seed 1 --timeout 60 -o a.csv &
                until [ -s .tincture-*.part ] || ! kill -0 $!; do sleep 0.05; done
                kill $!
                wait $! || echo $?
                cat a.csv; ls -A
                """);
        assertThat(left).isEqualTo("143\nold\na.csv\nexamples\ntincture\n");
    }

    @Test
    @Tag("slow")
    void headEndsAnEndlessRunQuietly() {
        assertThat(here.succeed("./tincture sample petersen -k 4 -n 1e15 --seed 1 | head -n 1"))
                .isEqualTo("sample,vertex,color\n");
    }

    @Test
    @Tag("slow")
    void pipesAndOpenDescriptorsAreWrittenInPlace() {
        String seen = here.succeed("""
                mkfifo pipe
                ./tincture sample path:1 -k 1 -q --format lines -o pipe & cat pipe; wait $!
                echo kept > log
                ./tincture sample path:1 -k 1 -q --format lines -o /dev/fd/3 3>> log
                test -p pipe; cat log
                """);
        assertThat(seen).isEqualTo("1\nkept\n1\n");
    }

    @Test
    void namesSurviveAnAsciiLocale() {
        String seen = here.succeed("""
                export LC_ALL=C
                name=$(printf 'Z\\303\\274rich')
                echo "$name Bern" > "$name.txt"
                ./tincture sample "$name.txt" --color-names "$name,b" -q
                """);
        assertThat(seen).contains("1,Zürich,", ",Zürich\n");
    }

    @Test
    void bashCompletesCommandsOptionsAndValues() {
        String offered = here.succeed("""
                set +e
                source <(./tincture completion)
                offer() {
                  COMP_WORDS=(tincture "$@") COMP_CWORD=$# COMP_LINE="tincture $*"
                  _complete_tincture 2>/dev/null
                  echo ${COMPREPLY[*]}
                }
                offer sa; offer sample petersen --see; offer sample petersen --method e
                offer sample petersen --format js; offer info - --input-format gex; offer count examples/tow
                """);
        assertThat(offered).isEqualTo("sample\n--seed\nelimination\njsonl json\ngexf\nexamples/towers.csv\n");
    }
}
