package org.tincture.io;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.RefusedException;
import org.tincture.Roster;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.RosterEncoder;
import org.tincture.io.internal.encoding.SummaryEncoder;
import org.tincture.io.internal.encoding.TextEncoders;
import org.tincture.io.internal.picture.ColoredGraphEncoder;
import org.tincture.io.internal.picture.GeoJsonEncoder;
import org.tincture.io.internal.picture.PictureEncoder;
import org.tincture.io.internal.picture.Scene;

/**
 * How to write the colorings of a problem. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * ColoringOutput output = ColoringOutput.of(problem, OutputFormat.SVG).withPlacement(Placement.grid(20, 30));
 * try (ColoringWriter writer = output.open(Files.newOutputStream(Path.of("grid.svg")))) {
 *     writer.write(coloring);
 * }
 * }</pre>
 *
 * <p>The same colorings and options give the same bytes on every JDK and in every locale, but for PNG, whose labels
 * use the machine's fonts and for the compression of PNG and of workbooks, which is the JDK's.
 */
public final class ColoringOutput {
    /** Past this, a line for each unused color would be most of the output. */
    private static final int MOST_EMPTY_CLASSES = 1_000_000;

    private final OutputFormat format;
    private final Naming names;
    private final boolean defuses;
    private final Placement placement;
    private final long layoutSeed;
    private final String colorColumn;
    private final Map<String, String> record;

    private ColoringOutput(
            OutputFormat format,
            Naming names,
            boolean defuses,
            Placement placement,
            long layoutSeed,
            String colorColumn,
            Map<String, String> record) {
        this.format = format;
        this.names = names;
        this.defuses = defuses;
        this.placement = placement;
        this.layoutSeed = layoutSeed;
        this.colorColumn = colorColumn;
        this.record = record;
    }

    /** Returns the output of a problem's colorings in a format. */
    public static ColoringOutput of(ColoringProblem problem, OutputFormat format) {
        return new ColoringOutput(
                format, new Naming(problem, List.of(), null), true, Placement.UNKNOWN, 0, "color", Map.of());
    }

    /**
     * Returns this output with names for the colors 1 to k, or with their numbers if the list is empty. A name that
     * CSS knows, such as {@code red} or {@code #ff0000}, is also painted as that color.
     *
     * @throws IllegalArgumentException if there are not k names, or two are equal
     */
    public ColoringOutput withColorNames(List<String> colorNames) {
        return new ColoringOutput(
                format, names.withColorNames(colorNames), defuses, placement, layoutSeed, colorColumn, record);
    }

    /**
     * Returns this output with the table that {@link OutputFormat#ROSTER} and {@link OutputFormat#XLSX} repeat. Its
     * rows are matched to vertices by name, and give the order within a class. A picture is then a card for each
     * color, unless the placement is a map, a lattice or a board.
     *
     * @throws IllegalArgumentException if its names are not those of the vertices
     */
    public ColoringOutput withRoster(Roster roster) {
        return new ColoringOutput(
                format, names.withRoster(roster), defuses, placement, layoutSeed, colorColumn, record);
    }

    /**
     * Returns this output with the heading of the column that is added to the roster. The default is {@code color}.
     * Several samples get {@code _1}, {@code _2} and so on after it. In a picture, any other heading stands before each
     * color's name, as in "Group A".
     *
     * @throws IllegalArgumentException if it is blank
     */
    public ColoringOutput withColorColumn(String heading) {
        if (heading.isBlank()) {
            throw new RefusedException("missing-heading", "the column of colors needs a heading");
        }
        return new ColoringOutput(format, names, defuses, placement, layoutSeed, heading.strip(), record);
    }

    /**
     * Returns this output with the rows of a workbook's sheet Record, in the map's order: what it takes to repeat the
     * draw, such as the release, the seed and the options. A last row says whether any sample is approximate.
     */
    public ColoringOutput withRecord(Map<String, String> rows) {
        return new ColoringOutput(
                format, names, defuses, placement, layoutSeed, colorColumn, new LinkedHashMap<>(rows));
    }

    /**
     * Returns this output with or without an apostrophe before each field that a spreadsheet would run as a formula,
     * in CSV, TSV, classes, a roster and a summary. The default is with.
     */
    public ColoringOutput withFormulasDefused(boolean defused) {
        return new ColoringOutput(format, names, defused, placement, layoutSeed, colorColumn, record);
    }

    /**
     * Returns this output with the vertices placed so in a picture. GraphML and DOT carry coordinates too.
     *
     * @throws IllegalArgumentException if it is a lattice, a board or a map that does not have one cell for each vertex
     */
    public ColoringOutput withPlacement(Placement newPlacement) {
        Scene scene = newPlacement.scene();
        if (scene != null && scene.vertices() != names.graph().vertexCount()) {
            throw new RefusedException(
                    "wrong-placement", "a placement of " + scene.vertices() + " cells for " + names.graph());
        }
        return new ColoringOutput(format, names, defuses, newPlacement, layoutSeed, colorColumn, record);
    }

    /** Returns this output with the seed that lays out a picture without a placement. The default is 0. */
    public ColoringOutput withLayoutSeed(long seed) {
        return new ColoringOutput(format, names, defuses, placement, seed, colorColumn, record);
    }

    /**
     * Tells, before any is drawn, whether this many samples can be written.
     *
     * @throws LimitException if the format holds fewer or not this graph, the graph is too large to draw, or the roster
     *     has the heading of the colors already, naming the way out
     */
    public void check(long samples) {
        ColoringProblem problem = names.problem();
        if (samples > 1 && format.holdsOneSample()) {
            throw new LimitException(Diagnostic.error(
                    "one-sample-only",
                    format.id() + " holds one sample, not " + samples
                            + "; write a file for each, or use csv, lines or jsonl"));
        }
        if (format == OutputFormat.GRID && (placement.gridColumns() == 0 || problem.colorsEdges())) {
            throw new LimitException(
                    Diagnostic.error(
                            "not-a-grid",
                            "grid holds the vertices of a two-dimensional family, such as grid:4x6 or sudoku:3; use lines or csv"));
        }
        if (format == OutputFormat.GEOJSON && (placement.map() == null || problem.colorsEdges())) {
            throw new LimitException(Diagnostic.error(
                    "not-a-map",
                    "geojson holds the regions of a map that was read from GeoJSON or TopoJSON; use csv or graphml"));
        }
        if (format == OutputFormat.CLASSES && problem.colors() - problem.size() > MOST_EMPTY_CLASSES) {
            throw new LimitException(Diagnostic.error(
                    "too-many-colors",
                    "classes has a line for each color, and over a million would be empty; use csv"));
        }
        if (format == OutputFormat.ROSTER || format == OutputFormat.XLSX) {
            roster(note -> {}).check(samples);
        }
        if (format.isPicture()) {
            PictureEncoder.requireDrawable(names, placement.scene(), format == OutputFormat.PNG);
        }
    }

    /**
     * Returns a writer to a stream, which needs no buffer.
     *
     * @throws LimitException if not even one sample can be written
     */
    public ColoringWriter open(OutputStream stream) {
        check(1);
        List<Diagnostic> notes = new ArrayList<>();
        return new ColoringWriter(format, names.problem().size(), encoder(notes::add), stream, notes);
    }

    private Encoder encoder(Consumer<Diagnostic> notes) {
        List<String> colorNames = names.colorNames();
        return switch (format) {
            case CSV, TSV -> new TextEncoders.Delimited(names.problem(), colorNames, format.delimiter(), defuses);
            case LINES -> new TextEncoders.Spaced(0, colorNames);
            case GRID -> new TextEncoders.Spaced(placement.gridColumns(), colorNames);
            case JSONL, JSON -> new TextEncoders.JsonObjects(names.problem(), colorNames, format == OutputFormat.JSON);
            case CLASSES -> new TextEncoders.Classes(names, defuses);
            case ROSTER, XLSX -> roster(notes);
            case SUMMARY -> new SummaryEncoder(names, defuses);
            case GRAPHML -> new ColoredGraphEncoder.GraphMl(names, placement.points(names.graph()));
            case DOT -> new ColoredGraphEncoder.Dot(names, placement.points(names.graph()));
            case GEOJSON -> new GeoJsonEncoder(Objects.requireNonNull(placement.map()), names);
            case SVG, PNG ->
                new PictureEncoder(
                        names,
                        placement.scene(),
                        placement.points(names.graph()),
                        layoutSeed,
                        colorColumn.equals("color") ? "" : colorColumn + " ",
                        format == OutputFormat.PNG,
                        notes);
            case NONE -> (sample, coloring, out) -> {};
        };
    }

    private RosterEncoder roster(Consumer<Diagnostic> notes) {
        return new RosterEncoder(names, colorColumn, defuses, format == OutputFormat.XLSX ? record : null, notes);
    }
}
