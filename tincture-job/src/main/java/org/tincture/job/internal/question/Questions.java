package org.tincture.job.internal.question;

import java.io.IOException;
import java.io.OutputStream;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.RefusedException;
import org.tincture.io.ExportFormat;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Release;
import org.tincture.job.internal.problem.GraphLoader;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Deadline;
import org.tincture.job.internal.run.Failure;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Runs a job. This is where every front end enters. */
public final class Questions {
    private Questions() {}

    /**
     * Answers the job's question on this host.
     *
     * @return how it ended, if it has a result. Whatever it throws, {@link Failure} turns into data
     */
    public static Outcome answer(Description job, Host host, Deadline deadline) throws IOException {
        if (!job.release().isEmpty() && !job.release().equals(Release.VERSION)) {
            host.show(Diagnostic.warning(
                    "other-release",
                    "warning: the job was saved by release " + job.release() + ", and this is " + Release.VERSION
                            + "; the distribution is the same, but its seed may give another draw"));
        }
        GraphLoader.requireConsistency(job);
        ProblemBuilder.requireConsistency(job);
        Run run = new Run(job, host, deadline);
        return switch (job.question()) {
            case SAMPLE -> new SampleQuestion(run).answer();
            case BEST -> BestQuestion.answer(run);
            case COUNT -> CountQuestion.answer(run);
            case PROBABILITIES -> new ProbabilitiesQuestion(run).answer();
            case CHROMATIC -> ChromaticQuestion.answer(run);
            case LIST -> ListQuestion.answer(run);
            case POLYNOMIAL -> Answers.give(run, PolynomialQuestion::ask);
            case INFO -> InfoQuestion.answer(run);
            case CHECK -> new CheckQuestion(run).answer();
            case EXPORT -> export(run);
        };
    }

    private static Outcome export(Run run) throws IOException {
        Output output = Output.open(run);
        ExportFormat format = Output.format(
                run,
                Keys.GRAPH_FORMAT,
                ExportFormat::fromFileName,
                ExportFormat.EDGE_LIST,
                ExportFormat.EDGE_LIST.id());
        Graph graph = ProblemBuilder.load(run).loaded().graph();
        run.stage(Stage.WRITING);
        try (OutputStream out = output.stream()) {
            format.write(graph, out);
        }
        output.commit();
        return Outcome.DONE;
    }

    /** The refusal of a setting that does not go with another. */
    static RefusedException clash(Object... why) {
        return new RefusedException("settings-clash", why);
    }
}
