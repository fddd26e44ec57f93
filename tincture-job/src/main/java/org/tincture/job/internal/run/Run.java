package org.tincture.job.internal.run;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tincture.Diagnostic;
import org.tincture.ProgressListener;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;

/** One run of a job on its host, or of the job on one graph among many. */
public final class Run {
    private final Description job;
    private final Host host;
    private final Deadline deadline;
    private final RunRecord record;
    private final boolean isOneOfMany;

    /** What is made of an input. */
    public interface Reading<T> {
        T read(ByteSource source, ProgressListener progress) throws IOException;
    }

    public Run(Description job, Host host, Deadline deadline) {
        this(job, host, deadline, new RunRecord(job, host), false);
    }

    private Run(Description job, Host host, Deadline deadline, RunRecord record, boolean isOneOfMany) {
        this.job = job;
        this.host = host;
        this.deadline = deadline;
        this.record = record;
        this.isOneOfMany = isOneOfMany;
    }

    /** The run for one graph among many. It shows no progress, and its own clock starts now. */
    public Run forOneOfMany() {
        return new Run(job, host, new Deadline(System.nanoTime(), job.find(Keys.TIMEOUT_EACH)), record, true);
    }

    /** Whether other graphs are worked on at the same time. */
    public boolean isOneOfMany() {
        return isOneOfMany;
    }

    public Description job() {
        return job;
    }

    public Host host() {
        return host;
    }

    public Deadline deadline() {
        return deadline;
    }

    public RunRecord record() {
        return record;
    }

    public void show(Diagnostic diagnostic) {
        host.show(diagnostic);
    }

    public void show(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            host.show(diagnostic);
        }
    }

    /** Says what is being done now, and returns the listener for its progress. */
    public ProgressListener stage(Stage stage) {
        return isOneOfMany ? (done, total) -> {} : host.stage(stage);
    }

    /** Reads an input, and adds it to the record. */
    public <T> T read(Input input, Reading<T> reading) throws IOException {
        ProgressListener progress = stage(Stage.READING);
        return record.read(input, source -> reading.read(source, progress));
    }

    /** The settings, held to the time that is left and to the job's effort. */
    public <S> S limit(S settings, BiFunction<S, Duration, S> withTimeout, BiFunction<S, Double, S> withEffort) {
        Optional<Duration> time = deadline.handOver();
        return job.apply(
                Keys.EFFORT, time.isPresent() ? withTimeout.apply(settings, time.get()) : settings, withEffort);
    }

    /** The settings with the host's threads, if it says. One graph among many keeps to its own thread. */
    public <S> S threaded(S settings, BiFunction<S, Integer, S> withThreads) {
        Optional<Integer> threads = isOneOfMany ? Optional.of(1) : host.threads();
        return threads.isPresent() ? withThreads.apply(settings, threads.get()) : settings;
    }
}
