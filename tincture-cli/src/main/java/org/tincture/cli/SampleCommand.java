package org.tincture.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.SamplingMethod;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.io.ColoringOutput;
import org.tincture.io.ColoringWriter;
import org.tincture.io.OutputFormat;
import org.tincture.io.Placement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "tincture sample GRAPH -k K [OPTIONS]",
        description = "Draw proper colorings, exactly uniformly at random.",
        footer = {
            "",
            "Examples:",
            "  tincture sample petersen -k 4 -n 10 --seed 1 --format lines",
            "  tincture sample triangular:60x80 -k 7 -o mosaic.png",
            "  tincture sample examples/us-states.csv --color-names red,green,blue,gold"
        })
final class SampleCommand extends GraphCommand {
    /** A reader at the other end of a pipe sees slow samples one by one; quick ones share a write. */
    private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    @Mixin
    ProblemOptions constraints = new ProblemOptions();

    @Option(
            names = {"-n", "--samples"},
            paramLabel = "N",
            converter = Numbers.PositiveLong.class,
            description = "How many independent samples (default 1).")
    long count = 1;

    @Option(
            names = "--first",
            paramLabel = "I",
            converter = Numbers.PositiveLong.class,
            description = "The number of the first sample (default 1). With --seed, it lets machines split a run.")
    long first = 1;

    @Mixin
    RandomOptions random = new RandomOptions();

    @Option(
            names = "--method",
            paramLabel = "M",
            converter = Methods.class,
            completionCandidates = Methods.class,
            description = "One of ${COMPLETION-CANDIDATES}; the first is the default. All are exact.")
    SamplingMethod method = SamplingMethod.AUTO;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--format",
            paramLabel = "F",
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}; the first is the default.")
    @Nullable
    OutputFormat format;

    @Option(
            names = "--raw-names",
            description = "In CSV, leave a name as it is even if a spreadsheet would run it as a formula.")
    boolean rawNames;

    @Option(
            names = "--stats",
            description = "Report method, steps, repairs and times as one JSON line on standard error.")
    boolean showStatistics;

    @Override
    ExitCode execute(Session session) throws IOException {
        int colors = constraints.requiredColorCount();
        if (count - 1 > Long.MAX_VALUE - first) {
            throw new IllegalArgumentException("the last sample would have a number above " + Long.MAX_VALUE);
        }
        Source.requireOneStandardInput(Path.of(graphArgument), constraints.lists);
        OutputFormat chosen = chooseFormat(session);
        Destination destination = output.open(session, Path.of(graphArgument), constraints.lists);

        LoadedGraph loaded = loadGraph(session);
        ColoringProblem problem = constraints.problem(loaded.graph(), colors, session);
        ColoringOutput results = results(problem, chosen, loaded.placement());
        ColoringSampler sampler = sampler(problem, session);

        SampleStatistics statistics = new SampleStatistics(sampler.seed(), session.deadline());
        try (Stream<Coloring> samples = sampler.samples(first, count);
                ColoringWriter writer = results.open(output.encode(destination))) {
            writeAll(samples.iterator(), writer, statistics, session);
        }
        destination.commit();
        if (showStatistics) {
            session.console().line(statistics.toJson());
        }
        return ExitCode.DONE;
    }

    private OutputFormat chooseFormat(Session session) {
        OutputFormat chosen =
                format != null ? format : output.format(OutputFormat::fromFileName, OutputFormat.CSV, "csv", session);
        if (chosen.isBinary() && output.isStandardOutput() && session.streams().outIsTerminal()) {
            throw new IllegalArgumentException("a terminal cannot show " + chosen.id() + "; name a file with -o");
        }
        if (chosen == OutputFormat.NONE && !output.isStandardOutput()) {
            throw new IllegalArgumentException("--format none writes nothing; leave out -o");
        }
        return chosen;
    }

    private ColoringOutput results(ColoringProblem problem, OutputFormat chosen, @Nullable Placement placement) {
        ColoringOutput results = ColoringOutput.of(problem, chosen)
                .withFormulasDefused(!rawNames)
                .withLayoutSeed(input.graphSeed);
        results = constraints.names == null ? results : results.withColorNames(constraints.colorNames());
        results = placement == null ? results : results.withPlacement(placement);
        results.check(count);
        return results;
    }

    private ColoringSampler sampler(ColoringProblem problem, Session session) {
        ColoringSampler fresh = ColoringSampler.of(problem).withMethod(method);
        ColoringSampler sampler = fresh.withSeed(random.seedOr(fresh.seed()))
                .withThreads(random.threads)
                .withProgress(session.console().stage("Sampling"));
        random.reportIfFresh(sampler.seed(), session.console());
        return session.deadline().handOver().map(sampler::withTimeout).orElse(sampler);
    }

    private void writeAll(
            Iterator<Coloring> samples, ColoringWriter writer, SampleStatistics statistics, Session session)
            throws IOException {
        long flushed = System.nanoTime();
        while (samples.hasNext()) {
            Coloring coloring = samples.next();
            if (count == 1) {
                session.console().stage("Writing");
            }
            long drawn = System.nanoTime();
            writer.write(coloring);
            if (drawn - flushed > FLUSH_NANOS) {
                writer.flush();
                flushed = drawn;
            }
            statistics.add(coloring, System.nanoTime() - drawn);
        }
    }

    static final class Methods extends Choice<SamplingMethod> {
        Methods() {
            super(SamplingMethod.values());
        }
    }

    static final class Formats extends Choice<OutputFormat> {
        Formats() {
            super(OutputFormat.values(), OutputFormat::id);
        }
    }
}
