package org.tincture.io.internal.edgelist;

import java.util.List;
import java.util.Set;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;

/**
 * What the comments above a SNAP or KONECT edge list say about it.
 *
 * @param bipartite whether each column numbers its vertices on its own
 * @param edges the number of edges promised, or -1
 * @param line where that is promised
 */
public record Comments(boolean bipartite, long edges, long line) {
    private static final Set<String> KONECT_KINDS = Set.of("sym", "asym", "bip");

    /** Whether a line is KONECT's first, such as "% sym unweighted". */
    public static boolean isKonect(String line) {
        List<String> words = HeaderWords.words(line);
        return line.startsWith("%") && !words.isEmpty() && words.size() <= 4 && KONECT_KINDS.contains(words.get(0));
    }

    static Comments of(List<Row> comments) {
        if (!comments.isEmpty() && isKonect(comments.get(0).cell(0))) {
            boolean bipartite = HeaderWords.words(comments.get(0).cell(0)).contains("bip");
            Row second = comments.get(Math.min(1, comments.size() - 1));
            List<String> sizes = HeaderWords.words(second.cell(0));
            return new Comments(bipartite, sizes.size() == 3 ? Numbers.natural(sizes.get(0)) : -1, second.line());
        }
        for (Row comment : comments) {
            List<String> words = HeaderWords.words(comment.cell(0));
            if (words.size() == 4
                    && words.get(0).equals("nodes")
                    && words.get(2).equals("edges")) {
                return new Comments(false, Numbers.natural(words.get(3)), comment.line());
            }
        }
        return new Comments(false, -1, 0);
    }

    /** The comment may count each edge, but not each loop, twice. */
    void checkEdges(long listed, int loops) throws BadInput {
        if (listed < edges && (edges > 2 * listed || edges < 2 * listed - loops)) {
            throw new BadInput(
                    line,
                    "the comment promises " + edges + " edges and the file lists " + listed + ", so it looks truncated",
                    "get a complete copy, or ignore the comment with --no-header");
        }
    }
}
