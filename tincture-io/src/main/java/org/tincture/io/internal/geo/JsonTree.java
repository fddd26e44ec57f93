package org.tincture.io.internal.geo;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.scan.Json;

/**
 * JSON as plain objects: a map, a list, a string, or a {@link Verbatim} for all else, so that numbers keep their
 * digits. A position that was computed is a {@code double[]}, and a polygon may be an {@link Area}.
 */
public final class JsonTree {
    public static final Verbatim NULL = new Verbatim("null");

    /** JSON text that is written as it stands. */
    public record Verbatim(String text) {}

    private JsonTree() {}

    /** The value at which the parser stands. */
    public static Object read(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            while (Json.nextMember(json)) {
                members.put(json.currentName(), read(json));
            }
            return members;
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> elements = new ArrayList<>(2);
            while (Json.nextElement(json)) {
                elements.add(read(json));
            }
            return elements;
        }
        return json.currentToken() == JsonToken.VALUE_STRING ? json.getText() : new Verbatim(json.getText());
    }

    /** A new object, with a type and one more member. */
    public static Map<String, Object> typed(String type, String key, Object value) {
        Map<String, Object> members = new LinkedHashMap<>(Map.of("type", type));
        members.put(key, value);
        return members;
    }

    /** The members of an object; none for any other value. */
    @SuppressWarnings("unchecked")
    public static Map<String, Object> object(@Nullable Object value) {
        return value instanceof Map ? (Map<String, Object>) value : Map.of();
    }

    /** The elements of an array; none for any other value. */
    public static List<?> array(@Nullable Object value) {
        return value instanceof List<?> elements ? elements : List.of();
    }

    /** A number's value; NaN for any other value. */
    public static double number(@Nullable Object value) {
        // Of all that is kept verbatim, only finite numbers end in a digit.
        return value instanceof Verbatim number
                        && Character.isDigit(number.text().charAt(number.text().length() - 1))
                ? NumberInput.parseDouble(number.text(), true)
                : Double.NaN;
    }

    /** A string or a number as a name; null for what cannot be one. */
    public static @Nullable String name(@Nullable Object value) {
        if (value instanceof Verbatim number && Double.isFinite(number(value))) {
            return number.text().endsWith("0") ? number.text().replaceFirst("\\.0+$", "") : number.text();
        }
        return value instanceof String text && !text.isBlank() ? text : null;
    }

    public static String text(Object value) {
        StringBuilder text = new StringBuilder();
        append(value, text);
        return text.toString();
    }

    private static void append(Object value, StringBuilder text) {
        if (value instanceof Verbatim verbatim) {
            text.append(verbatim.text());
        } else if (value instanceof String string) {
            text.append('"').append(Escapes.json(string)).append('"');
        } else if (value instanceof double[] position) {
            // Unlike Double.toString, this gives the same digits on every JDK.
            text.append('[').append(NumberOutput.toString(position[0], true));
            text.append(',').append(NumberOutput.toString(position[1], true)).append(']');
        } else if (value instanceof Area area) {
            append(
                    area.rings().stream()
                            .map(ring -> IntStream.range(0, ring.length / 2)
                                    .mapToObj(i -> new double[] {ring[2 * i], ring[2 * i + 1]})
                                    .toList())
                            .toList(),
                    text);
        } else if (value instanceof List<?> elements) {
            text.append('[');
            for (int i = 0; i < elements.size(); i++) {
                append(elements.get(i), i == 0 ? text : text.append(','));
            }
            text.append(']');
        } else {
            String separator = "";
            text.append('{');
            for (Map.Entry<String, Object> member : object(value).entrySet()) {
                append(member.getKey(), text.append(separator));
                append(member.getValue(), text.append(':'));
                separator = ",";
            }
            text.append('}');
        }
    }
}
