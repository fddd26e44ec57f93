package org.tincture.io.internal.format;

import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Json;

/**
 * The top of a JSON file, as far as its head shows: the first object, or the first in an array.
 *
 * @param members the token with which the value of each key starts
 * @param type the member "type", or an empty string
 * @param inArray whether the file is an array
 */
public record JsonOutline(Map<String, JsonToken> members, String type, boolean inArray) {
    public static JsonOutline of(Head head) {
        Map<String, JsonToken> members = new LinkedHashMap<>();
        StringBuilder type = new StringBuilder();
        boolean[] inArray = {false};
        try {
            Json.parse(new ByteArrayInputStream(head.text().getBytes(StandardCharsets.UTF_8)), json -> {
                inArray[0] = json.nextToken() == JsonToken.START_ARRAY;
                boolean isObject = (inArray[0] ? json.nextToken() : json.currentToken()) == JsonToken.START_OBJECT;
                while (isObject && Json.nextMember(json)) {
                    members.put(json.currentName(), json.currentToken());
                    type.append(json.currentName().equals("type") ? json.getValueAsString("") : "");
                    json.skipChildren();
                }
            });
        } catch (IOException cutShort) {
            // A head ends anywhere, and the reader of the format reports real faults.
        }
        return new JsonOutline(members, type.toString(), inArray[0]);
    }

    public boolean hasArray(String key) {
        return members.get(key) == JsonToken.START_ARRAY;
    }

    public boolean hasObject(String key) {
        return members.get(key) == JsonToken.START_OBJECT;
    }

    /** Whether a key, in any letter case, is one under which node-link data keeps its lists. */
    public boolean hasNodeLinkKey() {
        Set<String> keys = Set.of("nodes", "vertices", "links", "edges", "elements", "graph", "graphs");
        return members.keySet().stream().anyMatch(key -> keys.contains(key.toLowerCase(Locale.ROOT)));
    }
}
