package org.tincture.io.internal.format.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Ints;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;

/** Holds nodes and links until both are known, since only then can ids be told from positions in the list. */
final class NodeLinkGraph {
    final List<Node> nodes = new ArrayList<>();
    /** Whether a list of links was found, though it may be empty. */
    boolean hasLinkList;

    /** Serves only to number the distinct ends. */
    private final GraphBuilder endNames = Graph.builder();

    private final Ints endLines = new Ints();
    private final Ints ends = new Ints();
    private final Ints linkLines = new Ints();

    /** In adjacency data, the position of the node whose list holds each link. */
    private final Ints owners = new Ints();

    /** What follows the two ends in links that are arrays, with its first line. */
    private final Map<String, Long> furtherWords = new LinkedHashMap<>();

    private String listKey = "";

    void addLink(NodeLinkItem link, String key) throws BadInput {
        String source = link.source();
        String target = link.target();
        if (source == null || target == null) {
            throw new BadInput(link.line(), "missing-end", "a link lacks its 'source' or its 'target'", "give it both");
        } else if (!listKey.isEmpty() && !listKey.equals(key)) {
            throw new BadInput(
                    link.line(), "links-and-edges", "there are both 'links' and 'edges'", "remove one of the lists");
        }
        listKey = key;
        for (int i = 2; i < link.parts().size(); i++) {
            if (!Numbers.isDecimal(link.parts().get(i))) {
                furtherWords.putIfAbsent(link.parts().get(i), link.line());
            }
        }
        linkLines.addLine(link.line());
        addEnd(source, link.line());
        addEnd(target, link.line());
    }

    /** Adds a neighbor of the node at this position, from networkx's adjacency data. */
    void addNeighbor(int position, String neighbor, long line) {
        owners.add(position);
        linkLines.addLine(line);
        addEnd(neighbor, line);
        addEnd(neighbor, line);
    }

    private void addEnd(String name, long line) {
        int end = endNames.vertex(name);
        ends.add(end);
        if (end == endLines.size()) {
            endLines.addLine(line);
        }
    }

    void addTo(GraphSink sink) throws BadInput {
        Set<String> ids = new LinkedHashSet<>();
        nodes.forEach(node -> ids.add(node.id()));
        for (Map.Entry<String, Long> word : furtherWords.entrySet()) {
            if (ids.contains(word.getKey()) || endNames.indexOf(word.getKey()) >= 0) {
                throw new BadInput(
                        word.getValue(),
                        "hyperedge",
                        "a link names a third vertex, " + Notes.quote(word.getKey()),
                        "give groups as a table, one to a row");
            }
        }
        boolean byId = !ids.contains(null);
        boolean positions = !nodes.isEmpty();
        for (int end = 0; end < endNames.vertexCount(); end++) {
            long position = Numbers.natural(endNames.name(end));
            byId &= ids.contains(endNames.name(end));
            positions &= position >= 0 && position < nodes.size();
        }
        boolean byPosition = positions && !byId;
        declareNodes(sink, byPosition && (ids.contains(null) || ids.size() < nodes.size()));
        noteDoubt(sink, byId, positions);

        int[] vertexOfEnd = new int[endNames.vertexCount()];
        for (int end = 0; end < vertexOfEnd.length; end++) {
            String name = endNames.name(end);
            vertexOfEnd[end] =
                    byPosition ? (int) Numbers.natural(name) : sink.nodes().mention(name, endLines.get(end));
        }
        if (!nodes.isEmpty()) {
            sink.nodes().requireDeclared();
        }
        for (int link = 0; link < linkLines.size(); link++) {
            sink.at(linkLines.get(link));
            int first = owners.size() > 0 ? owner(link, sink) : vertexOfEnd[ends.get(2 * link)];
            sink.edge(first, vertexOfEnd[ends.get(2 * link + 1)]);
        }
    }

    private int owner(int link, GraphSink sink) throws BadInput {
        if (owners.size() < linkLines.size() || owners.get(link) >= nodes.size() || sink.vertexCount() < nodes.size()) {
            throw new BadInput(
                    sink.line(),
                    "bad-adjacency",
                    "'adjacency' must have one list for each of the distinct 'nodes', and stand alone",
                    "correct the file");
        }
        sink.listsBothEnds();
        return owners.get(link);
    }

    private void declareNodes(GraphSink sink, boolean namedByPosition) throws BadInput {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            String id = namedByPosition ? Integer.toString(i) : node.id();
            if (id == null) {
                throw new BadInput(
                        node.line(),
                        "missing-id",
                        "a node has no 'id'",
                        "give it one, or let links hold positions from 0");
            }
            sink.at(node.line());
            node.declareIn(sink.nodes(), id);
        }
    }

    /** With numbers for ids, ends could mean either; old versions of networkx and D3 meant positions. */
    private void noteDoubt(GraphSink sink, boolean byId, boolean positions) {
        boolean renumbered = false;
        for (int i = 0; i < nodes.size(); i++) {
            String id = String.valueOf(nodes.get(i).id());
            renumbered |= Numbers.isDigits(id) && Numbers.natural(id) != i;
        }
        if (renumbered && positions && !byId) {
            sink.notes()
                    .add(
                            0,
                            "ends-as-positions",
                            "some ends of links are no ids, so all were read as positions in 'nodes', from 0");
        } else if (renumbered && positions && listKey.equals("links")) {
            sink.notes()
                    .add(
                            0,
                            "ends-as-ids",
                            "the ends of links were read as ids, though they would also fit as positions in 'nodes'");
        }
    }
}
