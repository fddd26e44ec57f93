package org.tincture.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ConsoleTest {
    private static final String ERASE = "\r\033[K";

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void theBarShowsTheShareDoneAndTheTimeLeft() {
        Console.ProgressBar bar = new Console.ProgressBar("Sampling");
        assertThat(bar.render(Duration.ofSeconds(3725))).isEqualTo("Sampling 1:02:05");
        bar.progress(1, 5);
        assertThat(bar.render(Duration.ofSeconds(20)))
                .isEqualTo("Sampling [######------------------------] 20% 0:20, about 1:20 left");
    }

    @Test
    @Timeout(30)
    void onlyATerminalGetsABarAndMessagesGetALineOfTheirOwn() throws InterruptedException {
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        try (Session piped = session(pipe, "01");
                Session watched = session(screen, "2")) {
            piped.console().stage("Sampling").progress(1, 2);
            watched.console().stage("Sampling").progress(1, 2);
            awaitBars(3);
            watched.console().note("hello");
        }
        assertThat(screen.toString(UTF_8)).contains(ERASE + "tincture: hello\n").containsPattern("(\n|\r\033\\[K)\\z");
        assertThat(pipe.size()).isZero();
    }

    @Test
    @Timeout(30)
    void resultsOnTheTerminalEraseTheBar() throws IOException, InterruptedException {
        try (Session session = new Session(new Streams(InputStream.nullInputStream(), screen, screen, "12"))) {
            session.console().stage("Sampling").progress(1, 2);
            awaitBars(1);
            session.print("result\n");
        }
        assertThat(screen.toString(UTF_8)).endsWith(ERASE + "result\n");
    }

    @Test
    @Timeout(30)
    void aFormatThatWritesNothingKeepsTheBar() throws IOException, InterruptedException {
        try (Session session = new Session(new Streams(InputStream.nullInputStream(), screen, screen, "12"))) {
            session.print("");
            session.console().stage("Sampling").progress(1, 2);
            awaitBars(1);
        }
        assertThat(screen.toString(UTF_8)).contains("Sampling [");
    }

    @Test
    void errorsOfTheJvmAndOfTheProgramTakeOneLineEach() {
        try (Session session = session(screen, "")) {
            assertThat(FailureReport.report(new ExecutionException(new OutOfMemoryError()), session.console()))
                    .isEqualTo(ExitCode.REFUSED);
            assertThat(FailureReport.report(new IllegalStateException("oops"), session.console()))
                    .isEqualTo(ExitCode.REFUSED);
        }
        assertThat(screen.toString(UTF_8)).hasLineCount(2).contains("out of memory", "-Xmx", "internal error", "oops");
    }

    private void awaitBars(int count) throws InterruptedException {
        while (screen.toString(UTF_8).split("50%", -1).length <= count) {
            Thread.sleep(20);
        }
    }

    private static Session session(OutputStream err, String terminals) {
        return new Session(new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminals));
    }
}
