package org.tincture.io.internal.edgelist;

import java.io.IOException;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Source;

/** Tincture's own edge list, in which every name is exactly as written and nothing is guessed. */
public final class ExportedListParser {
    private ExportedListParser() {}

    public static boolean fits(Head head) {
        return head.firstLine("").equals("# tincture edge list");
    }

    public static void parse(Source source, GraphSink sink) throws IOException {
        Rows rows = new Rows(new Cursor(source.text()), Rows.BLANKS);
        while (rows.next()) {
            sink.at(rows.line());
            if (rows.size() > 2) {
                throw new BadInput(rows.line(), "the row has more than two names", "put names with spaces in quotes");
            }
            int first = sink.vertex(rows.field(0));
            if (rows.size() == 2) {
                sink.edge(first, sink.vertex(rows.field(1)));
            }
        }
    }
}
