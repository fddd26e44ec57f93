package org.tincture.io.internal.format.nauty;

import java.io.IOException;
import java.util.List;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** The encodings of nauty that have a graph on each line. The two differ in name only: a file may mix them. */
public enum Graph6Format implements Format {
    DENSE,
    SPARSE;

    private static final int LINES_WEIGHED = 20;

    @Override
    public boolean isSigned(Head head) {
        String first = head.firstLine("");
        return first.startsWith(">>") && first.contains("6<<") && first.startsWith(">>sparse6") == (this == SPARSE);
    }

    /** All lines have the alphabet of these encodings and are no ordinary words, or half are graphs beyond doubt. */
    @Override
    public boolean hasShape(Head head, boolean named) {
        List<String> lines = head.lines("", LINES_WEIGHED);
        int possible = 0;
        int certain = 0;
        for (String line : lines) {
            if (couldBeGraph(line)) {
                possible++;
                certain += isGraph(line) ? 1 : 0;
            }
        }
        return possible > 0
                && (possible == lines.size() || 2 * certain >= lines.size())
                && lines.get(0).startsWith(":") == (this == SPARSE);
    }

    @Override
    public void read(Intake intake) throws IOException {
        Graph6Parser.parse(intake);
    }

    /** Whether this first line alone shows that a file is in one of these encodings. */
    public static boolean startsAFile(String line) {
        return line.startsWith(">>graph6<<") || line.startsWith(">>sparse6<<") || (couldBeGraph(line) && isGraph(line));
    }

    private static boolean couldBeGraph(String line) {
        int start = line.startsWith(":") || line.startsWith("&") || line.startsWith(";") ? 1 : 0;
        boolean word = true;
        for (int i = start; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c < Graph6Parser.BIAS || c > '~') {
                return false;
            }
            word &= Character.isLetter(c) || c == '_' || c == '|' || c == '@';
        }
        return line.length() > start && (start == 1 || !word || line.length() == 1 + (bits(line) + 5) / 6);
    }

    /** Whether the line is marked as sparse6, or has the very length and padding of graph6. */
    private static boolean isGraph(String line) {
        int padding = 6 * (line.length() - 1) - bits(line);
        int last = line.charAt(line.length() - 1) - Graph6Parser.BIAS;
        return line.startsWith(":") || (line.length() > 1 && padding >= 0 && padding < 6 && last % (1 << padding) == 0);
    }

    private static int bits(String line) {
        int size = line.charAt(0) - Graph6Parser.BIAS;
        return size * (size - 1) / 2;
    }
}
