package org.tincture.io.internal.format.metis;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;

/** METIS has no signature. What gives it away is that line i names j exactly when line j names i. */
final class MetisEvidence {
    /** So many edges listed at both ends are no accident of an edge list. */
    private static final int CONVINCING_PAIRS = 6;

    private final Set<Long> awaited = new HashSet<>();
    private final Set<Integer> widths = new HashSet<>();
    private long vertices;
    private long edges;
    private int lines;
    private long entries;
    private int pairs;

    private MetisEvidence() {}

    /** If the file is named as METIS files are, only a plain edge list counts against it. */
    static boolean fits(Head head, boolean named) throws IOException {
        MetisEvidence evidence = new MetisEvidence();
        Cursor in = head.cursor();
        long[] header = in.skipToContent("%#") ? numbers(in) : new long[0];
        if (header.length < 2
                || header.length > 4
                || Arrays.stream(header).min().orElse(0) < 0) {
            return false;
        }
        long format = header.length > 2 ? header[2] : 0;
        if (!MetisParser.isFormat(format)) {
            return false;
        }
        evidence.vertices = header[0];
        evidence.edges = header[1];
        long leading = MetisParser.leadingValues(format, header.length > 3 ? header[3] : 1);
        if (!evidence.isSymmetric(in, leading, format % 10 == 1 ? 2 : 1)) {
            return named && !isRectangular(head);
        }
        return named || evidence.convinces(head.whole());
    }

    private boolean isSymmetric(Cursor in, long leading, int stride) throws IOException {
        Map<Long, Integer> owed = new HashMap<>();
        while (in.peek() != Cursor.END) {
            if (in.hasWord() && in.peek() == '%') {
                in.skipLine();
                continue;
            }
            long[] row = numbers(in);
            if (lines >= vertices && row.length == 0) {
                continue;
            }
            long vertex = ++lines;
            widths.add(row.length);
            int pairsBefore = pairs;
            for (long i = leading; i < row.length; i += stride) {
                long neighbor = row[(int) i];
                entries++;
                if (neighbor < 1 || neighbor > vertices || neighbor == vertex) {
                    return false;
                } else if (neighbor < vertex && !awaited.remove((neighbor << 32) + vertex)) {
                    return false;
                } else if (neighbor < vertex) {
                    pairs++;
                } else if (awaited.add((vertex << 32) + neighbor)) {
                    owed.merge(neighbor, 1, Integer::sum);
                }
            }
            if (vertex > vertices || leading > row.length || pairs - pairsBefore != owed.getOrDefault(vertex, 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean convinces(boolean whole) {
        if (!whole) {
            return pairs > 0 || widths.size() > 2;
        }
        boolean complete = awaited.isEmpty() && lines > 0 && (entries == 2 * edges || entries == edges);
        return complete || pairs >= CONVINCING_PAIRS;
    }

    /** Whether the rows below the header all have two fields, or all three. */
    private static boolean isRectangular(Head head) throws IOException {
        Cursor in = head.cursor();
        in.skipToContent("%#");
        in.skipLine();
        Set<Integer> widths = new HashSet<>();
        while (in.skipToContent("%#")) {
            widths.add(numbers(in).length);
        }
        return widths.equals(Set.of(2)) || widths.equals(Set.of(3));
    }

    /** The numbers of a line, with -1 for any other word. */
    private static long[] numbers(Cursor in) throws IOException {
        long[] numbers = new long[8];
        int count = 0;
        while (in.hasWord()) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = in.word().natural();
        }
        in.skipLine();
        return Arrays.copyOf(numbers, count);
    }
}
