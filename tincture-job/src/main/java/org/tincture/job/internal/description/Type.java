package org.tincture.job.internal.description;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tincture.RefusedException;

/** The values of a key, and their form in a job file. */
public interface Type<T> {
    /** Throws a {@link RefusedException} that has the node's place, if it holds no such value. */
    T read(Node node);

    void write(T value, JsonGenerator json) throws IOException;

    /** The value with each of its inputs replaced. */
    default T withInputs(T value, UnaryOperator<Input> change) {
        return value;
    }

    /** A list of values, of which there is at least one. */
    record ListOf<T>(Type<T> item) implements Type<List<T>> {
        @Override
        public List<T> read(Node node) {
            if (node.items().isEmpty()) {
                throw node.refusal("the list is empty; leave the key out");
            }
            return node.items().stream().map(item::read).toList();
        }

        @Override
        public void write(List<T> values, JsonGenerator json) throws IOException {
            json.writeStartArray();
            for (T value : values) {
                item.write(value, json);
            }
            json.writeEndArray();
        }

        @Override
        public List<T> withInputs(List<T> values, UnaryOperator<Input> change) {
            List<T> changed = new ArrayList<>();
            for (T value : values) {
                changed.add(item.withInputs(value, change));
            }
            return List.copyOf(changed);
        }
    }

    /** True or false. */
    enum Switch implements Type<Boolean> {
        TYPE;

        @Override
        public Boolean read(Node node) {
            return node.truth();
        }

        @Override
        public void write(Boolean value, JsonGenerator json) throws IOException {
            json.writeBoolean(value);
        }
    }

    /** A value that a flag gives as text. A flag and a job file go through the one parser. */
    interface Parsed<T> extends Type<T> {
        /** Throws {@link IllegalArgumentException}, with the cause for a user, if the text is no such value. */
        T parse(String text);

        /** The texts that it takes, if they are few. */
        default Collection<String> choices() {
            return List.of();
        }
    }
}
