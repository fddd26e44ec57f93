package org.tincture.io.internal.format.nauty;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;

/**
 * What nauty's showg and listg print under each line "Graph 1, order 4.": lists of neighbors, or else edges (-e) or a
 * matrix (-a, -A), with vertices from 0 or 1 (-o1).
 */
public final class ListingFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        String first = head.firstLine("");
        return first.startsWith("Graph ") && first.matches("Graph \\d+, order \\d+\\.");
    }

    @Override
    public void read(Intake intake) throws IOException {
        Cursor in = new Cursor(intake.source().text());
        while (in.skipToContent("")) {
            long line = in.line();
            String title = in.restOfLine();
            if (!title.matches("Graph \\d+, order \\d{1,10}\\.")) {
                throw new BadInput(
                        line, "expected 'Graph N, order n.' but found " + Notes.quote(title), "correct the line");
            }
            long order = Long.parseLong(title.substring(title.lastIndexOf(' ') + 1, title.length() - 1));
            List<String> words = new ArrayList<>();
            while (in.skipToContent("") && in.peek() != 'G') {
                words.add(in.word().text());
            }
            GraphSink sink = intake.nextGraph();
            if (sink != null) {
                sink.at(line);
                intake.complete(sink, graph -> new Listing(order, words, graph).read());
            }
        }
    }
}
