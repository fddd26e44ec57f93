package org.tincture.io.internal.format.dimacs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;

/** The formats that start with a problem line, such as {@code p edge 5 7}. */
public enum DimacsFormat implements Format {
    TEXT,
    BITMAP,
    PACE;

    private static final String COMMENTS = "cC#%";
    private static final Set<String> DIMACS_KINDS = Set.of("edge", "edges", "col", "clq", "sp", "cnf", "wcnf");
    private static final Set<String> PACE_KINDS = Set.of("tw", "td", "tdp", "ds", "cep", "ocr", "tww", "vc", "hs");

    @Override
    public boolean isSigned(Head head) {
        return announcedBy(head) == this;
    }

    @Override
    public boolean isBinary() {
        return this == BITMAP;
    }

    @Override
    public void read(Intake intake) throws IOException {
        if (this == BITMAP) {
            DimacsParser.parseBinary(intake.source(), intake.sink());
        } else {
            DimacsParser.parseText(intake.source(), intake.sink());
        }
    }

    private static @Nullable DimacsFormat announcedBy(Head head) {
        List<String> lines = head.lines(COMMENTS, 3);
        if (lines.isEmpty()) {
            boolean longPreamble = !head.whole() && head.firstLine("").startsWith("c ");
            return longPreamble ? TEXT : null;
        } else if (lines.size() > 1 && Numbers.isDigits(lines.get(0)) && problemKind(lines.get(1)) != null) {
            return BITMAP;
        }
        String kind = problemKind(lines.get(0));
        if (kind == null) {
            // Without its problem line the file is refused, and not read as a star around "e".
            boolean edges = lines.size() > 2 && isEdgeLine(lines.get(1)) && isEdgeLine(lines.get(2));
            return edges ? TEXT : null;
        }
        boolean bare = lines.size() > 1 ? Character.isDigit(lines.get(1).charAt(0)) : PACE_KINDS.contains(kind);
        return bare ? PACE : TEXT;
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
