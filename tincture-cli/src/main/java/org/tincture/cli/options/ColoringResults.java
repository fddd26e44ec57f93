package org.tincture.cli.options;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.tincture.ColoringProblem;
import org.tincture.LimitException;
import org.tincture.Roster;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.ColoringOutput;
import org.tincture.io.ColoringWriter;
import org.tincture.io.OutputFormat;
import org.tincture.io.Placement;

/** The options of every command that writes colorings, and the way from them to a writer. */
public final class ColoringResults {
    private final OutputOptions<OutputFormat> output;
    private final Value<Boolean> rawNames;
    private final Value<String> colorColumn;
    private final GraphOptions input;

    public ColoringResults(Syntax syntax, GraphOptions input) {
        this.input = input;
        output = new OutputOptions<>(syntax, OutputFormat.values(), OutputFormat::id, OutputFormat::fromFileName);
        colorColumn = syntax.text(
                "--color-column NAME",
                "What a color is called, such as Group. It heads the column that roster and xlsx add (default color), and starts the titles in a picture.");
        rawNames = syntax.flag(
                "--raw-names",
                "In a text table, leave a name as it is even if a spreadsheet would run it as a formula.");
    }

    /** Whether the command line says anything of the output. */
    public boolean isAskedFor() {
        return output.isGiven() || colorColumn.isGiven();
    }

    public boolean isStandardOutput() {
        return output.isStandardOutput();
    }

    /** Call this before the work, so that a bad path or format costs no time. */
    public Target prepare(Session session, List<InputName> inputs) throws IOException {
        OutputFormat format = output.format(session.console());
        if (format == OutputFormat.ROSTER || format == OutputFormat.CLASSES) {
            // A workbook has a sheet of each, and no spreadsheet would open text under that name.
            format = output.byExtension().filter(OutputFormat.XLSX::equals).orElse(format);
        }
        output.requireShowable(format, session);
        if (format == OutputFormat.NONE && !output.isStandardOutput()) {
            throw new IllegalArgumentException("--format none writes nothing; leave out -o");
        }
        if (colorColumn.isGiven()
                && !List.of(OutputFormat.ROSTER, OutputFormat.XLSX, OutputFormat.SVG, OutputFormat.PNG)
                        .contains(format)) {
            throw new IllegalArgumentException("--color-column needs --format roster, a workbook or a picture");
        }
        if (format == OutputFormat.XLSX) {
            output.startRecord(session);
        }
        return new Target(format, output.open(session, inputs), session);
    }

    /** An output that is ready for colorings. */
    public final class Target {
        private final OutputFormat format;
        private final Destination destination;
        private final Session session;

        private Target(OutputFormat format, Destination destination, Session session) {
            this.session = session;
            this.format = format;
            this.destination = destination;
        }

        public boolean holdsOneColoring() {
            return format.holdsOneSample();
        }

        /** A writer, if the format holds so many colorings of this problem. The names are empty if there are none. */
        public ColoringWriter open(
                LoadedGraph loaded, ColoringProblem problem, List<String> colorNames, long colorings, OptionalLong seed)
                throws IOException {
            ColoringOutput results = placed(loaded, problem)
                    .withColorNames(colorNames)
                    .withFormulasDefused(!rawNames.or(false))
                    .withLayoutSeed(input.seed());

            Roster roster = loaded.roster();
            results = roster == null ? results : results.withRoster(roster);
            results = colorColumn.applyTo(results, ColoringOutput::withColorColumn);
            results = session.record().isEmpty()
                    ? results
                    : results.withRecord(session.record().get().rows(seed));
            results.check(colorings);
            return results.open(output.encode(destination));
        }

        /** 0.1.0 wrote CSV to x.grid and x.geojson, so such a name alone is no reason to refuse a graph. */
        private ColoringOutput placed(LoadedGraph loaded, ColoringProblem problem) {
            Placement placement = loaded.placement();
            ColoringOutput plain = ColoringOutput.of(problem, format);
            ColoringOutput placed = placement == null ? plain : plain.withPlacement(placement);
            if ((format == OutputFormat.GRID || format == OutputFormat.GEOJSON) && !output.namesFormat()) {
                try {
                    placed.check(1);
                } catch (LimitException unfit) {
                    return ColoringOutput.of(
                            problem, output.instead(format.id() + " cannot hold this graph", session.console()));
                }
            }
            return placed;
        }

        /** Declares the result complete, once the writer is closed. */
        public void commit() throws IOException {
            destination.commit();
        }
    }
}
