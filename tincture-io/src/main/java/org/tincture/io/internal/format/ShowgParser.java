package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;

/**
 * What nauty's showg and listg print under each line "Graph 1, order 4.": lists of neighbors, or else edges (-e) or a
 * matrix (-a, -A), with vertices from 0 or 1 (-o1).
 */
public final class ShowgParser {
    public static final Format FORMAT = new Format() {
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
                            line,
                            "unexpected-text",
                            "expected 'Graph N, order n.' but found " + Notes.quote(title),
                            "correct the line");
                }
                long order = Long.parseLong(title.substring(title.lastIndexOf(' ') + 1, title.length() - 1));
                List<String> words = new ArrayList<>();
                while (in.skipToContent("") && in.peek() != 'G') {
                    words.add(in.word().text());
                }
                GraphSink sink = intake.nextGraph();
                if (sink != null) {
                    sink.at(line);
                    intake.complete(sink, graph -> new ShowgParser(order, words, graph).readGraph());
                }
            }
        }
    };

    private final long order;
    private final List<String> words;
    private final GraphSink sink;

    private ShowgParser(long order, List<String> words, GraphSink sink) {
        this.order = order;
        this.words = words;
        this.sink = sink;
    }

    private void readGraph() throws BadInput {
        String text = String.join(" ", words);
        if (text.contains(":")) {
            readLists(text);
        } else if (words.size() > 1
                && words.get(0).equals(Long.toString(order))
                && words.size() == 2 + 2 * Numbers.natural(words.get(1))) {
            readEdges();
        } else {
            readMatrix(text.replace(" ", ""));
        }
    }

    private void readLists(String text) throws BadInput {
        String[] lists = text.split(";", -1);
        if (lists.length != order + 1 || !lists[lists.length - 1].isEmpty()) {
            throw malformed("does not have a list for each of its " + order + " vertices");
        }
        int first = text.startsWith("1") ? 1 : 0;
        sink.addNumbered(first, order, 0);
        sink.listsBothEnds();
        for (int v = 0; v < order; v++) {
            String[] parts = lists[v].split(":", -1);
            if (parts.length != 2 || vertex(parts[0].trim(), first) != v) {
                throw malformed("lacks the list of vertex " + (v + first));
            }
            for (String neighbor : parts[1].split(" ", -1)) {
                if (!neighbor.isEmpty()) {
                    sink.edge(v, vertex(neighbor, first));
                }
            }
        }
    }

    private void readEdges() throws BadInput {
        int first = words.lastIndexOf(words.get(0)) > 1 ? 1 : 0;
        sink.addNumbered(first, order, 0);
        for (int i = 2; i < words.size(); i += 2) {
            sink.edge(vertex(words.get(i), first), vertex(words.get(i + 1), first));
        }
    }

    private void readMatrix(String digits) throws BadInput {
        if (order > digits.length()
                || digits.length() != order * order
                || digits.chars().anyMatch(c -> c != '0' && c != '1')) {
            throw malformed("is neither lists, nor edges, nor a whole matrix for " + order + " vertices");
        }
        sink.addNumbered(0, order, 0);
        for (int i = digits.indexOf('1'); i >= 0; i = digits.indexOf('1', i + 1)) {
            sink.entry((int) (i / order), (int) (i % order));
        }
    }

    private int vertex(String word, int first) throws BadInput {
        long vertex = Numbers.natural(word) - first;
        if (vertex < 0 || vertex >= order) {
            throw malformed("has no vertex " + Notes.quote(word));
        }
        return (int) vertex;
    }

    private BadInput malformed(String problem) {
        return new BadInput(
                sink.line(),
                "damaged",
                "this graph " + problem,
                "get a complete copy, or give the graph6 that it came from");
    }
}
