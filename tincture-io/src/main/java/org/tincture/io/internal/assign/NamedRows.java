package org.tincture.io.internal.assign;

import java.io.IOException;
import org.tincture.io.internal.rows.Delimiters;
import org.tincture.io.internal.rows.RowSample;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.Head;

/** Splits a table whose rows start with the names of vertices. */
final class NamedRows {
    private NamedRows() {}

    /** The names of the graph are known, so the right delimiter is the one that lays bare the most of them. */
    static RowSample bestSample(Head head, Items items) throws IOException {
        if (head.worksheet() || head.text().startsWith("sample,")) {
            return RowSample.of(head, head.worksheet() ? '\t' : ',');
        }
        RowSample best = Delimiters.sniff(head, false);
        long most = namedRows(best, items);
        String candidates = Delimiters.CANDIDATES + Rows.BLANKS;
        for (int i = 0; i < candidates.length() && most < best.rows().size(); i++) {
            RowSample other = RowSample.of(head, candidates.charAt(i));
            if (namedRows(other, items) > most) {
                best = other;
                most = namedRows(other, items);
            }
        }
        return best;
    }

    private static long namedRows(RowSample candidate, Items items) {
        return candidate.rows().stream()
                .filter(row -> row.size() > 1 && items.vertex(row.cell(0)) >= 0)
                .count();
    }
}
