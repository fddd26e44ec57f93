package org.tincture.io.internal.table.colors;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.source.Source;

/** A JSON object for each sample, with its number and either "colors" by vertex or a list of "edges". */
final class JsonColorings {
    private final Items items;
    private final Colors colors;
    private final Consumer<Draft> receiver;
    private long count;

    JsonColorings(Items items, Colors colors, Consumer<Draft> receiver) {
        this.items = items;
        this.colors = colors;
        this.receiver = receiver;
    }

    void parse(Source source) throws IOException {
        Json.parse(source.text(), json -> {
            // Brackets are passed over, so that an array of samples reads like a line for each.
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    readSample(json);
                } else if (token.isScalarValue()) {
                    throw unexpected(json);
                }
            }
        });
    }

    private void readSample(JsonParser json) throws IOException {
        Draft draft = new Draft(items, colors, ++count, Json.line(json));
        boolean colored = false;
        while (Json.nextMember(json)) {
            String key = json.currentName();
            if (key.equals("sample") && json.currentToken() == JsonToken.VALUE_NUMBER_INT) {
                draft.renumber(json.getLongValue());
            } else if (key.equals("colors") || key.equals("edges")) {
                readItems(json, draft, key.equals("edges"));
                colored = true;
            } else {
                json.skipChildren();
            }
        }
        if (!colored) {
            throw unexpected(json);
        }
        receiver.accept(draft);
    }

    private void readItems(JsonParser json, Draft draft, boolean edges) throws IOException {
        if (edges != (items.width() == 2)) {
            throw items.wrongKind(draft.line());
        } else if (json.currentToken() != (edges ? JsonToken.START_ARRAY : JsonToken.START_OBJECT)) {
            throw unexpected(json);
        }
        while (edges ? Json.nextElement(json) : Json.nextMember(json)) {
            if (edges) {
                readEdge(json, draft);
            } else {
                give(draft, json.currentName(), "", scalar(json), Json.line(json));
            }
        }
    }

    private void readEdge(JsonParser json, Draft draft) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw unexpected(json);
        }
        Map<String, String> members = new LinkedHashMap<>();
        while (Json.nextMember(json)) {
            members.put(json.currentName(), scalar(json));
        }
        String source = members.get("source");
        String target = members.get("target");
        if (source == null || target == null) {
            throw unexpected(json);
        }
        give(draft, source, target, members.getOrDefault("color", ""), Json.line(json));
    }

    private void give(Draft draft, String first, String second, String color, long line) throws BadInput {
        int item = items.find(first, second, true, line, draft.repeats);
        if (!color.isEmpty()) {
            draft.give(item, colors.findExact(color), color, line);
        }
    }

    /** Null becomes the empty string. */
    private static String scalar(JsonParser json) throws IOException {
        if (!json.currentToken().isScalarValue()) {
            throw unexpected(json);
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
    }

    private static BadInput unexpected(JsonParser json) {
        return new BadInput(
                Json.line(json),
                "not-a-coloring",
                "this JSON is no coloring",
                "write {\"colors\":{\"a\":1}} or {\"edges\":[{\"source\":\"a\",\"target\":\"b\",\"color\":1}]}");
    }
}
