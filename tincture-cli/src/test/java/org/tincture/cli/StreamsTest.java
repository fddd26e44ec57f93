package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when the standard streams misbehave. */
class StreamsTest {
    @ParameterizedTest
    @ValueSource(strings = {"sample petersen -k 4 -n 1e15 --seed 1", "export grid:99x99", "info petersen", "--help"})
    void aClosedPipeEndsTheRunInSilence(String command) throws IOException {
        try (OutputStream out = closedPipe()) {
            assertThat(Run.on(InputStream.nullInputStream(), out, "", command)).isEqualTo(new Run(0, "", ""));
        }
    }

    @Test
    void aClosedPipeDoesNotHideAFault() throws IOException {
        try (OutputStream out = closedPipe()) {
            InputStream coloring = new ByteArrayInputStream(new byte[] {'1', ' ', '1', '\n'});
            assertThat(Run.on(coloring, out, "", "check path:2 -").exit()).isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "graphml", "dot", "svg", "png"})
    void aFullDiskIsReported(String format) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        Run run = Run.on(InputStream.nullInputStream(), full, "", "sample grid:9x9 -k 6 --seed 1 --format", format);
        assertThat(run.failure(2)).isEqualTo("tincture: cannot write standard output: No space left on device\n");
    }

    @Test
    void theTimeoutCoversInputThatNeverComes() throws IOException {
        Pipe silent = Pipe.open();
        try (Pipe.SinkChannel neverWritten = silent.sink()) {
            InputStream in = Channels.newInputStream(silent.source());
            Run run = Run.on(in, new ByteArrayOutputStream(), "", "sample - -k 3 --seed 1 --timeout 0.1");
            assertThat(run.failure(3)).contains("timed out");
        }
    }

    @Test
    void controlCharactersInANameDoNotReachTheTerminal() {
        assertThat(Run.of("info", "a\033[2Jb").failure(2)).contains("a\\u001b[2Jb");
    }

    private static OutputStream closedPipe() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        return Channels.newOutputStream(pipe.sink());
    }
}
