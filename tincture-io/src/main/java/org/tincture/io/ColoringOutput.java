package org.tincture.io;

import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.tincture.ColoringProblem;
import org.tincture.LimitException;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.output.ColoredGraph;
import org.tincture.io.internal.output.CsvEncoder;
import org.tincture.io.internal.output.DotEncoder;
import org.tincture.io.internal.output.GeoJsonEncoder;
import org.tincture.io.internal.output.GraphMlEncoder;
import org.tincture.io.internal.output.GridEncoder;
import org.tincture.io.internal.output.JsonLinesEncoder;
import org.tincture.io.internal.output.LinesEncoder;
import org.tincture.io.internal.picture.Medium;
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
 * use the machine's fonts and whose compression is the JDK's.
 */
public final class ColoringOutput {
    private final ColoringProblem problem;
    private final OutputFormat format;
    private final List<String> colorNames;
    private final boolean defuses;
    private final Placement placement;
    private final long layoutSeed;

    private ColoringOutput(
            ColoringProblem problem,
            OutputFormat format,
            List<String> colorNames,
            boolean defuses,
            Placement placement,
            long layoutSeed) {
        this.problem = problem;
        this.format = format;
        this.colorNames = colorNames;
        this.defuses = defuses;
        this.placement = placement;
        this.layoutSeed = layoutSeed;
    }

    /** Returns the output of a problem's colorings in a format. */
    public static ColoringOutput of(ColoringProblem problem, OutputFormat format) {
        return new ColoringOutput(problem, format, List.of(), true, Placement.UNKNOWN, 0);
    }

    /**
     * Returns this output with names for the colors 1 to k, or with their numbers if the list is empty. A name that
     * CSS knows, such as {@code red} or {@code #ff0000}, is also painted as that color.
     *
     * @throws IllegalArgumentException if there are not k names, or two are equal
     */
    public ColoringOutput withColorNames(List<String> names) {
        if (!names.isEmpty() && names.size() != problem.colors()) {
            throw new IllegalArgumentException(names.size() + " names for " + problem.colors() + " colors");
        }
        HashSet<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException("two colors are named " + name);
            }
        }
        return new ColoringOutput(problem, format, List.copyOf(names), defuses, placement, layoutSeed);
    }

    /**
     * Returns this output with or without an apostrophe before each CSV field that a spreadsheet would run as a
     * formula. The default is with.
     */
    public ColoringOutput withFormulasDefused(boolean defused) {
        return new ColoringOutput(problem, format, colorNames, defused, placement, layoutSeed);
    }

    /**
     * Returns this output with the vertices placed so in a picture. GraphML and DOT carry coordinates too.
     *
     * @throws IllegalArgumentException if it is a lattice, a board or a map that does not have one cell for each vertex
     */
    public ColoringOutput withPlacement(Placement newPlacement) {
        Scene scene = newPlacement.scene();
        if (scene != null && scene.vertices() != problem.graph().vertexCount()) {
            throw new IllegalArgumentException("a placement of " + scene.vertices() + " cells for " + problem.graph());
        }
        return new ColoringOutput(problem, format, colorNames, defuses, newPlacement, layoutSeed);
    }

    /** Returns this output with the seed that lays out a picture without a placement. The default is 0. */
    public ColoringOutput withLayoutSeed(long seed) {
        return new ColoringOutput(problem, format, colorNames, defuses, placement, seed);
    }

    /**
     * Tells, before any is drawn, whether this many samples can be written.
     *
     * @throws LimitException if the format holds fewer or not this graph, or the graph is too large to draw, naming the way out
     */
    public void check(long samples) {
        if (samples > 1 && format.holdsOneSample()) {
            throw new LimitException(format.id() + " holds one sample, not " + samples
                    + "; write a file for each, or use csv, lines or jsonl");
        }
        if (format == OutputFormat.GRID && (placement.gridColumns() == 0 || problem.colorsEdges())) {
            throw new LimitException(
                    "grid holds the vertices of a two-dimensional family, such as grid:4x6 or sudoku:3; use lines or csv");
        }
        if (format == OutputFormat.GEOJSON && (placement.map() == null || problem.colorsEdges())) {
            throw new LimitException(
                    "geojson holds the regions of a map that was read from GeoJSON or TopoJSON; use csv or graphml");
        }
        if (format.isPicture()) {
            PictureEncoder.requireDrawable(problem, placement.scene(), medium());
        }
    }

    /**
     * Returns a writer to a stream, which needs no buffer.
     *
     * @throws LimitException if the graph is too large to draw
     */
    public ColoringWriter open(OutputStream stream) {
        check(1);
        return new ColoringWriter(format, problem.size(), encoder(), stream);
    }

    private Encoder encoder() {
        return switch (format) {
            case CSV -> new CsvEncoder(problem, colorNames, defuses);
            case LINES -> new LinesEncoder(colorNames);
            case GRID -> new GridEncoder(placement.gridColumns(), colorNames);
            case JSONL -> new JsonLinesEncoder(problem, colorNames);
            case GRAPHML -> new GraphMlEncoder(coloredGraph());
            case DOT -> new DotEncoder(coloredGraph());
            case GEOJSON -> new GeoJsonEncoder(Objects.requireNonNull(placement.map()), colorNames);
            case SVG, PNG -> new PictureEncoder(coloredGraph(), placement.scene(), layoutSeed, medium());
            case NONE -> (sample, coloring, out) -> {};
        };
    }

    private ColoredGraph coloredGraph() {
        return new ColoredGraph(problem, colorNames, placement.points(problem.graph()));
    }

    private Medium medium() {
        return format == OutputFormat.PNG ? Medium.PNG : Medium.SVG;
    }
}
