package org.tincture.job.internal.question;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSummary;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.GraphLoader;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Deadline;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Run;

/** The problem of a job, for colorings that the job does not make, such as one that was changed by hand. */
public final class LoadedProblem {
    private final Description job;
    private final ProblemBuilder builder;
    private final ColoringProblem problem;
    private @Nullable ColoringSummary summary;

    /** Reads the inputs, and shows the notes on them and on the rules. */
    public LoadedProblem(Run run) throws IOException {
        job = run.job();
        GraphLoader.requireConsistency(job);
        ProblemBuilder.requireConsistency(job);
        builder = ProblemBuilder.load(run);
        problem = builder.problem();
    }

    public ColoringProblem problem() {
        return problem;
    }

    public String colorName(int color) {
        List<String> names = job.all(Keys.COLOR_NAMES);
        return names.isEmpty() ? Integer.toString(color) : names.get(color - 1);
    }

    public ColoringSummary summary() {
        if (summary == null) {
            summary = ColoringSummary.of(problem);
        }
        return summary;
    }

    /** Writes a coloring in the format that the host's name for the output stands for. A workbook's record gets its origin. */
    public static void write(Description job, Host host, int[] colors, String origin) throws IOException {
        Description restyled = Presentation.restyled(job, Optional.empty(), host.outputName());
        Run run = new Run(restyled, host, new Deadline(System.nanoTime(), Optional.empty()));

        ColoringResults results = new ColoringResults(run);
        LoadedProblem loaded = new LoadedProblem(run);
        OptionalLong seed = job.find(Keys.SEED).map(OptionalLong::of).orElse(OptionalLong.empty());
        Map<String, String> record = new LinkedHashMap<>();
        record.put("origin", origin);
        record.put("approximate", "see origin");
        try (ColoringResults.Writer writer = results.open(loaded.builder.loaded(), loaded.problem, 1, seed, record)) {
            writer.write(Coloring.of(loaded.problem, colors));
        }
        results.output().commit();
    }
}
