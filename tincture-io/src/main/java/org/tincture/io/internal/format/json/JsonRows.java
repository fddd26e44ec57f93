package org.tincture.io.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.source.TypedRow;
import org.tincture.io.internal.source.TypedRow.Cell;

/**
 * JSON as the rows of a table of groups. An object that maps names to lists, or an array of lists, has a row of two cells
 * for each member. An array of records has their keys as its header.
 */
public final class JsonRows {
    private static final int MOST_KEYS = 200;

    public final List<TypedRow> rows = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();

    private boolean grouped;
    private boolean anyList;
    private @Nullable String loneName;
    private long groups;

    private JsonRows() {}

    public static JsonRows read(Source source, Notes notes) throws IOException {
        JsonRows table = new JsonRows();
        // In JSON Lines each line is a record or a group, as if an array stood around them all.
        List<String> lines = source.head().lines("", 2);
        boolean sequence = lines.size() == 2
                && lines.get(0).matches("(?s)\\{.*}|\\[.*]")
                && !lines.get(1).startsWith("/");
        Json.parse(source.text(), json -> {
            while (json.nextToken() != null) {
                if (sequence) {
                    table.readElement(json);
                } else if (json.currentToken() == JsonToken.START_OBJECT) {
                    while (Json.nextMember(json)) {
                        table.readGroup(json, json.currentName());
                    }
                } else if (json.currentToken() == JsonToken.START_ARRAY) {
                    while (Json.nextElement(json)) {
                        table.readElement(json);
                    }
                }
            }
        });
        if (table.anyList && table.loneName != null) {
            notes.add(
                    0,
                    "group-of-one",
                    Notes.quote(table.loneName) + " stands in no list, and was read as a group of one");
        }
        if (table.rows.isEmpty()) {
            throw new BadInput(0, "no-groups", "this JSON has no groups", "give a list of names for each key");
        } else if (table.hasHeader() && table.grouped) {
            throw new BadInput(0, "mixed-json", "this JSON mixes records and lists", "keep one kind");
        } else if (table.hasHeader()) {
            table.rows.add(0, row(1, table.keys));
        }
        return table;
    }

    public boolean hasHeader() {
        return !keys.isEmpty();
    }

    private void readElement(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            readRecord(json);
        } else {
            readGroup(json, "group " + ++groups);
        }
    }

    private void readGroup(JsonParser json, String key) throws IOException {
        long line = Json.line(json);
        grouped = true;
        anyList |= json.currentToken() == JsonToken.START_ARRAY;
        loneName = json.getValueAsString(loneName);
        for (String member : values(json)) {
            rows.add(row(line, List.of(key, member)));
        }
    }

    /** A record with a list has a row for each of its members. */
    private void readRecord(JsonParser json) throws IOException {
        long line = Json.line(json);
        Map<String, List<String>> record = new LinkedHashMap<>();
        while (Json.nextMember(json)) {
            if (!keys.contains(json.currentName())) {
                keys.add(json.currentName());
            }
            record.put(json.currentName(), values(json));
        }
        if (record.values().stream().filter(values -> values.size() > 1).count() > 1 || keys.size() > MOST_KEYS) {
            throw new BadInput(
                    line,
                    "record-too-wide",
                    "a record has several lists, or the records have over " + MOST_KEYS + " keys",
                    "keep the keys that ",
                    Settings.GROUPS,
                    " names");
        }
        int size = record.values().stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < size; i++) {
            List<String> cells = new ArrayList<>();
            for (String key : keys) {
                List<String> values = record.getOrDefault(key, List.of());
                cells.add(values.isEmpty() ? "" : values.get(values.size() == 1 ? 0 : i));
            }
            // The header takes line 1 for itself.
            rows.add(row(Math.max(line, 2), cells));
        }
    }

    private static List<String> values(JsonParser json) throws IOException {
        boolean list = json.currentToken() == JsonToken.START_ARRAY;
        List<String> values = new ArrayList<>();
        for (boolean more = !list || Json.nextElement(json); more; more = list && Json.nextElement(json)) {
            if (!json.currentToken().isScalarValue()) {
                throw new BadInput(
                        Json.line(json),
                        "unexpected-text",
                        "expected a name but found " + Notes.quote(json.getText()),
                        "give a list of names for each key");
            } else if (json.currentToken() != JsonToken.VALUE_NULL) {
                values.add(json.getText());
            }
        }
        return values;
    }

    private static TypedRow row(long line, List<String> cells) {
        return new TypedRow(
                line,
                cells.stream().map(text -> new Cell(TypedRow.Type.TEXT, text)).toList());
    }
}
