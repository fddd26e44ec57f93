package org.tincture.job;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.Diagnostic;
import org.tincture.ProgressListener;
import org.tincture.Wording;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.file.JobFolder;
import org.tincture.job.internal.question.Questions;
import org.tincture.job.internal.run.Deadline;
import org.tincture.job.internal.run.Failure;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Stage;

/** The host of a job that a Java program runs. */
final class CallerHost implements Host {
    private final @Nullable JobFolder folder;
    private final OutputStream out;
    private final JobListener listener;
    private final List<Diagnostic> diagnostics = Collections.synchronizedList(new ArrayList<>());
    private volatile @Nullable Job repeat;

    CallerHost(@Nullable JobFolder folder, OutputStream out, JobListener listener) {
        this.folder = folder;
        this.out = out;
        this.listener = listener;
    }

    JobResult run(Description job) {
        Outcome outcome;
        try {
            outcome = Questions.answer(job, this, new Deadline(System.nanoTime(), job.find(Keys.TIMEOUT)));
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            Failure failure = Failure.of(thrown);
            show(failure.diagnostic());
            outcome = failure.outcome();
        }
        return new JobResult(JobResult.Status.valueOf(outcome.name()), diagnostics, repeat);
    }

    @Override
    public ByteSource source(String path) throws InputException {
        if (folder == null) {
            throw new InputException(
                    Diagnostic.error("not-embedded", "this job was read from no folder, so its inputs must be embedded")
                            .at(Diagnostic.Place.in(path, 0)));
        }
        return folder.source(path);
    }

    @Override
    public boolean exists(String path) {
        return folder == null || folder.has(path);
    }

    @Override
    public void show(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
        listener.diagnostic(diagnostic);
    }

    @Override
    public Wording wording() {
        return Wording.JAVA;
    }

    @Override
    public ProgressListener stage(Stage stage) {
        String name = Scalar.lowerCase(stage);
        listener.progress(name, 0, 0);
        return (done, total) -> listener.progress(name, done, total);
    }

    @Override
    public Destination standardOutput() {
        return new Destination() {
            @Override
            public OutputStream stream() {
                return new FilterOutputStream(out) {
                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        out.write(bytes, offset, length);
                    }

                    @Override
                    public void close() {}
                };
            }

            @Override
            public void commit() throws IOException {
                out.flush();
            }
        };
    }

    @Override
    public Saving saving() {
        return Saving.PATHS;
    }

    @Override
    public void save(Description job) {
        repeat = new Job(job, folder);
    }

    @Override
    public Optional<Consumer<Coloring>> colorings() {
        return Optional.of(listener::coloring);
    }
}
