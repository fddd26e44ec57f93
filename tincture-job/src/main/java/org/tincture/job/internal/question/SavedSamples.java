package org.tincture.job.internal.question;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.tincture.Diagnostic;
import org.tincture.ProbabilityTable;
import org.tincture.ProbabilityTally;
import org.tincture.RefusedException;
import org.tincture.io.ByteSource;
import org.tincture.io.ColoringEntry;
import org.tincture.io.ColoringReader;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Refusals;
import org.tincture.job.internal.run.Run;

/** Tallies the samples in files, of which none may count twice. */
final class SavedSamples {
    private final ProbabilityTally tally;
    private final Run run;
    private final Map<Long, String> byFingerprint = new LinkedHashMap<>();
    private long fingerprint;

    private SavedSamples(ProbabilityTally tally, Run run) {
        this.tally = tally;
        this.run = run;
    }

    static ProbabilityTable tally(ProbabilityTally tally, ColoringReader reader, Run run) throws IOException {
        SavedSamples samples = new SavedSamples(tally, run);
        Set<Object> seen = new LinkedHashSet<>();
        for (Input file : run.job().get(Keys.FROM)) {
            if (!seen.add(file.isEmbedded() ? file : run.host().identity(file.name()))) {
                throw Questions.clash(Keys.FROM.name(), " has " + file.name() + " twice, and a sample counts once");
            }
            String unused = run.read(file, (source, progress) -> samples.add(source, reader));
        }
        return tally.table();
    }

    private String add(ByteSource source, ColoringReader reader) throws IOException {
        fingerprint = 0;
        run.show(reader.read(source, entry -> add(entry, source.name())));
        // Not an error, since short files of a small problem can be equal by chance.
        String twin = byFingerprint.putIfAbsent(fingerprint, source.name());
        if (twin != null) {
            run.show(Diagnostic.warning(
                    "repeated-samples",
                    source.name() + " has the same samples as " + twin + "; runs with one ",
                    Keys.SEED.name(),
                    " must differ in ",
                    Keys.FIRST.name(),
                    ", or the intervals are too narrow"));
        }
        return source.name();
    }

    private void add(ColoringEntry entry, String file) {
        try {
            entry.fault().ifPresent(fault -> {
                throw new RefusedException("faulty-sample", fault);
            });
            tally.add(entry.colors());
        } catch (IllegalArgumentException fault) {
            throw new RefusedException(Refusals.diagnosticOf(fault)
                    .after("sample " + entry.sample() + ": ")
                    .at(Diagnostic.Place.in(file, entry.line())));
        }
        for (int color : entry.colors()) {
            fingerprint = 1_000_003 * fingerprint + color;
        }
    }
}
