package org.tincture.io.internal.table.evidence;

import java.util.List;
import java.util.Set;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;

/**
 * What the comments above a SNAP or KONECT edge list say about it.
 *
 * @param bipartite whether each column numbers its vertices on its own
 * @param edges the number of edges promised, or -1
 * @param line where that is promised
 */
public record Promise(boolean bipartite, long edges, long line) {
    private static final Set<String> KONECT_KINDS = Set.of("sym", "asym", "bip");

    /** Whether the table starts as KONECT's do, with a line such as "% sym unweighted". */
    public static boolean isKonect(TableView table) {
        String line = table.comments.isEmpty() ? "" : table.comments.get(0).cell(0);
        List<String> words = Headings.words(line);
        return line.startsWith("%") && !words.isEmpty() && words.size() <= 4 && KONECT_KINDS.contains(words.get(0));
    }

    public static Promise of(TableView table) {
        List<Row> comments = table.comments;
        if (isKonect(table)) {
            boolean bipartite = Headings.words(comments.get(0).cell(0)).contains("bip");
            Row second = comments.get(Math.min(1, comments.size() - 1));
            List<String> sizes = Headings.words(second.cell(0));
            return new Promise(bipartite, sizes.size() == 3 ? Numbers.natural(sizes.get(0)) : -1, second.line());
        }
        for (Row comment : comments) {
            List<String> words = Headings.words(comment.cell(0));
            if (words.size() == 4
                    && words.get(0).equals("nodes")
                    && words.get(2).equals("edges")) {
                return new Promise(false, Numbers.natural(words.get(3)), comment.line());
            }
        }
        return new Promise(false, -1, 0);
    }

    /** The comment may count each edge, but not each loop, twice. */
    public void check(long listed, int loops) throws BadInput {
        if (listed < edges && (edges > 2 * listed || edges < 2 * listed - loops)) {
            throw new BadInput(
                    line,
                    "the comment promises " + edges + " edges and the file lists " + listed + ", so it looks truncated",
                    "get a complete copy, or ignore the comment with --no-header");
        }
    }
}
