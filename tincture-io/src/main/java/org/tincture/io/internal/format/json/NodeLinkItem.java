package org.tincture.io.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Node;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.scan.Numbers;

/** One element of a list of nodes or links: an object, an array or a plain value. */
final class NodeLinkItem {
    private final Node node;
    private @Nullable String key;
    private @Nullable String name;
    private @Nullable String source;
    private @Nullable String target;
    private @Nullable String from;
    private @Nullable String to;
    private List<String> parts = List.of();

    private NodeLinkItem(long line) {
        node = new Node(line);
    }

    static NodeLinkItem read(JsonParser json) throws IOException {
        NodeLinkItem item = new NodeLinkItem(Json.line(json));
        if (json.currentToken() == JsonToken.START_OBJECT) {
            item.readMembers(json);
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            List<String> parts = readParts(json);
            item.parts = parts;
            item.key = tuple(parts);
            item.source = parts.size() > 1 ? parts.get(0) : null;
            item.target = parts.size() > 1 ? parts.get(1) : null;
        } else {
            item.key = id(json);
        }
        return item;
    }

    long line() {
        return node.line();
    }

    @Nullable
    String source() {
        return source == null || isFromTo() ? from : source;
    }

    @Nullable
    String target() {
        return target == null || isFromTo() ? to : target;
    }

    /** Beside a whole pair of "from" and "to", a lone "source" or "target" is an attribute. */
    private boolean isFromTo() {
        return from != null && to != null && (source == null || target == null);
    }

    /** The parts, if this was an array. */
    List<String> parts() {
        return parts;
    }

    /** The vertex that an element of a list of neighbors names, perhaps before a weight. */
    @Nullable
    String asNeighbor() {
        if (!parts.isEmpty()) {
            return parts.size() == 2 && Numbers.isDecimal(parts.get(1)) ? parts.get(0) : null;
        }
        return target() != null ? target() : asNode().id();
    }

    boolean hasAnEnd() {
        return source() != null || target() != null;
    }

    /** The node, whose id falls back on its key and then its name. */
    Node asNode() {
        if (node.id() == null) {
            node.setId(key == null ? name : key);
        }
        return node;
    }

    private void readMembers(JsonParser json) throws IOException {
        while (Json.nextMember(json)) {
            String member = json.currentName().toLowerCase(Locale.ROOT);
            switch (member) {
                case "id" -> node.setId(first(node.id(), id(json), json, member));
                case "key" -> key = id(json);
                case "source" -> source = first(source, id(json), json, member);
                case "target" -> target = first(target, id(json), json, member);
                case "from" -> from = id(json);
                case "to" -> to = id(json);
                case "name", "label", "x", "y" -> {
                    String value = id(json);
                    name = member.equals("name") ? value : name;
                    node.offer(member, Objects.toString(value, ""));
                }
                case "data", "attributes", "position", "pos" -> readWrapped(json, member);
                default -> json.skipChildren();
            }
        }
    }

    /** Keys are read in any letter case, but beside "Source" it is "source" that counts. */
    private static @Nullable String first(@Nullable String known, @Nullable String found, JsonParser json, String key)
            throws IOException {
        return known == null || key.equals(json.currentName()) ? found : known;
    }

    private void readWrapped(JsonParser json, String member) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            NodeLinkItem inner = read(json);
            node.fillFrom(inner.node);
            from = from == null ? inner.source() : from;
            to = to == null ? inner.target() : to;
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            List<String> parts = readParts(json);
            if (member.startsWith("pos") && parts.size() > 1) {
                node.offer("x", parts.get(0));
                node.offer("y", parts.get(1));
            }
        }
    }

    /** A value as a name. D3 replaces an end by its node, and networkx writes a tuple as an array. */
    private static @Nullable String id(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NULL -> null;
            case START_OBJECT -> read(json).asNode().id();
            case START_ARRAY -> tuple(readParts(json));
            case VALUE_NUMBER_FLOAT -> json.getText().replaceFirst("\\.0+$", "");
            default -> json.getText();
        };
    }

    private static List<String> readParts(JsonParser json) throws IOException {
        List<String> parts = new ArrayList<>();
        while (Json.nextElement(json)) {
            parts.add(String.valueOf(id(json)));
        }
        return parts;
    }

    private static String tuple(List<String> parts) {
        return "(" + String.join(", ", parts) + ")";
    }
}
