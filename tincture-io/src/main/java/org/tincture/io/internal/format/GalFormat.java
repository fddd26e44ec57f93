package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Token;

/** GAL contiguity files: a count, then for each region a line "id k" and a line with its k neighbors. */
public final class GalFormat implements Format {

    private static final int CONVINCING_RECORDS = 6;
    private static final int LINES_WEIGHED = 300;

    /** Whether the rows alternate as GAL's do. A name that suggests GAL leaves only the header to check. */
    @Override
    public boolean hasShape(Head head, boolean named) {
        String first = head.firstLine("#%");
        if (first.isEmpty() || !Character.isDigit(first.charAt(0))) {
            return false;
        }
        List<String> header = words(first);
        long count = Numbers.natural(header.get(header.size() == 1 ? 0 : 1));
        if (count < 0 || (header.size() > 1 && !header.get(0).equals("0"))) {
            return false;
        }
        List<String> lines = head.lines("#%", LINES_WEIGHED);
        // The last line of a head may be cut short.
        int end = lines.size() - (head.whole() ? 0 : 1);
        Set<String> ids = new LinkedHashSet<>();
        Set<String> neighbors = new LinkedHashSet<>();
        for (int i = 1; i < end; i++) {
            List<String> region = words(lines.get(i));
            long degree = region.size() == 2 ? Numbers.natural(region.get(1)) : -1;
            if (degree < 0 || !ids.add(region.get(0))) {
                return named;
            } else if (degree > 0 && ++i < end) {
                List<String> listed = words(lines.get(i));
                if (listed.size() != degree) {
                    return named;
                }
                neighbors.addAll(listed);
            }
        }
        boolean complete = ids.size() == count && ids.containsAll(neighbors);
        return named || (!neighbors.isEmpty() && (complete || ids.size() >= CONVINCING_RECORDS));
    }

    @Override
    public boolean resemblesATable() {
        return true;
    }

    @Override
    public void read(Intake intake) throws IOException {
        GraphSink sink = intake.sink();
        Cursor in = sink.open(intake.source().text());
        sink.listsBothEnds();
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
            throw new BadInput(
                    in.line(),
                    "more-than-declared",
                    "there are more than the header's " + count + " regions",
                    "correct it");
        }
        sink.nodes().requireDeclared();
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>(List.of(line.replace('\t', ' ').split(" ", -1)));
        words.removeAll(Set.of(""));
        return words;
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
