package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tincture.cli.process.Session;
import org.tincture.cli.process.Streams;

/** What a command did when it ran in this JVM. A command is words between spaces, then whole arguments. */
record Run(int exit, String out, String err) {
    static Run of(String command, Object... more) {
        return fed("", command, more);
    }

    static Run fed(String input, String command, Object... more) {
        return on(new ByteArrayInputStream(input.getBytes(UTF_8)), new ByteArrayOutputStream(), "", command, more);
    }

    static Run on(InputStream in, OutputStream out, String terminals, String command, Object... more) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.concat(
                        Stream.of(command.split(" ")).filter(word -> !word.isEmpty()),
                        Stream.of(more).map(Object::toString))
                .toArray(String[]::new);
        int exit = Main.run(new Session(new Streams(in, out, err, terminals)), args)
                .number();
        String written = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
        return new Run(exit, written, err.toString(UTF_8));
    }

    static Path example(String name) {
        return Path.of(System.getProperty("tincture.root"), "examples", name);
    }

    /** The output of a run that must have succeeded. */
    String result() {
        assertThat(exit).as(err).isZero();
        return out;
    }

    List<String> lines() {
        return result().lines().toList();
    }

    /** The message of a run that must have ended with this code and no results. */
    String failure(int expectedExit) {
        assertThat(exit).as(err).isEqualTo(expectedExit);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("tincture: ").doesNotContain("Exception", "\tat ", "internal error");
        return err;
    }
}
