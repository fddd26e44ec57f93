package org.tincture.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.run.Host;

/** The flags that are no part of a job: where things are written, and how the work is done. A command declares those that it has. */
public final class HostOptions {
    private static final String GZIP = ".gz";

    private final Syntax syntax;
    private final Value<Boolean> quiet;
    private final Value<Path> jobFile;
    private final Value<Boolean> embeds;
    private Value<Path> output = Value.absent();
    private Value<Path> trace = Value.absent();
    private Value<Integer> threads = Value.absent();
    private Value<Boolean> rawNames = Value.absent();
    private Value<Boolean> statistics = Value.absent();

    /** Declares those that every command with a job has. */
    public HostOptions(Syntax syntax) {
        this.syntax = syntax;
        quiet = syntax.flag("-q --quiet", "Show no notes and no progress, only errors.");
        jobFile = syntax.file(
                "--save-job FILE", "Also write the question and its seed as a job, which tincture run repeats.");
        embeds = syntax.flag(
                "--embed-inputs", "With --save-job, put the inputs into that file in place of their paths.");
    }

    public void declareOutput() {
        declareOutput("Write here. The extension picks the format; add " + GZIP + " to compress."
                + " A run with no result leaves an existing file as it was.");
    }

    public void declareOutput(String description) {
        output = syntax.file("-o --output FILE", description);
    }

    public void declareThreads() {
        threads = syntax.option(
                "--threads T", Scalar.ORDINAL, "How many cores to use (default all). It never changes the result.");
    }

    public void declareRawNames() {
        rawNames = syntax.flag(
                "--raw-names",
                "In a text table, leave a name as it is even if a spreadsheet would run it as a formula.");
    }

    public void declareStatistics(String description) {
        statistics = syntax.flag("--stats", description);
    }

    public void declareTrace() {
        trace = syntax.file("--trace FILE", "With --method paper or symmetric, write a JSON line for each step.");
    }

    public boolean isQuiet() {
        return quiet.or(false);
    }

    public Optional<Path> output() {
        return output.given();
    }

    public Optional<Path> trace() {
        return trace.given();
    }

    public Optional<Path> jobFile() {
        return jobFile.given();
    }

    public Host.Saving saving() {
        if (embeds.isGiven() && !jobFile.isGiven()) {
            throw new IllegalArgumentException("--embed-inputs needs --save-job");
        }
        return !jobFile.isGiven() ? Host.Saving.NONE : embeds.or(false) ? Host.Saving.EMBEDDED : Host.Saving.PATHS;
    }

    public Optional<Integer> threads() {
        return threads.given();
    }

    public boolean keepsRawNames() {
        return rawNames.or(false);
    }

    public boolean showsStatistics() {
        return statistics.or(false);
    }

    /**
     * The command as it was typed, with the seed if that was fresh. It writes other files, so that an auditor who pastes
     * it does not replace the evidence.
     */
    public List<String> repeatingCommand(OptionalLong seed) {
        List<String> words = new ArrayList<>(syntax.arguments());
        for (Value<Path> file : List.of(output, jobFile, trace)) {
            if (file.isGiven() && !file.text().equals("-")) {
                String given = file.text();
                String other = given.replaceFirst("(?i)(\\.xlsx|\\.jsonl?)?(\\.gz)?$", "-repeated$0");
                words.replaceAll(word -> word.equals(given) || (word.startsWith("-") && word.endsWith(given))
                        ? word.substring(0, word.length() - given.length()) + other
                        : word);
            }
        }
        if (seed.isPresent() && words.stream().noneMatch(word -> word.equals("--seed") || word.startsWith("--seed="))) {
            words.addAll(1, List.of("--seed", Long.toString(seed.getAsLong())));
        }
        words.add(0, "tincture");
        return words;
    }
}
