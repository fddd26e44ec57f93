package org.tincture.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.Remedy;
import org.tincture.Rule;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.file.JsonText;

/** Writes a reply as JSON. */
final class ReplyWriter {
    private final Function<Diagnostic, String> words;
    private final List<Rule> rules;

    /** A diagnostic with more fields. */
    record Annotated(Diagnostic diagnostic, Map<String, Object> more) {}

    ReplyWriter(Function<Diagnostic, String> words, List<Rule> rules) {
        this.words = words;
        this.rules = rules;
    }

    /** An object with these names and values in turn, in their order. */
    static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    String json(Map<String, Object> fields) {
        return JsonText.line(json -> writeFields(fields, json));
    }

    private void writeFields(Map<?, ?> fields, JsonGenerator json) throws IOException {
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            json.writeFieldName((String) field.getKey());
            write(field.getValue(), json);
        }
    }

    private void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), json);
        } else if (value instanceof Diagnostic diagnostic) {
            write(fieldsOf(diagnostic), json);
        } else if (value instanceof Annotated annotated) {
            Map<String, Object> fields = fieldsOf(annotated.diagnostic());
            fields.putAll(annotated.more());
            write(fields, json);
        } else if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            writeFields(fields, json);
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof int[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else {
            // Without a codec, Jackson writes texts, numbers, truth values and null.
            json.writeObject(value);
        }
    }

    private Map<String, Object> fieldsOf(Diagnostic diagnostic) {
        Diagnostic.Place place = diagnostic.place();
        Map<String, Object> fields =
                object("severity", Scalar.lowerCase(diagnostic.severity()), "code", diagnostic.code());
        // The page has a sign for a warning.
        fields.put("text", words.apply(diagnostic).replaceFirst("^warning: ", ""));
        fields.putAll(
                object("input", place.input(), "line", place.line(), "column", place.column(), "name", place.name()));
        fields.put("rule", diagnostic.rule().flatMap(this::indexOf));
        fields.put(
                "remedies",
                diagnostic.remedies().stream().map(ReplyWriter::fieldsOf).toList());
        return fields;
    }

    /** A run gives a pin the names of the colors, and joins all rules of similarity into one. */
    private Optional<Integer> indexOf(Rule rule) {
        return IntStream.range(0, rules.size())
                .boxed()
                .filter(index -> rule.kind() == Rule.Kind.SIMILAR
                        ? rules.get(index).kind() == rule.kind()
                        : rules.get(index).equals(rule.withColorNames(List.of())))
                .findFirst();
    }

    private static Map<String, Object> fieldsOf(Remedy remedy) {
        return object(
                "action",
                Scalar.lowerCase(remedy.action()),
                "setting",
                remedy.setting().id(),
                "value",
                remedy.value());
    }
}
