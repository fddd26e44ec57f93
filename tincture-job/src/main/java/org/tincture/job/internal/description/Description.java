package org.tincture.job.internal.description;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.RefusedException;

/**
 * A job: the inputs and how to read them, the colors, the rules, the question and its settings. Immutable, and equal to
 * another that says the same.
 */
public final class Description {
    private final Question question;
    private final Map<Key<?>, Object> values;
    private final WrittenRules written;
    private final String release;

    private Description(Question question, Map<Key<?>, Object> values, WrittenRules written, String release) {
        this.question = question;
        this.values = values;
        this.written = written;
        this.release = release;
    }

    public static Description of(Question question) {
        return new Description(question, Map.of(), WrittenRules.NONE, "");
    }

    public Question question() {
        return question;
    }

    /** The release that it was run with; empty if it has not been. */
    public String release() {
        return release;
    }

    public Description withRelease(String version) {
        return new Description(question, values, written, version);
    }

    /** The rules that are still text. A run turns them into {@link Keys#RULES}, and only then can the job be saved. */
    public WrittenRules writtenRules() {
        return written;
    }

    public Description withWrittenRules(WrittenRules rules) {
        return new Description(question, values, rules, release);
    }

    public <T> Description with(Key<T> key, T value) {
        if (!question.keys().contains(key)) {
            throw new RefusedException("setting-not-taken", key.name(), " does not go with ", question.setting());
        }
        // A switch that is off says nothing, but for the header, which is otherwise guessed.
        // The value is not asked, since the first call of a record's equals slows the start.
        if ((Boolean.FALSE.equals(value) && !key.equals(Keys.HEADER))
                || (value instanceof List<?> list && list.isEmpty())) {
            return without(key);
        }
        Map<Key<?>, Object> changed = new LinkedHashMap<>(values);
        changed.put(key, value);
        return new Description(question, changed, written, release);
    }

    public Description without(Key<?> key) {
        Map<Key<?>, Object> changed = new LinkedHashMap<>(values);
        changed.remove(key);
        return new Description(question, changed, written, release);
    }

    public boolean has(Key<?> key) {
        return values.containsKey(key);
    }

    /** The first of these keys that it has. */
    public Optional<Key<?>> firstOf(List<Key<?>> keys) {
        for (Key<?> key : keys) {
            if (has(key)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    @SuppressWarnings("unchecked") // only with() puts values
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key));
    }

    /** The value of a key that it has. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    public <T> T or(Key<T> key, T fallback) {
        return find(key).orElse(fallback);
    }

    public <T> List<T> all(Key<List<T>> key) {
        return or(key, List.of());
    }

    /** The settings with a key's value applied by one of their {@code with} methods, or as they are without one. */
    public <S, T> S apply(Key<T> key, S settings, BiFunction<S, T, S> with) {
        return has(key) ? with.apply(settings, get(key)) : settings;
    }

    public boolean hasRules() {
        return has(Keys.RULES) || !written.isEmpty();
    }

    /** All that it reads, in the order of its keys. */
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        Description unused = withInputs(input -> {
            inputs.add(input);
            return input;
        });
        return inputs;
    }

    public Description withInputs(UnaryOperator<Input> change) {
        Map<Key<?>, Object> changed = new LinkedHashMap<>();
        for (Key<?> key : question.keys()) {
            if (has(key)) {
                changed.put(key, withInputs(key, change));
            }
        }
        return new Description(question, changed, written, release);
    }

    private <T> T withInputs(Key<T> key, UnaryOperator<Input> change) {
        return key.type().withInputs(get(key), change);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Description that
                && question == that.question
                && values.equals(that.values)
                && written.equals(that.written)
                && release.equals(that.release);
    }

    @Override
    public int hashCode() {
        return Objects.hash(question, values, written, release);
    }

    @Override
    public String toString() {
        return question.id() + " " + values;
    }
}
