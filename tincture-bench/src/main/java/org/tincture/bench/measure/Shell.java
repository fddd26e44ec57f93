package org.tincture.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A command line that has run in the root of the checkout.
 *
 * @param output standard output and standard error together
 * @param seconds on the clock, the start of the JVM included
 */
public record Shell(String command, int exit, String output, double seconds) {
    public static Shell run(String command) {
        System.err.println("running " + command);
        try {
            long started = System.nanoTime();
            Process process = new ProcessBuilder("sh", "-c", command)
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Shell(command, process.waitFor(), output, (System.nanoTime() - started) / 1e9);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    public static Shell tincture(String arguments) {
        return run("./tincture " + arguments);
    }

    /** The median of some runs, which are numbered from 1. */
    public static double median(int runs, IntToDoubleFunction run) {
        return IntStream.rangeClosed(1, runs).mapToDouble(run).sorted().toArray()[runs / 2];
    }

    /** This run, if it succeeded. The time of a failure is no figure. */
    public Shell succeeded() {
        if (exit != 0) {
            throw new IllegalStateException(command + " ended with " + exit + ":\n" + output);
        }
        return this;
    }

    /** A number or text in the JSON that it printed. */
    public String field(String name) {
        Matcher value = Pattern.compile("\"" + name + "\":\"?([^\",}]*)").matcher(output);
        if (!value.find()) {
            throw new IllegalStateException(command + " printed no " + name + ":\n" + output);
        }
        return value.group(1);
    }
}
