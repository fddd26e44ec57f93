package org.tincture.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tincture.ColoringProbabilities;
import org.tincture.ColoringProblem;
import org.tincture.CountingMethod;
import org.tincture.Graph;
import org.tincture.ProbabilityTable;
import org.tincture.ProbabilityTally;
import org.tincture.ProgressListener;
import org.tincture.Roster;
import org.tincture.cli.options.InputName;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.options.OutputOptions;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.options.RandomOptions;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Spelling;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.ColoringEntry;
import org.tincture.io.ColoringReader;
import org.tincture.io.OutputFormat;
import org.tincture.io.ProbabilityOutput;

final class ProbabilitiesCommand extends GraphCommand {
    private static final int MOST_NAMES_COMPARED = 10_000;
    private static final Duration SLOW = Duration.ofSeconds(30);

    private final ProblemOptions constraints = new ProblemOptions(syntax, input);
    private final Value<Boolean> pairs =
            syntax.flag("--pairs", "Give the chance that two vertices share a color, for each pair.");
    private final Value<String> only = syntax.text("--of VERTEX", "Only the rows of this vertex, or edge 'a -- b'.");
    private final Value<CountingMethod> method =
            syntax.choice("--method M", CountingMethod.values(), "One of %s; the first is the default.");
    private final Value<Double> error = syntax.option(
            "--error E", NumberArguments::positive, "Half the width of an estimate's 95%% interval (default 0.005).");
    private final Value<Boolean> approximate = syntax.flag(
            "--approximate", "Where no exact method finishes soon, estimate from a Markov chain, and say so.");
    private final RandomOptions random = new RandomOptions(syntax);
    private final Value<List<Path>> saved =
            syntax.fileRun("--from FILE...", "Estimate from the samples in these files, and draw none.");
    private final Value<String> sheet = syntax.text("--colorings-sheet NAME", "With --from, the sheet that has them.");
    private final Value<String> colorColumn =
            syntax.text("--color-column NAME", "With --from, the column of colors in a roster (default color).");
    private final Value<Boolean> asJson = syntax.flag("--json", "Write one JSON object, with exact fractions.");
    private final OutputOptions<OutputFormat> output = new OutputOptions<>(
            syntax,
            ProbabilityOutput.FORMATS.toArray(new OutputFormat[0]),
            OutputFormat::id,
            name -> OutputFormat.fromFileName(name)
                    .filter(ProbabilityOutput.FORMATS::contains)
                    .or(() -> asJson.given().map(json -> OutputFormat.JSON)));
    private final Value<String> groupBy =
            syntax.text("--group-by COLUMN", "In a heat map, group the rows by this column of the roster.");
    private final Value<String> title = syntax.text("--title TEXT", "The heading of a heat map.");
    private final Value<Boolean> rawNames = syntax.flag(
            "--raw-names", "In a text table, leave a name as it is even if a spreadsheet would run it as a formula.");

    ProbabilitiesCommand() {
        super(new Syntax(
                "probabilities GRAPH -k K [OPTIONS]",
                "Tabulate the chance of each color, or of two vertices sharing one.",
                "The table is exact if that is cheap, and otherwise estimated from samples.",
                "",
                "Examples:",
                "  tincture probabilities petersen -k 3 --pairs --json",
                "  tincture probabilities torus:10x10 -k 6 --pairs --of 1 --error 0.02",
                "  tincture probabilities examples/us-states.csv -k 4 --pairs -o pairs.svg"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        constraints.requireColors();
        OutputFormat format = output.format(session.console());
        requireConsistency(format, session);
        List<InputName> files = saved.or(List.of()).stream().map(InputName::new).toList();
        List<InputName> inputs = constraints.requireSeparateInputs(files.toArray(new InputName[0]));
        if (format == OutputFormat.XLSX) {
            output.startRecord(session);
        }
        Destination destination = output.open(session, inputs);

        LoadedGraph loaded = input.load(session);
        ColoringProblem problem = constraints.problem(loaded, session);
        ColoringProbabilities wanted = ColoringProbabilities.of(problem).withSeed(random.seed());
        wanted = pairs.or(false) ? wanted.ofPairs() : wanted;
        wanted = only.isGiven() ? wanted.ofItem(itemNamed(only.get(), problem)) : wanted;
        ProbabilityOutput results = results(problem, loaded, format);
        ProbabilityTable table =
                saved.isGiven() ? tally(wanted.tally(), files, problem, loaded, session) : workOut(wanted, session);
        boolean isDrawn = !table.isExact() && !saved.isGiven();
        if (isDrawn) {
            random.reportIfFresh(wanted.seed(), session.console());
        }

        session.stage("Writing");
        OptionalLong seed = isDrawn ? OptionalLong.of(wanted.seed()) : OptionalLong.empty();
        try (OutputStream out = output.encode(destination)) {
            session.record()
                    .map(record -> results.withRecord(record.rows(seed)))
                    .orElse(results)
                    .write(table, out);
        }
        destination.commit();
        return report(table, session);
    }

    private void requireConsistency(OutputFormat format, Session session) {
        output.requireShowable(format, session);
        if (asJson.isGiven() && format != OutputFormat.JSON) {
            throw new IllegalArgumentException("--json does not go with " + format.id() + "; leave one of them out");
        }
        for (Value<?> option : List.of(groupBy, title)) {
            if (option.isGiven() && format != OutputFormat.SVG && format != OutputFormat.PNG) {
                throw new IllegalArgumentException(
                        option.name() + " is for a heat map; add -o with an .svg or .png file");
            }
        }
        List<Value<?>> unused =
                saved.isGiven() ? List.of(method, error, approximate, random.seed) : List.of(sheet, colorColumn);
        for (Value<?> option : unused) {
            if (option.isGiven()) {
                throw new IllegalArgumentException(option.name()
                        + (saved.isGiven() ? " does not go with --from, which draws no samples" : " needs --from"));
            }
        }
    }

    private ProbabilityOutput results(ColoringProblem problem, LoadedGraph loaded, OutputFormat format) {
        ProbabilityOutput results = ProbabilityOutput.of(problem, format)
                .withColorNames(constraints.colorNames.or(List.of()))
                .withFormulasDefused(!rawNames.or(false));
        results = title.applyTo(results, ProbabilityOutput::withTitle);
        results.check(pairs.or(false), only.isGiven());
        if (!groupBy.isGiven()) {
            return results;
        }
        Roster columns = Optional.ofNullable(loaded.columns())
                .orElseThrow(() -> new IllegalArgumentException("--group-by needs columns; give --roster"));
        return results.withGroups(columns, groupBy.get());
    }

    private int itemNamed(String name, ColoringProblem problem) {
        Graph graph = problem.graph();
        if (!problem.colorsEdges()) {
            return vertexNamed(name, graph);
        }
        String[] ends = name.split(" -- ", 2);
        int edge = ends.length < 2 ? -1 : problem.edgeBetween(vertexNamed(ends[0], graph), vertexNamed(ends[1], graph));
        if (edge < 0) {
            throw new IllegalArgumentException("--of: there is no edge '" + name + "'; name one as 'a -- b'");
        }
        return edge;
    }

    private int vertexNamed(String name, Graph graph) {
        return IntStream.concat(
                        IntStream.of(graph.indexOf(name)).filter(v -> v >= 0),
                        IntStream.range(0, input.ignoresCase() ? graph.vertexCount() : 0)
                                .filter(v -> graph.name(v).equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow(() -> {
                    List<String> names = IntStream.range(0, Math.min(graph.vertexCount(), MOST_NAMES_COMPARED))
                            .mapToObj(graph::name)
                            .toList();
                    return new IllegalArgumentException(
                            "--of: there is no vertex '" + name + "'" + Spelling.suggestion(name, names));
                });
    }

    private ProbabilityTable workOut(ColoringProbabilities wanted, Session session) {
        ProgressListener bar = session.stage("Working out the probabilities");
        // Only an estimate without a timeout can go on for hours, and it looks like a hang where no bar is shown.
        AtomicBoolean mayAdvise = new AtomicBoolean(method.or(CountingMethod.AUTO) != CountingMethod.EXACT
                && session.deadline().handOver().isEmpty());
        ColoringProbabilities work = wanted.withProgress((done, total) -> {
            bar.progress(done, total);
            if (done < total / 2 && session.deadline().elapsed().compareTo(SLOW) > 0 && mayAdvise.getAndSet(false)) {
                session.console()
                        .note(
                                "this estimate is slow; twice the --error needs a quarter of the samples, and --timeout ends it early with wider intervals");
            }
        });
        work = method.applyTo(work, ColoringProbabilities::withMethod);
        work = error.applyTo(work, ColoringProbabilities::withError);
        work = approximate.applyTo(work, ColoringProbabilities::withApproximation);
        work = random.threads.applyTo(work, ColoringProbabilities::withThreads);
        return session.limit(work, ColoringProbabilities::withTimeout).table();
    }

    private ProbabilityTable tally(
            ProbabilityTally tally, List<InputName> files, ColoringProblem problem, LoadedGraph loaded, Session session)
            throws IOException {
        ColoringReader reader = CheckCommand.reader(problem, loaded, input, constraints, sheet, colorColumn);
        Set<Path> seen = new HashSet<>();
        Map<Long, InputName> byFingerprint = new HashMap<>();
        for (InputName file : files) {
            if (!seen.add(file.path().toAbsolutePath().normalize())) {
                throw new IllegalArgumentException("--from has " + file.name() + " twice, and a sample counts once");
            }
            long[] fingerprint = {0};
            Consumer<ColoringEntry> add = entry -> {
                try {
                    entry.fault().ifPresent(fault -> {
                        throw new IllegalArgumentException(fault);
                    });
                    tally.add(entry.colors());
                    Arrays.stream(entry.colors()).forEach(color -> fingerprint[0] = 1_000_003 * fingerprint[0] + color);
                } catch (IllegalArgumentException fault) {
                    throw new IllegalArgumentException(
                            file.name() + ":" + entry.line() + ": sample " + entry.sample() + ": " + fault.getMessage(),
                            fault);
                }
            };
            file.startReading(session);
            file.read(session, path -> reader.read(path, add), (in, name) -> reader.read(in, name, add))
                    .forEach(session.console()::note);
            // Not an error, since short files of a small problem can be equal by chance.
            InputName twin = byFingerprint.putIfAbsent(fingerprint[0], file);
            if (twin != null) {
                session.console()
                        .error(file.name() + " has the same samples as " + twin.name()
                                + "; runs with one --seed must differ in --first, or the intervals are too narrow");
            }
        }
        return tally.table();
    }

    /** What is approximate or falls short is said even under {@code --quiet}. */
    private ExitCode report(ProbabilityTable table, Session session) {
        String basis = table.basis().replaceFirst("E(.*)\\.", "e$1");
        table.notes().forEach(session.console()::note);
        if (table.restsOnMixing()) {
            session.console()
                    .error(basis
                            + (table.isMixed()
                                    ? "; the intervals hold only if the chain has mixed"
                                    : "; the estimates may be far off, and a long --timeout lets it try for longer"));
        } else if (!table.isExact()) {
            session.console()
                    .note(basis + (saved.isGiven() ? "; the intervals hold if those are exact and independent" : ""));
        }
        if (table.timedOut()) {
            session.console().error("the time ran out, so the intervals are wider than was asked for");
        }
        return table.timedOut() || !table.isMixed() ? ExitCode.GAVE_UP : ExitCode.DONE;
    }
}
