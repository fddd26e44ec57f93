package org.tincture.job.internal.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.tincture.Diagnostic;
import org.tincture.Rule;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Release;
import org.tincture.job.internal.description.WrittenRules;
import org.tincture.job.internal.file.JobFile;
import org.tincture.job.internal.platform.JdkPlatform;

/**
 * What it takes to repeat a run: the job with its seed, its rules as data, the release and a checksum of each input. It
 * goes to the host as soon as all of that is known, so that a run which is stopped later still has its job.
 */
public final class RunRecord {
    /** Past this, a workbook's record has only the checksums of embedded inputs. */
    private static final int LONGEST_JOB = 1 << 20;

    private final Description asked;
    private final Host host;
    private final Map<Input, Input> inputsRead = new LinkedHashMap<>();
    private final Map<String, String> checksums = new LinkedHashMap<>();
    private Description known;

    private boolean isKept;
    private boolean hasGraph;
    private boolean hasToldSeed;
    private boolean isSaved;

    RunRecord(Description asked, Host host) {
        this.asked = asked;
        this.host = host;
        known = asked.withRelease(Release.VERSION);
        isKept = host.saving() != Host.Saving.NONE;
    }

    /** Keeps the checksums from now on, even if the job is not saved. */
    public synchronized void keep() {
        isKept = true;
    }

    /** The job's seed, or else a fresh one. Ask before the graph is read, so that the saved job has it. */
    public synchronized long seed() {
        if (!known.has(Keys.SEED)) {
            known = known.with(Keys.SEED, JdkPlatform.freshSeed());
        }
        return known.get(Keys.SEED);
    }

    /** Says, once, how to repeat a run whose seed was fresh. */
    public synchronized void tellSeed() {
        if (!asked.has(Keys.SEED) && !hasToldSeed) {
            hasToldSeed = true;
            host.show(Diagnostic.note("fresh-seed", "to repeat this run, add ", Keys.SEED.give(seed())));
        }
    }

    /** Takes the rules as they were read for a graph; none if the job is about no graph. */
    public synchronized void setRules(List<Rule> rules) throws IOException {
        if (!hasGraph && known.hasRules()) {
            known = known.withWrittenRules(WrittenRules.NONE).with(Keys.RULES, rules);
        }
        hasGraph = true;
        saveIfComplete();
    }

    /** Takes the limit that a share came to in its place, so that the job does not rest on a pilot. */
    public synchronized void setMaxImbalance(BigDecimal limit) throws IOException {
        known = known.without(Keys.KEEP).with(Keys.MAX_IMBALANCE, limit);
        saveIfComplete();
    }

    private boolean awaitsMaxImbalance() {
        return !known.has(Keys.MAX_IMBALANCE)
                && !known.has(Keys.EACH)
                && known.all(Keys.RULES).stream().anyMatch(rule -> rule.kind() == Rule.Kind.SIMILAR);
    }

    <T> T read(Input input, Fingerprint.Reading<T> reading) throws IOException {
        ByteSource source = sourceOf(input);
        if (!needsChecksum(input)) {
            return reading.read(source);
        }
        Fingerprint fingerprint = new Fingerprint(input, host);
        T result = fingerprint.read(source, reading);
        synchronized (this) {
            inputsRead.put(input, fingerprint.input());
            fingerprint.checksums().forEach((name, sum) -> checksums.put("SHA-256 of " + name, sum));
            saveIfComplete();
        }
        return result;
    }

    private synchronized boolean needsChecksum(Input input) {
        return (isKept || !input.content().sha256().isEmpty()) && !inputsRead.containsKey(input);
    }

    private ByteSource sourceOf(Input input) throws IOException {
        byte[] bytes = input.content().bytes();
        if (bytes == null) {
            return host.source(input.name());
        }
        List<ByteSource> companions = new ArrayList<>();
        String stem = input.name().substring(0, input.name().lastIndexOf('.') + 1);
        input.companions()
                .forEach((extension, own) ->
                        companions.add(ByteSource.of(stem + extension, Objects.requireNonNull(own.bytes()))));
        return ByteSource.of(input.name(), bytes).withCompanions(companions);
    }

    private void saveIfComplete() throws IOException {
        if (host.saving() != Host.Saving.NONE
                && !isSaved
                && hasGraph
                && !awaitsMaxImbalance()
                && inputsRead.keySet().containsAll(known.inputs())) {
            isSaved = true;
            host.save(job());
        }
    }

    private Description job() {
        return known.withInputs(input -> inputsRead.getOrDefault(input, input));
    }

    /** The rows of a workbook's sheet Record, once all inputs are read. The seed is the one that was used, if any was. */
    public synchronized Map<String, String> rows(OptionalLong seed) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("release", Release.NAME);

        if (seed.isPresent()) {
            rows.put("seed", Long.toString(seed.getAsLong()));
        }
        known.find(Keys.MAX_IMBALANCE).ifPresent(limit -> rows.put("max imbalance", limit.toPlainString()));
        List<String> words = host.command(seed);
        if (!words.isEmpty()) {
            rows.put("command", words.stream().map(RunRecord::quoted).collect(Collectors.joining(" ")));
        }
        rows.putAll(checksums);
        String whole = JobFile.text(job());
        rows.put(
                "job",
                (whole.length() <= LONGEST_JOB ? whole : JobFile.text(job().withInputs(Input::withoutBytes))).strip());
        return rows;
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
