package org.tincture.io.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.JsonOutline;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** An object that maps each name to its neighbors, as Python prints a dict of lists or of dicts. */
public final class AdjacencyJsonParser {
    public static final Format FORMAT = new Format() {
        @Override
        public boolean isSigned(Head head) {
            if (!head.isJson()) {
                return false;
            }
            JsonOutline top = JsonOutline.of(head);
            return !top.inArray()
                    && !top.members().isEmpty()
                    && !top.hasNodeLinkKey()
                    && top.members().keySet().stream().allMatch(key -> top.hasArray(key) || top.hasObject(key));
        }

        @Override
        public void read(Intake intake) throws IOException {
            Json.parse(intake.source().text(), json -> {
                while (json.nextToken() != null) {
                    GraphSink sink = intake.nextGraph();
                    if (sink == null) {
                        json.skipChildren();
                        continue;
                    }
                    AdjacencyJsonParser parser = new AdjacencyJsonParser(json, sink);
                    parser.readObject();
                    intake.complete(sink, graph -> parser.weigh(intake.isStated()));
                }
            });
        }
    };

    private final JsonParser json;
    private final GraphSink sink;
    private final BitSet neighbors = new BitSet();
    private final Set<Integer> lengths = new LinkedHashSet<>();
    private int keys;

    private AdjacencyJsonParser(JsonParser json, GraphSink sink) {
        this.json = json;
        this.sink = sink;
    }

    private void readObject() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw unexpected("an object that maps names to neighbors");
        }
        sink.listsBothEnds();
        while (Json.nextMember(json)) {
            sink.at(Json.line(json));
            int vertex = sink.nodes().declare(json.currentName(), null, sink.line());
            keys++;
            if (json.currentToken() == JsonToken.START_ARRAY) {
                readList(vertex);
            } else if (json.currentToken() == JsonToken.START_OBJECT) {
                readKeys(vertex);
            } else {
                throw unexpected("a list of neighbors");
            }
        }
    }

    private void readList(int vertex) throws IOException {
        int length = 0;
        for (; Json.nextElement(json); length++) {
            String name = json.currentToken().isBoolean()
                    ? null
                    : NodeLinkItem.read(json).asNeighbor();
            if (name == null) {
                throw unexpected("the name of a neighbor");
            }
            join(vertex, name);
        }
        lengths.add(length);
    }

    /** A value is the edge's weight or data. In a matrix, as pandas writes one, it may say that there is no edge. */
    private void readKeys(int vertex) throws IOException {
        while (Json.nextMember(json)) {
            JsonToken value = json.currentToken();
            boolean absent = value == JsonToken.VALUE_FALSE
                    || value == JsonToken.VALUE_NULL
                    || (value.isNumeric() && json.getDoubleValue() == 0);
            if (!absent) {
                join(vertex, json.currentName());
            } else if (sink.notes().isNew("weight 0")) {
                sink.notes()
                        .add(
                                Json.line(json),
                                "zero-neighbor",
                                "a neighbor whose value is 0, false or null was read as no neighbor");
            }
            json.skipChildren();
        }
    }

    private void join(int vertex, String name) {
        int neighbor = sink.nodes().mention(name, Json.line(json));
        neighbors.set(neighbor);
        sink.edge(vertex, neighbor);
    }

    /** Much other JSON has this shape, such as students with their courses. There, few of the values are keys. */
    private void weigh(boolean stated) throws BadInput {
        long known = neighbors.stream().filter(sink.nodes()::isDeclared).count();
        Message wayOut =
                Message.of("if they are neighbors, give ", Remedy.give(Settings.INPUT_FORMAT, "adjacency-json"));
        if (!stated && !neighbors.isEmpty() && 4 * known <= neighbors.cardinality()) {
            throw new BadInput(
                    0,
                    "unclear-layout",
                    "most names in the values of this JSON are not among its keys",
                    wayOut,
                    "; if those in a list must differ, give ",
                    Remedy.give(Settings.INPUT_FORMAT, "groups"));
        } else if (!stated && keys > 1 && lengths.equals(Set.of(keys))) {
            throw new BadInput(
                    0,
                    "unclear-layout",
                    "each list of this JSON has an entry for every key, like a row of a matrix",
                    wayOut);
        }
        sink.nodes().noteUndeclared();
    }

    private BadInput unexpected(String what) throws IOException {
        return new BadInput(
                Json.line(json),
                "unexpected-text",
                "expected " + what + " but found " + Notes.quote(json.getText()),
                "give a list of neighbors for each name, or node-link data");
    }
}
