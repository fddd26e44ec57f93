package org.tincture.io;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a file's name suggests about its format.
 *
 * @param name the last part of the path, in lower case and without ".gz"
 */
record FileName(String name) {

    static FileName of(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        return new FileName(name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name);
    }

    @Nullable
    InputFormat format() {
        return switch (name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "") {
            case "edges", "edgelist", "el", "ncol" -> InputFormat.EDGELIST;
            case "csv" -> InputFormat.CSV;
            case "tsv", "tab" -> InputFormat.TSV;
            case "adjlist" -> InputFormat.ADJLIST;
            case "col", "clq", "dimacs" -> InputFormat.DIMACS;
            case "b" -> name.endsWith(".col.b") || name.endsWith(".clq.b") ? InputFormat.DIMACS_BINARY : null;
            case "gr" -> InputFormat.PACE_GR;
            case "mtx", "mm" -> InputFormat.MTX;
            case "graph", "mgraph", "metis", "chaco" -> InputFormat.METIS;
            case "g6", "d6" -> InputFormat.GRAPH6;
            case "s6" -> InputFormat.SPARSE6;
            case "graphml", "xml" -> InputFormat.GRAPHML;
            case "gexf" -> InputFormat.GEXF;
            case "gml" -> InputFormat.GML;
            case "dot", "gv" -> InputFormat.DOT;
            case "net", "paj" -> InputFormat.PAJEK;
            case "json" -> InputFormat.NODE_LINK_JSON;
            case "gal" -> InputFormat.GAL;
            case "txt" -> null;
            default -> name.startsWith("out.") ? InputFormat.KONECT : null;
        };
    }
}
