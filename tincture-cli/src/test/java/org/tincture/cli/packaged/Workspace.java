package org.tincture.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A scratch folder in which {@code ./tincture} is the unpacked archive, beside a copy of {@code examples/}. */
record Workspace(Path folder) {
    static final Path ROOT =
            Path.of(System.getProperty("tincture.root")).toAbsolutePath().normalize();

    private static final long PATIENCE_SECONDS = 120;
    private static Path home;

    /** How a script ended, and all that it printed. */
    record Outcome(int exit, String output) {}

    static Workspace in(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("tincture"), "#!/bin/sh\nexec '" + home() + "/bin/tincture' \"$@\"\n");
        Workspace workspace = new Workspace(folder);
        workspace.succeed("chmod +x tincture; cp -R \"$1\" .", home().resolve("examples"));
        return workspace;
    }

    /** The archive, unpacked once into a folder with a space in its name. */
    static synchronized Path home() throws IOException {
        if (home == null) {
            Path archive = Path.of(System.getProperty("tincture.archive"));
            Path unpacked = archive.resolveSibling("unpacked archive");
            new Workspace(archive.getParent())
                    .succeed(
                            "rm -rf \"$2\"; mkdir \"$2\"; tar -xzf \"$1\" -C \"$2\" --strip-components 1; \"$2/bin/tincture\" -V",
                            archive,
                            unpacked);
            home = unpacked;
        }
        return home;
    }

    /** Runs a script that must succeed, and returns what it printed. */
    String succeed(String script, Object... arguments) {
        Outcome outcome = run(script, arguments);
        assertThat(outcome.exit())
                .as("the exit code of%n%s%nwhich printed%n%s", script, outcome.output())
                .isZero();
        return outcome.output();
    }

    /** Runs a script with bash, which stops at the first command that fails. */
    Outcome run(String script, Object... arguments) {
        ProcessBuilder bash = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script, "bash");
        for (Object argument : arguments) {
            bash.command().add(argument.toString());
        }
        bash.environment().keySet().removeIf(name -> name.contains("JAVA_"));
        bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
        bash.environment().merge("PATH", folder.toString(), (path, first) -> first + File.pathSeparator + path);
        try {
            Path log = Files.createTempFile("tincture", ".log");
            Process process = bash.directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
            Outcome outcome = new Outcome(process.exitValue(), Files.readString(log));
            Files.delete(log);
            return outcome;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new AssertionError(interrupted);
        }
    }
}
