package org.tincture.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tincture.RefusedException;
import org.tincture.io.internal.format.DimacsParser;
import org.tincture.io.internal.format.DotParser;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.GalFormat;
import org.tincture.io.internal.format.GmlParser;
import org.tincture.io.internal.format.Graph6Parser;
import org.tincture.io.internal.format.MatrixMarketParser;
import org.tincture.io.internal.format.MetisParser;
import org.tincture.io.internal.format.PajekParser;
import org.tincture.io.internal.format.ShowgParser;
import org.tincture.io.internal.format.XmlGraphParser;
import org.tincture.io.internal.format.json.AdjacencyJsonParser;
import org.tincture.io.internal.format.json.NodeLinkParser;
import org.tincture.io.internal.map.GeoJsonParser;
import org.tincture.io.internal.map.ShapefileFormat;
import org.tincture.io.internal.map.TopoJsonParser;

/** The formats that {@link GraphReader} reads. A later release may add more. */
public enum InputFormat {
    /** Two names a row, separated by blanks, as SNAP and networkx write them. */
    EDGELIST("edgelist", "edges edgelist el ncol"),
    /** An edge list with the comments of the KONECT collection. */
    KONECT("konect", ""),
    /** A table separated by commas, semicolons or bars. */
    CSV("csv", "csv"),
    /** A table separated by tabs. */
    TSV("tsv", "tsv tab"),
    /** A vertex and then its neighbors in each row. */
    ADJLIST("adjlist", "adjlist"),
    /** A square table of numbers. */
    MATRIX("matrix", ""),
    /** The county adjacency file of the US Census Bureau. */
    CENSUS_ADJACENCY("census-adjacency", ""),
    /** The text format of the DIMACS challenges. */
    DIMACS("dimacs", "col clq dimacs", DimacsParser.Variant.TEXT),
    /** The bitmap format of the DIMACS challenges, {@code .col.b}. */
    DIMACS_BINARY("dimacs-binary", "col.b clq.b", DimacsParser.Variant.BITMAP),
    /** The {@code .gr} format of the PACE challenges. */
    PACE_GR("pace-gr", "gr", DimacsParser.Variant.PACE),
    /** Matrix Market. */
    MTX("mtx", "mtx mm", MatrixMarketParser.FORMAT),
    /** METIS and Chaco. */
    METIS("metis", "graph mgraph metis chaco", MetisParser.FORMAT),
    /** The graph6 and digraph6 encodings of nauty. */
    GRAPH6("graph6", "g6 d6", Graph6Parser.Variant.DENSE),
    /** The sparse6 encoding of nauty. */
    SPARSE6("sparse6", "s6", Graph6Parser.Variant.SPARSE),
    /** GraphML. */
    GRAPHML("graphml", "graphml xml", XmlGraphParser.Variant.GRAPHML),
    /** GEXF. */
    GEXF("gexf", "gexf", XmlGraphParser.Variant.GEXF),
    /** The Graph Modelling Language. */
    GML("gml", "gml", GmlParser.FORMAT),
    /** The language of Graphviz. */
    DOT("dot", "dot gv", DotParser.FORMAT),
    /** Pajek networks and projects. */
    PAJEK("pajek", "net paj", PajekParser.FORMAT),
    /** JSON with lists of nodes and links, as networkx and D3 write it. */
    NODE_LINK_JSON("node-link-json", "json", NodeLinkParser.FORMAT),
    /** The contiguity format of GeoDa and PySAL. */
    GAL("gal", "gal", new GalFormat()),
    /** Rows that each name vertices that must all differ, such as one student's exams. */
    GROUPS("groups", "stu"),
    /** A table in a worksheet of Excel. */
    XLSX("xlsx", "xlsx xlsm"),
    /** The listings of nauty's {@code showg} and {@code listg}. */
    SHOWG("showg", "", ShowgParser.FORMAT),
    /** A JSON object that maps each name to its neighbors. */
    ADJACENCY_JSON("adjacency-json", "", AdjacencyJsonParser.FORMAT),
    /** A map in GeoJSON, whose polygons are the vertices. */
    GEOJSON("geojson", "geojson geojsonl geojsons", GeoJsonParser.FORMAT),
    /** A map in TopoJSON. */
    TOPOJSON("topojson", "topojson", TopoJsonParser.FORMAT),
    /** A shapefile with the files beside it, or a zip archive that holds them. */
    SHAPEFILE("shapefile", "shp", new ShapefileFormat());

    private final String id;
    private final String extensions;

    @SuppressWarnings("ImmutableEnumChecker") // a format holds no state
    private final @Nullable Format reader;

    /** A table, whose layout has to be worked out. */
    InputFormat(String id, String extensions) {
        this(id, extensions, null);
    }

    InputFormat(String id, String extensions, @Nullable Format reader) {
        this.id = id;
        this.extensions = extensions;
        this.reader = reader;
    }

    /** The format that a file's name suggests. */
    static @Nullable InputFormat suggestedBy(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        return FormatNames.forFile(unpacked, values(), format -> format.extensions)
                .orElse(unpacked.startsWith("out.") && !unpacked.endsWith(".txt") ? KONECT : null);
    }

    boolean isMap() {
        return this == GEOJSON || this == TOPOJSON || this == SHAPEFILE;
    }

    /** How to tell and read this format; null for a table. */
    @Nullable
    Format reader() {
        return reader;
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
                throw new RefusedException(
                        "unknown-format",
                        "there is no input format '" + id + "'; choose from " + String.join(", ", ids));
        };
    }
}
