package org.tincture.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The formats that {@link GraphReader} reads. A later release may add more. */
public enum InputFormat {
    /** Two names a row, separated by blanks, as SNAP and networkx write them. */
    EDGELIST("edgelist"),
    /** An edge list with the comments of the KONECT collection. */
    KONECT("konect"),
    /** A table separated by commas, semicolons or bars. */
    CSV("csv"),
    /** A table separated by tabs. */
    TSV("tsv"),
    /** A vertex and then its neighbors in each row. */
    ADJLIST("adjlist"),
    /** A square table of numbers. */
    MATRIX("matrix"),
    /** The county adjacency file of the US Census Bureau. */
    CENSUS_ADJACENCY("census-adjacency"),
    /** The text format of the DIMACS challenges. */
    DIMACS("dimacs"),
    /** The bitmap format of the DIMACS challenges, {@code .col.b}. */
    DIMACS_BINARY("dimacs-binary"),
    /** The {@code .gr} format of the PACE challenges. */
    PACE_GR("pace-gr"),
    /** Matrix Market. */
    MTX("mtx"),
    /** METIS and Chaco. */
    METIS("metis"),
    /** The graph6 and digraph6 encodings of nauty. */
    GRAPH6("graph6"),
    /** The sparse6 encoding of nauty. */
    SPARSE6("sparse6"),
    /** GraphML. */
    GRAPHML("graphml"),
    /** GEXF. */
    GEXF("gexf"),
    /** The Graph Modelling Language. */
    GML("gml"),
    /** The language of Graphviz. */
    DOT("dot"),
    /** Pajek networks and projects. */
    PAJEK("pajek"),
    /** JSON with lists of nodes and links, as networkx and D3 write it. */
    NODE_LINK_JSON("node-link-json"),
    /** The contiguity format of GeoDa and PySAL. */
    GAL("gal");

    private final String id;

    InputFormat(String id) {
        this.id = id;
    }

    /** Returns the format's name on the command line. */
    public String id() {
        return id;
    }

    /**
     * Returns the format with this id, in any letter case. {@code json}, {@code pace} and {@code matrix-market} are
     * understood too.
     *
     * @throws IllegalArgumentException if there is none; the message lists the ids
     */
    public static InputFormat fromId(String id) {
        String wanted = id.toLowerCase(Locale.ROOT);
        List<String> ids = new ArrayList<>();
        for (InputFormat format : values()) {
            if (format.id.equals(wanted)) {
                return format;
            }
            ids.add(format.id);
        }
        return switch (wanted) {
            case "json" -> NODE_LINK_JSON;
            case "pace" -> PACE_GR;
            case "matrix-market" -> MTX;
            default ->
                throw new IllegalArgumentException(
                        "there is no input format '" + id + "'; choose from " + String.join(", ", ids));
        };
    }
}
