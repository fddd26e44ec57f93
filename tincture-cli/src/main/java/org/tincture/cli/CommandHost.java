package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.ProgressListener;
import org.tincture.Wording;
import org.tincture.cli.options.HostOptions;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.FailureReport;
import org.tincture.cli.process.Flags;
import org.tincture.cli.process.OrderedLines;
import org.tincture.cli.process.Session;
import org.tincture.cli.process.Watchdog;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.file.JobFile;
import org.tincture.job.internal.file.JobFolder;
import org.tincture.job.internal.problem.GraphLoader;
import org.tincture.job.internal.question.Questions;
import org.tincture.job.internal.run.Deadline;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Stage;

/** Gives a job this process's files, streams, console and threads. */
final class CommandHost implements Host {
    private final Session session;
    private final HostOptions options;
    private final @Nullable Path jobFile;
    private final @Nullable JobFolder folder;
    /** The files that the run reads, none of which it may write. */
    private final List<Path> inputs = new ArrayList<>();

    private @Nullable Destination savedJob;

    /** Paths lead from the folder of the job's file, or from the current one if the job came from flags. */
    CommandHost(Session session, HostOptions options, @Nullable Path jobFile) throws IOException {
        this.session = session;
        this.options = options;
        this.jobFile = jobFile;
        folder = jobFile == null ? null : JobFolder.of(jobFile);
    }

    ExitCode run(Description job) throws Exception {
        if (options.isQuiet()) {
            session.console().beQuiet();
        }
        Deadline deadline = new Deadline(session.started(), job.find(Keys.TIMEOUT));
        return deadline.limit().isEmpty()
                ? answer(job, deadline)
                : Watchdog.enforce(deadline, () -> answer(job, deadline));
    }

    private ExitCode answer(Description job, Deadline deadline) throws IOException {
        for (Input input : job.inputs()) {
            if (!input.isEmbedded()) {
                inputs.add(pathOf(input.name()));
            }
        }
        if (folder == null && Collections.frequency(inputs, Session.STANDARD) > 1) {
            throw new IllegalArgumentException("only one input can be - (standard input); put the other in a file");
        }
        if (options.saving() != Saving.NONE) {
            savedJob = session.open(options.jobFile().orElseThrow(), "--save-job", inputs);
        }
        if (jobFile != null) {
            inputs.add(jobFile);
        }
        return ExitCode.of(Questions.answer(job, this, deadline));
    }

    private Path pathOf(String path) throws InputException {
        return folder == null ? Path.of(path) : folder.resolve(path);
    }

    @Override
    public ByteSource source(String path) throws InputException {
        return folder == null ? session.source(Path.of(path)) : folder.source(path);
    }

    @Override
    public boolean exists(String path) {
        return folder == null ? path.equals("-") || Files.exists(Path.of(path)) : folder.has(path);
    }

    @Override
    public Object identity(String path) throws InputException {
        return pathOf(path).toAbsolutePath().normalize();
    }

    @Override
    public void show(Diagnostic diagnostic) {
        if (session.streams().errIsTerminal() || !diagnostic.code().equals(GraphLoader.READ_AS)) {
            session.console().show(diagnostic);
        }
    }

    @Override
    public Wording wording() {
        return Flags.WORDING;
    }

    @Override
    public ProgressListener stage(Stage stage) {
        return session.console().stage(stage.label());
    }

    @Override
    public Destination standardOutput() {
        return session.standardOutput();
    }

    @Override
    public String outputName() {
        return options.output().isPresent() ? options.output().get().toString() : "";
    }

    @Override
    public boolean isOutputStandard() {
        return options.output().orElse(Session.STANDARD).equals(Session.STANDARD);
    }

    @Override
    public boolean isOutputShown() {
        return session.streams().outIsTerminal();
    }

    @Override
    public Destination openOutput() throws IOException {
        return session.open(options.output().orElse(Session.STANDARD), Session.RESULT_FLAG, inputs);
    }

    @Override
    public boolean isClosedPipe(IOException failure) {
        return FailureReport.isClosedPipe(failure);
    }

    @Override
    public Optional<Destination> openTrace() throws IOException {
        Optional<Path> trace = options.trace();
        return trace.isEmpty() ? Optional.empty() : Optional.of(session.open(trace.get(), "--trace", inputs));
    }

    @Override
    public Saving saving() {
        return options.saving();
    }

    @Override
    public void save(Description job) throws IOException {
        JobFolder home = JobFolder.of(options.jobFile().orElseThrow());
        Description moved = job.withInputs(input -> input.withPath(path -> {
            try {
                return home.pathTo(pathOf(path));
            } catch (IOException gone) {
                throw new UncheckedIOException(gone);
            }
        }));
        Destination destination = Objects.requireNonNull(savedJob);
        destination.stream().write(JobFile.text(moved).getBytes(UTF_8));
        destination.commit();
    }

    @Override
    public List<String> command(OptionalLong seed) {
        return options.repeatingCommand(seed);
    }

    @Override
    public boolean keepsRawNames() {
        return options.keepsRawNames();
    }

    @Override
    public Optional<Integer> threads() {
        return options.threads();
    }

    @Override
    public Optional<Consumer<String>> statistics() {
        return options.showsStatistics() ? Optional.of(session.console()::line) : Optional.empty();
    }

    @Override
    public Lines lines(OutputStream out) {
        return new OrderedLines(out, threads().orElse(Runtime.getRuntime().availableProcessors()));
    }
}
