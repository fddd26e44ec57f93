package org.tincture.io;

import java.util.Locale;
import java.util.Optional;

/** The formats in which {@link ColoringOutput} writes colorings. All text is UTF-8, with lines that end in LF. */
public enum OutputFormat {
    /** Rows of {@code sample,vertex,color}, or of {@code sample,source,target,color} for edges, under that header. */
    CSV("csv"),
    /** A line for each sample, with its colors in the order of the items, separated by spaces. */
    LINES("lines txt"),
    /** A line for each sample, with one JSON object. */
    JSONL("jsonl ndjson"),
    /** The graph with one coloring as attributes, for Gephi and networkx. */
    GRAPHML("graphml"),
    /** The graph with one coloring as attributes, for Graphviz. */
    DOT("dot gv"),
    /** A picture of one coloring, as vectors. */
    SVG("svg"),
    /** A picture of one coloring, as pixels. */
    PNG("png"),
    /** Nothing at all, for timing. */
    NONE(""),
    /** A two-dimensional family as rows of colors, with a blank line between samples. It needs a {@link Placement}. */
    GRID("grid"),
    /** The features of a map as they were read, each with a property {@code color}. It needs the map's {@link Placement}. */
    GEOJSON("geojson"),
    /** As {@link #CSV}, with tabs. */
    TSV("tsv"),
    /** One JSON array of the objects that {@link #JSONL} has on its lines. */
    JSON("json"),
    /** A line for each color, such as {@code 2: Ann, Bo}, with a blank line between samples. */
    CLASSES("classes"),
    /** The roster, or else the names, as CSV with one more column for each sample. */
    ROSTER("roster"),
    /** A workbook with the sheets Roster, Classes, Record and Summary. */
    XLSX("xlsx"),

    /** CSV with a row for each color: its size, and its count, total or mean for every rule. */
    SUMMARY("summary");

    private final String extensions;

    OutputFormat(String extensions) {
        this.extensions = extensions;
    }

    /**
     * Returns the format with this {@link #id()}, in any letter case.
     *
     * @throws IllegalArgumentException if there is none, listing the ids
     */
    public static OutputFormat fromId(String id) {
        return FormatNames.withId(id, values(), OutputFormat::id);
    }

    /** Returns the format that the extension of a file's name stands for, in any letter case. */
    public static Optional<OutputFormat> fromFileName(String fileName) {
        return FormatNames.forFile(fileName, values(), format -> format.extensions);
    }

    /** Returns the name that the command line uses, such as {@code csv}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether the output is not text, and so unfit for a terminal. */
    public boolean isBinary() {
        return this == PNG || this == XLSX;
    }

    char delimiter() {
        return this == TSV ? '\t' : ',';
    }

    boolean isPicture() {
        return this == SVG || this == PNG;
    }

    /** Returns whether a file of this format has room for one coloring only. */
    public boolean holdsOneSample() {
        return isPicture() || this == GRAPHML || this == DOT || this == GEOJSON;
    }
}
