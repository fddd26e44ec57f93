package org.tincture.io.internal.parse;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Sample;
import org.tincture.io.internal.scan.Source;
import org.tincture.io.internal.scan.Token;

/** GAL contiguity files: a count, then for each region a line "id k" and a line with its k neighbors. */
public final class GalParser {
    private static final int CONVINCING_RECORDS = 6;

    private GalParser() {}

    /** Whether the rows alternate as GAL's do. A name that suggests GAL leaves only the header to check. */
    public static boolean fits(Sample sample, boolean named) {
        List<Row> rows = sample.rows();
        if (rows.isEmpty()) {
            return false;
        }
        Row header = rows.get(0);
        long count = Numbers.natural(header.cell(header.size() == 1 ? 0 : 1));
        if (count < 0 || (header.size() > 1 && !header.cell(0).equals("0"))) {
            return false;
        }
        Set<String> ids = new HashSet<>();
        Set<String> neighbors = new HashSet<>();
        for (int i = 1; i < rows.size(); i++) {
            long degree = Numbers.natural(rows.get(i).cell(1));
            if (rows.get(i).size() != 2 || degree < 0 || !ids.add(rows.get(i).cell(0))) {
                return named;
            } else if (degree > 0 && ++i < rows.size()) {
                if (rows.get(i).size() != degree) {
                    return named;
                }
                neighbors.addAll(rows.get(i).cells());
            }
        }
        boolean complete = ids.size() == count && ids.containsAll(neighbors);
        return named || (!neighbors.isEmpty() && (complete || ids.size() >= CONVINCING_RECORDS));
    }

    public static void parse(Source source, GraphSink sink) throws IOException {
        Cursor in = sink.open(source.text());
        in.skipToContent("#");
        long count = in.natural("the number of regions");
        if (in.hasWord()) {
            count = in.natural("the number of regions");
        }
        Limits.requireRoom(count, 0);
        in.skipLine();
        for (int i = 0; i < count; i++) {
            if (!in.skipToContent("")) {
                throw BadInput.truncated(in.line(), "the file ends after " + i + " of " + count + " regions");
            }
            readRegion(in, sink);
        }
        if (in.skipToContent("")) {
            throw new BadInput(in.line(), "there are more than the header's " + count + " regions", "correct it");
        }
        sink.nodes().requireDeclared();
    }

    private static void readRegion(Cursor in, GraphSink sink) throws IOException {
        int region = sink.nodes().declare(in.word().text(), null, in.line());
        long degree = in.natural("the number of neighbors");
        for (long i = 0; i < degree; i++) {
            in.skipToContent("");
            Token neighbor = in.word();
            if (neighbor.isEmpty()) {
                throw in.expected("a neighbor", neighbor);
            }
            sink.edge(region, sink.nodes().mention(neighbor.text(), in.line()));
        }
        if (in.hasWord()) {
            throw in.expected("the end of a list of " + degree + " neighbors", in.word());
        }
    }
}
