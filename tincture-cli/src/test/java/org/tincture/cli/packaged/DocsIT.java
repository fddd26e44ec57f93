package org.tincture.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the fenced blocks of README.md and docs/*.md, each page in order in a {@link Workspace} of its own.
 *
 * <ul>
 *   <li>{@code sh} must succeed. Lines that start with {@code mvn} or {@code git clone} are left out.
 *   <li>{@code console} has lines {@code $ command}, each followed by what it prints, where {@code ...} is any text. A
 *       command may fail only if {@code $ echo $?} comes next.
 *   <li>{@code java} is imports and statements, or a class with a main method. It must compile and run.
 *   <li>{@code python} that imports networkx must succeed, where networkx is installed.
 *   <li>{@code r} must succeed, where R is installed.
 *   <li>{@code <!-- not run: REASON -->} above a block exempts it.
 * </ul>
 *
 * <p>Every question in them is also saved as a job, which must give the same result from another folder.
 */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> everyPageDoesWhatItShows() throws IOException {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Workspace.ROOT.resolve("docs"))) {
            Stream<Path> manual =
                    files.filter(file -> file.toString().endsWith(".md")).sorted();
            for (Path page : Stream.concat(Stream.of(Workspace.ROOT.resolve("README.md")), manual)
                    .toList()) {
                String name = Workspace.ROOT.relativize(page).toString();
                Future<?> outcome = cores.submit(() -> {
                    runPage(name, Files.readAllLines(page));
                    return null;
                });
                tests.add(dynamicTest(name, outcome::get));
            }
        }
        cores.shutdown();
        return tests;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```sh\nfalse\ntrue\n```",
                "```console\n$ echo one\ntwo\n```",
                "```console\n$ false\n```",
                "```console\n$ true\n$ echo $?\n1\n```",
                "```java\nGraphs.noSuchFamily();\n```",
                "```java\nGraphs.cycle(1);\n```"
            })
    void aWrongPageIsCaught(String page) {
        assertThatThrownBy(() -> runPage("wrong.md", page.lines().toList()))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("wrong.md:1: ");
    }

    @Test
    void aJobThatGivesAnotherResultIsCaught() throws IOException {
        Workspace workspace = Workspace.in(scratch);
        SavedJobs jobs = SavedJobs.startIn(workspace);
        workspace.succeed("tincture sample petersen -k 5; tincture sample petersen -k 5 -o a.svg");
        assertThat(jobs.repeatAll()).isEqualTo(2);

        workspace.succeed("echo a b >g; tincture export g; echo a c >g");
        assertThatThrownBy(jobs::repeatAll).isInstanceOf(AssertionError.class).hasMessageContaining("export g");
    }

    private void runPage(String name, List<String> page) throws IOException {
        BlockRunner runner = new BlockRunner(Workspace.in(scratch.resolve(name)));
        SavedJobs jobs = SavedJobs.startIn(runner.workspace());
        for (CodeBlock block : CodeBlock.runnableIn(page)) {
            try {
                runner.run(block);
                jobs.repeatAll();
            } catch (AssertionError failure) {
                throw new AssertionError(name + ":" + block.line() + ": " + failure.getMessage(), failure);
            }
        }
    }
}
