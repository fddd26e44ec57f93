package org.tincture.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.file.JobFile;
import org.tincture.job.internal.file.JobFolder;
import org.tincture.job.internal.question.Presentation;

/**
 * A question with all that it takes to answer it: the inputs and how to read them, the colors, the rules and the
 * settings. Immutable. Two jobs are equal if they say the same, wherever their files are.
 *
 * <pre>{@code
 * JobResult result = Job.read(Path.of("draw.json")).run(System.out);
 * }</pre>
 */
public final class Job {
    private final Description description;
    private final @Nullable JobFolder folder;

    Job(Description description, @Nullable JobFolder folder) {
        this.description = description;
        this.folder = folder;
    }

    /**
     * Reads a job file. Its paths lead from its folder.
     *
     * @throws InputException if it is no job, has an unknown key or a bad value, or is in a later version of the format
     */
    public static Job read(Path file) throws IOException {
        return new Job(JobFile.read(ByteSource.of(file)), JobFolder.of(file));
    }

    /**
     * Reads a job that may use only the inputs embedded in it, and so can read nothing on this machine.
     *
     * @throws InputException as {@link #read(Path)} does
     */
    public static Job read(ByteSource source) throws InputException {
        return new Job(JobFile.read(source), null);
    }

    /** Runs the job, and writes its result as the command would. The stream is left open. */
    public JobResult run(OutputStream out) {
        return run(out, new JobListener() {});
    }

    /** Does the same, and tells a listener as it goes. Interrupting the thread stops the work. */
    public JobResult run(OutputStream out, JobListener listener) {
        return new CallerHost(folder, out, listener).run(Presentation.restyled(description, Optional.empty(), ""));
    }

    /** Returns the text of its job file. */
    public String toJson() {
        return JobFile.text(description);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Job that && description.equals(that.description);
    }

    @Override
    public int hashCode() {
        return description.hashCode();
    }

    /** Returns {@link #toJson}. */
    @Override
    public String toString() {
        return toJson();
    }
}
