package org.tincture.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.edgelist.AdjacencyListParser;
import org.tincture.io.internal.edgelist.AdjacencyMatrixParser;
import org.tincture.io.internal.edgelist.CensusParser;
import org.tincture.io.internal.edgelist.Comments;
import org.tincture.io.internal.edgelist.EdgeTableParser;
import org.tincture.io.internal.edgelist.ExportedListParser;
import org.tincture.io.internal.parse.DotParser;
import org.tincture.io.internal.parse.GalParser;
import org.tincture.io.internal.parse.GmlParser;
import org.tincture.io.internal.parse.Graph6Parser;
import org.tincture.io.internal.parse.MatrixMarketParser;
import org.tincture.io.internal.parse.MetisEvidence;
import org.tincture.io.internal.parse.OtherFormats;
import org.tincture.io.internal.parse.PajekParser;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Delimiters;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;

/** Tells a file's format: by its signature, else by its extension and the shape of its rows. */
final class FormatDetector {
    private static final String DIMACS_COMMENTS = "cC#%";
    private static final Set<String> DIMACS_KINDS = Set.of("edge", "edges", "col", "clq", "sp", "cnf", "wcnf", "max");
    private static final Set<String> PACE_KINDS = Set.of("tw", "td", "tdp", "ds", "cep", "ocr", "tww", "vc", "hs");
    private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "tab", "edges", "edgelist", "el", "ncol");

    private final Head head;
    private final String fileName;
    private final String extension;
    private final Hints hints;
    private final @Nullable InputFormat stated;
    private @Nullable Sample sample;

    FormatDetector(Head head, String path, Hints hints, @Nullable InputFormat stated) {
        this.head = head;
        this.hints = hints;
        this.stated = stated;
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        fileName = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        extension = fileName.contains(".") ? fileName.substring(fileName.lastIndexOf('.') + 1) : "";
    }

    InputFormat detect(Notes notes) throws IOException {
        if (stated == InputFormat.DIMACS_BINARY || (stated == null && isBinaryDimacs())) {
            return InputFormat.DIMACS_BINARY;
        } else if (ExportedListParser.fits(head) && stated == null) {
            return InputFormat.EDGELIST;
        }
        head.requireText();
        InputFormat format = stated == null ? bySignature() : stated;
        boolean table = !hints.columns().isEmpty() || hints.delimiter() != null || hints.header() != null;
        if (format == null && !table) {
            format = byShape(notes);
        }
        return format == null ? table(notes) : format;
    }

    /** The first rows of the file as a table. */
    Sample sample() throws IOException {
        if (sample == null) {
            Character delimiter = stated == InputFormat.TSV && hints.delimiter() == null
                    ? Character.valueOf('\t')
                    : hints.delimiter();
            boolean delimited =
                    stated == null ? extension.equals("csv") || extension.equals("tsv") : stated == InputFormat.CSV;
            sample = delimiter == null ? Delimiters.sniff(head, delimited) : Sample.of(head, delimiter);
        }
        return sample;
    }

    private boolean isBinaryDimacs() {
        List<String> lines = head.lines(DIMACS_COMMENTS, 2);
        return lines.size() == 2 && Numbers.isDigits(lines.get(0)) && problemKind(lines.get(1)) != null;
    }

    private @Nullable InputFormat bySignature() throws BadInput {
        String first = head.firstLine("");
        if (MatrixMarketParser.isBanner(first)) {
            return InputFormat.MTX;
        } else if (first.startsWith(">>") && first.contains("6<<")) {
            return first.startsWith(">>sparse6") ? InputFormat.SPARSE6 : InputFormat.GRAPH6;
        } else if (first.startsWith("<")
                && first.matches("(?is)<(\\?xml|!|(\\w+:)?(graphml|gexf|graph|html|svg)\\b).*")) {
            return head.text().matches("(?is).*<(\\w+:)?gexf\\b.*") ? InputFormat.GEXF : InputFormat.GRAPHML;
        } else if (head.isJson()) {
            return InputFormat.NODE_LINK_JSON;
        } else if (PajekParser.isSection(head.firstLine("%#"))) {
            return InputFormat.PAJEK;
        } else if (DotParser.fits(head)) {
            return InputFormat.DOT;
        } else if (GmlParser.fits(head, hints)) {
            return InputFormat.GML;
        }
        OtherFormats.refuse(head);
        return dimacs();
    }

    private @Nullable InputFormat dimacs() {
        List<String> lines = head.lines(DIMACS_COMMENTS, 3);
        if (lines.isEmpty()) {
            return head.whole() || !head.firstLine("").startsWith("c ") ? null : InputFormat.DIMACS;
        }
        String kind = problemKind(lines.get(0));
        boolean prefixed = lines.size() > 1
                && lines.stream().skip(1).allMatch(line -> line.startsWith("e ") && line.matches("e +\\d+ +\\d+.*"));
        if (kind == null) {
            return prefixed && lines.size() > 2 ? InputFormat.DIMACS : null;
        }
        boolean bare = lines.size() > 1 ? Character.isDigit(lines.get(1).charAt(0)) : PACE_KINDS.contains(kind);
        return bare ? InputFormat.PACE_GR : InputFormat.DIMACS;
    }

    /** The word after the p of a problem line, or null for any other line. */
    private static @Nullable String problemKind(String line) {
        if (!line.regionMatches(true, 0, "p", 0, 1)) {
            return null;
        }
        String[] words = line.toLowerCase(Locale.ROOT).split("\\s+", 5);
        boolean sized = words.length > 3
                && !Numbers.isDigits(words[1])
                && Numbers.isDigits(words[2])
                && Numbers.isDigits(words[3]);
        return words[0].equals("p")
                        && words.length > 1
                        && (sized || DIMACS_KINDS.contains(words[1]) || PACE_KINDS.contains(words[1]))
                ? words[1]
                : null;
    }

    private @Nullable InputFormat byShape(Notes notes) throws IOException {
        InputFormat named = byExtension();
        if (named != null) {
            return named;
        }
        boolean metis = extension.equals("graph")
                || extension.equals("metis")
                || extension.equals("mgraph")
                || extension.equals("chaco");
        if (!TABLE_EXTENSIONS.contains(extension)) {
            if (!extension.equals("gal") && MetisEvidence.fits(head, metis)) {
                return guess(InputFormat.METIS, metis, notes);
            } else if (GalParser.fits(sample(), extension.equals("gal"))) {
                return guess(InputFormat.GAL, extension.equals("gal"), notes);
            } else if (Graph6Parser.fits(head)) {
                return head.firstLine("").startsWith(":") ? InputFormat.SPARSE6 : InputFormat.GRAPH6;
            }
        }
        return AdjacencyListParser.fits(head) ? InputFormat.ADJLIST : null;
    }

    /** A damaged file has no signature, and must not pass for an edge list. One that plainly is a table may. */
    private @Nullable InputFormat byExtension() throws IOException {
        InputFormat named = switch (extension) {
            case "col", "clq", "dimacs" -> InputFormat.DIMACS;
            case "b" -> fileName.endsWith(".col.b") || fileName.endsWith(".clq.b") ? InputFormat.DIMACS_BINARY : null;
            case "gr" -> InputFormat.PACE_GR;
            case "mtx", "mm" -> InputFormat.MTX;
            case "g6", "d6" -> InputFormat.GRAPH6;
            case "s6" -> InputFormat.SPARSE6;
            case "graphml", "xml" -> InputFormat.GRAPHML;
            case "gexf" -> InputFormat.GEXF;
            case "gml" -> InputFormat.GML;
            case "dot", "gv" -> InputFormat.DOT;
            case "net", "paj" -> InputFormat.PAJEK;
            case "json" -> InputFormat.NODE_LINK_JSON;
            case "adjlist" -> InputFormat.ADJLIST;
            default -> null;
        };
        if (named == null || named == InputFormat.ADJLIST) {
            return named;
        }
        List<Row> rows = sample().rows();
        boolean sized = named == InputFormat.MTX
                && !rows.isEmpty()
                && rows.get(0).size() == 3
                && rows.get(0).cell(0).equals(rows.get(0).cell(1));
        boolean table = rows.size() > 1
                && (EdgeTableParser.hasKnownHeader(rows.get(0))
                        || rows.stream().allMatch(row -> row.cells().stream().allMatch(Numbers::isDecimal)));
        return table && !sized ? null : named;
    }

    private static InputFormat guess(InputFormat format, boolean named, Notes notes) {
        if (!named) {
            notes.add(0, "read as " + format.id() + " by the shape of its rows; --input-format names another format");
        }
        return format;
    }

    private InputFormat table(Notes notes) throws IOException {
        if (CensusParser.fits(sample())) {
            return InputFormat.CENSUS_ADJACENCY;
        } else if (hints.columns().isEmpty() && AdjacencyMatrixParser.fits(sample())) {
            return guess(InputFormat.MATRIX, false, notes);
        }
        char delimiter = sample().delimiter();
        if (Comments.isKonect(head.firstLine(""))
                || (fileName.startsWith("out.") && !extension.equals("txt") && !TABLE_EXTENSIONS.contains(extension))) {
            return InputFormat.KONECT;
        } else if (delimiter == '\t') {
            List<Row> rows = sample().rows();
            boolean numbers = !rows.isEmpty() && Numbers.isDigits(rows.get(0).cell(0));
            return numbers && !extension.equals("tsv") && !extension.equals("csv")
                    ? InputFormat.EDGELIST
                    : InputFormat.TSV;
        }
        return delimiter == Rows.BLANKS ? InputFormat.EDGELIST : InputFormat.CSV;
    }
}
