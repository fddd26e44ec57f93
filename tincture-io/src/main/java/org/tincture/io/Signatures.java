package org.tincture.io;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.parse.DotParser;
import org.tincture.io.internal.parse.GmlParser;
import org.tincture.io.internal.parse.MatrixMarketParser;
import org.tincture.io.internal.parse.OtherFormats;
import org.tincture.io.internal.parse.PajekParser;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;

/** Tells the formats that announce themselves in their first lines. */
final class Signatures {
    private static final String DIMACS_COMMENTS = "cC#%";
    private static final Set<String> DIMACS_KINDS = Set.of("edge", "edges", "col", "clq", "sp", "cnf", "wcnf");
    private static final Set<String> PACE_KINDS = Set.of("tw", "td", "tdp", "ds", "cep", "ocr", "tww", "vc", "hs");

    private Signatures() {}

    static boolean isBinaryDimacs(Head head) {
        List<String> lines = head.lines(DIMACS_COMMENTS, 2);
        return lines.size() == 2 && Numbers.isDigits(lines.get(0)) && problemKind(lines.get(1)) != null;
    }

    static @Nullable InputFormat ofText(Head head, Hints hints) throws BadInput {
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
        return dimacsOrPace(head);
    }

    private static @Nullable InputFormat dimacsOrPace(Head head) {
        List<String> lines = head.lines(DIMACS_COMMENTS, 3);
        if (lines.isEmpty()) {
            boolean longPreamble = !head.whole() && head.firstLine("").startsWith("c ");
            return longPreamble ? InputFormat.DIMACS : null;
        }
        String kind = problemKind(lines.get(0));
        if (kind == null) {
            // Without its problem line the file is refused, and not read as a star around "e".
            boolean edges = lines.size() > 2 && isEdgeLine(lines.get(1)) && isEdgeLine(lines.get(2));
            return edges ? InputFormat.DIMACS : null;
        }
        boolean bare = lines.size() > 1 ? Character.isDigit(lines.get(1).charAt(0)) : PACE_KINDS.contains(kind);
        return bare ? InputFormat.PACE_GR : InputFormat.DIMACS;
    }

    private static boolean isEdgeLine(String line) {
        return line.startsWith("e ") && line.matches("e +\\d+ +\\d+.*");
    }

    /** The word after the p of a problem line, or null for any other line. */
    private static @Nullable String problemKind(String line) {
        if (line.length() < 3 || Character.toLowerCase(line.charAt(0)) != 'p' || line.charAt(1) > ' ') {
            return null;
        }
        String[] words = line.substring(2).trim().toLowerCase(Locale.ROOT).split("\\s+", 4);
        String kind = words[0];
        boolean sized = words.length > 2 && Numbers.isDigits(words[1]) && Numbers.isDigits(words[2]);
        return (sized && !Numbers.isDigits(kind)) || DIMACS_KINDS.contains(kind) || PACE_KINDS.contains(kind)
                ? kind
                : null;
    }
}
