package org.tincture.job.internal.question;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.tincture.ColoringProbabilities;
import org.tincture.ColoringProblem;
import org.tincture.CountingMethod;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.ProbabilityTable;
import org.tincture.ProgressListener;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.Spelling;
import org.tincture.io.OutputFormat;
import org.tincture.io.ProbabilityOutput;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.ColorReaders;
import org.tincture.job.internal.problem.LoadedGraph;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Tabulates the chance of each color, or of two vertices sharing one. */
final class ProbabilitiesQuestion {
    private static final int MOST_NAMES_COMPARED = 10_000;
    private static final Duration SLOW = Duration.ofSeconds(30);

    private final Run run;
    private final Description job;

    ProbabilitiesQuestion(Run run) {
        this.run = run;
        job = run.job();
    }

    Outcome answer() throws IOException {
        ProblemBuilder.requireColors(job);
        OutputFormat format =
                Output.format(run, Keys.TABLE_FORMAT, this::formatOf, OutputFormat.CSV, OutputFormat.CSV.id());
        requireConsistency(format);
        if (format == OutputFormat.XLSX) {
            run.record().keep();
        }
        Output output = Output.open(run);
        long seed = job.has(Keys.FROM) ? 0 : run.record().seed();
        ProblemBuilder builder = ProblemBuilder.load(run);
        ColoringProblem problem = builder.problem();
        ColoringProbabilities wanted = ColoringProbabilities.of(problem).withSeed(seed);
        wanted = job.has(Keys.PAIRS) ? wanted.ofPairs() : wanted;
        wanted = job.has(Keys.OF) ? wanted.ofItem(itemNamed(job.get(Keys.OF), problem)) : wanted;
        ProbabilityOutput results = results(problem, builder.loaded(), format);
        ProbabilityTable table = job.has(Keys.FROM)
                ? SavedSamples.tally(wanted.tally(), ColorReaders.forColorings(problem, builder.loaded(), job), run)
                : workOut(wanted);
        boolean isDrawn = !table.isExact() && !job.has(Keys.FROM);
        if (isDrawn) {
            run.record().tellSeed();
        }
        run.stage(Stage.WRITING);
        if (format == OutputFormat.XLSX) {
            results = results.withRecord(run.record().rows(isDrawn ? OptionalLong.of(seed) : OptionalLong.empty()));
        }
        try (OutputStream out = output.stream()) {
            results.write(table, out, run::show);
        }
        output.commit();
        run.show(table.diagnostics());
        return table.timedOut() || !table.isMixed() ? Outcome.GAVE_UP : Outcome.DONE;
    }

    private Optional<OutputFormat> formatOf(String fileName) {
        return OutputFormat.fromFileName(fileName)
                .filter(ProbabilityOutput.FORMATS::contains)
                .or(() -> job.find(Keys.JSON).map(json -> OutputFormat.JSON));
    }

    private void requireConsistency(OutputFormat format) {
        Output.requireShowable(format, run);
        if (job.has(Keys.JSON) && format != OutputFormat.JSON) {
            throw Questions.clash(Keys.JSON.omit(), " does not go with " + format.id() + "; leave one of them out");
        }
        Optional<Key<?>> ofPicture = job.firstOf(List.of(Keys.GROUP_BY, Keys.TITLE));
        if (ofPicture.isPresent() && !Output.isPicture(format)) {
            throw Questions.clash(
                    ofPicture.get().name(),
                    " is for a heat map; add ",
                    Remedy.give(Host.OUTPUT),
                    " with an .svg or .png file");
        }
        Optional<Key<?>> ofDraws =
                job.firstOf(List.of(Keys.COUNTING_METHOD, Keys.ERROR, Keys.APPROXIMATE, Keys.SEED, Keys.EFFORT));
        Optional<Key<?>> ofFiles = job.firstOf(List.of(Keys.COLORINGS_SHEET, Keys.COLOR_COLUMN));
        if (job.has(Keys.FROM) && ofDraws.isPresent()) {
            throw Questions.clash(
                    ofDraws.get().omit(), " does not go with ", Keys.FROM.name(), ", which draws no samples");
        } else if (!job.has(Keys.FROM) && ofFiles.isPresent()) {
            throw Questions.clash(ofFiles.get().name(), " needs ", Keys.FROM.give());
        }
    }

    private ProbabilityOutput results(ColoringProblem problem, LoadedGraph loaded, OutputFormat format) {
        ProbabilityOutput results = ProbabilityOutput.of(problem, format)
                .withColorNames(job.all(Keys.COLOR_NAMES))
                .withFormulasDefused(!run.host().keepsRawNames());
        results = job.apply(Keys.TITLE, results, ProbabilityOutput::withTitle);
        results.check(job.has(Keys.PAIRS), job.has(Keys.OF));
        if (!job.has(Keys.GROUP_BY)) {
            return results;
        }
        Roster columns = loaded.columns();
        if (columns == null) {
            throw new RefusedException("no-roster", Keys.GROUP_BY.name(), " needs columns; give ", Keys.ROSTER.give());
        }
        return results.withGroups(columns, job.get(Keys.GROUP_BY));
    }

    private int itemNamed(String name, ColoringProblem problem) {
        Graph graph = problem.graph();
        if (!problem.colorsEdges()) {
            return vertexNamed(name, graph);
        }
        String[] ends = name.split(" -- ", 2);
        int edge = ends.length < 2 ? -1 : problem.edgeBetween(vertexNamed(ends[0], graph), vertexNamed(ends[1], graph));
        if (edge < 0) {
            throw new RefusedException(
                    "unknown-name", Keys.OF.name(), ": there is no edge '" + name + "'; name one as 'a -- b'");
        }
        return edge;
    }

    private int vertexNamed(String name, Graph graph) {
        int vertex = graph.indexOf(name);
        for (int v = 0; vertex < 0 && job.has(Keys.IGNORE_CASE) && v < graph.vertexCount(); v++) {
            vertex = graph.name(v).equalsIgnoreCase(name) ? v : -1;
        }
        if (vertex < 0) {
            List<String> names = IntStream.range(0, Math.min(graph.vertexCount(), MOST_NAMES_COMPARED))
                    .mapToObj(graph::name)
                    .toList();
            throw new RefusedException(
                    "unknown-name",
                    Keys.OF.name(),
                    ": there is no vertex '" + name + "'" + Spelling.suggestion(name, names));
        }
        return vertex;
    }

    private ProbabilityTable workOut(ColoringProbabilities wanted) {
        ProgressListener bar = run.stage(Stage.TABULATING);
        // Only an estimate without a limit can go on for hours, and it looks like a hang where no bar is shown.
        AtomicBoolean mayAdvise =
                new AtomicBoolean(job.or(Keys.COUNTING_METHOD, CountingMethod.AUTO) != CountingMethod.EXACT
                        && !job.has(Keys.TIMEOUT)
                        && !job.has(Keys.EFFORT));
        ColoringProbabilities work = wanted.withProgress((done, total) -> {
            bar.progress(done, total);
            if (done < total / 2 && run.deadline().elapsed().compareTo(SLOW) > 0 && mayAdvise.getAndSet(false)) {
                run.show(Diagnostic.note(
                        "slow-estimate",
                        "this estimate is slow; twice the ",
                        Keys.ERROR.give(),
                        " needs a quarter of the samples, and ",
                        Keys.TIMEOUT.give(),
                        " ends it early with wider intervals"));
            }
        });
        work = job.apply(Keys.COUNTING_METHOD, work, ColoringProbabilities::withMethod);
        work = job.apply(Keys.ERROR, work, ColoringProbabilities::withError);
        work = job.apply(Keys.APPROXIMATE, work, ColoringProbabilities::withApproximation);
        work = run.threaded(work, ColoringProbabilities::withThreads);
        return run.limit(work, ColoringProbabilities::withTimeout, ColoringProbabilities::withEffort)
                .table();
    }
}
