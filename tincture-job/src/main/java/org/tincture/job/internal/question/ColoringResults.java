package org.tincture.job.internal.question;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.LimitException;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.io.ColoringOutput;
import org.tincture.io.ColoringWriter;
import org.tincture.io.OutputFormat;
import org.tincture.io.Placement;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.LoadedGraph;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Run;

/** An output that is ready for colorings, in the format and with the names that the job asks for. */
final class ColoringResults {
    private static final OutputFormat USUAL = OutputFormat.CSV;

    private final Run run;
    private final Description job;
    private final OutputFormat format;
    private final Output output;

    /** Make it before the work, so that a bad place or format costs no time. */
    ColoringResults(Run run) throws IOException {
        this.run = run;
        job = run.job();
        format = chosenFormat(run);
        Output.requireShowable(format, run);
        if (format == OutputFormat.NONE && !run.host().isOutputStandard()) {
            throw Questions.clash(
                    Keys.COLORINGS_FORMAT.name(), " none writes nothing; leave out ", Remedy.omit(Host.OUTPUT));
        }
        if (job.has(Keys.COLOR_COLUMN) && !namesColors(format)) {
            throw Questions.clash(
                    Keys.COLOR_COLUMN.name(),
                    " needs ",
                    Keys.COLORINGS_FORMAT.give("roster"),
                    ", a workbook or a picture");
        }
        if (format == OutputFormat.XLSX) {
            run.record().keep();
        }
        output = Output.open(run);
    }

    private static OutputFormat chosenFormat(Run run) {
        OutputFormat format = Output.format(run, Keys.COLORINGS_FORMAT, OutputFormat::fromFileName, USUAL, USUAL.id());
        // A workbook has a sheet of each, and no spreadsheet would open text under that name.
        return format == OutputFormat.ROSTER || format == OutputFormat.CLASSES
                ? OutputFormat.fromFileName(Output.fileName(run.host().outputName()))
                        .filter(OutputFormat.XLSX::equals)
                        .orElse(format)
                : format;
    }

    /** Whether the format shows what a color is called. */
    static boolean namesColors(OutputFormat format) {
        return format == OutputFormat.ROSTER || format == OutputFormat.XLSX || Output.isPicture(format);
    }

    boolean holdsOneColoring() {
        return format.holdsOneSample();
    }

    Output output() {
        return output;
    }

    /** A writer, if the format holds so many colorings of this problem. */
    Writer open(LoadedGraph loaded, ColoringProblem problem, long colorings, OptionalLong seed) throws IOException {
        return open(loaded, problem, colorings, seed, Map.of());
    }

    /** The same, with more rows for a workbook's record. */
    Writer open(
            LoadedGraph loaded, ColoringProblem problem, long colorings, OptionalLong seed, Map<String, String> more)
            throws IOException {
        ColoringOutput results = placed(loaded, problem)
                .withColorNames(job.all(Keys.COLOR_NAMES))
                .withFormulasDefused(!run.host().keepsRawNames())
                .withLayoutSeed(job.or(Keys.GRAPH_SEED, 0L));
        Roster roster = loaded.roster();
        results = roster == null ? results : results.withRoster(roster);
        results = job.apply(Keys.COLOR_COLUMN, results, ColoringOutput::withColorColumn);
        if (format == OutputFormat.XLSX) {
            Map<String, String> record = new LinkedHashMap<>(run.record().rows(seed));
            record.putAll(more);
            results = results.withRecord(record);
        }
        results.check(colorings);
        return new Writer(results.open(output.stream()));
    }

    /** 0.1.0 wrote CSV to x.grid and x.geojson, so such a name alone is no reason to refuse a graph. */
    private ColoringOutput placed(LoadedGraph loaded, ColoringProblem problem) {
        Placement placement = loaded.placement();
        ColoringOutput plain = ColoringOutput.of(problem, format);
        ColoringOutput placed = placement == null ? plain : plain.withPlacement(placement);
        if ((format == OutputFormat.GRID || format == OutputFormat.GEOJSON) && !job.has(Keys.COLORINGS_FORMAT)) {
            try {
                placed.check(1);
            } catch (LimitException unfit) {
                Output.noteInstead(format.id() + " cannot hold this graph", USUAL.id(), run);
                return ColoringOutput.of(problem, USUAL);
            }
        }
        return placed;
    }

    /** Writes colorings, and hands them to the host if it takes them. Close it before the output is committed. */
    final class Writer implements Closeable {
        private final ColoringWriter writer;
        private final @Nullable Consumer<Coloring> taker =
                run.host().colorings().orElse(null);

        private Writer(ColoringWriter writer) {
            this.writer = writer;
        }

        void write(Coloring coloring) throws IOException {
            writer.write(coloring);
            if (taker != null) {
                taker.accept(coloring);
            }
        }

        void flush() throws IOException {
            writer.flush();
        }

        @Override
        public void close() throws IOException {
            writer.close();
            run.show(writer.diagnostics());
        }
    }
}
