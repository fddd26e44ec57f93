package org.tincture.job.internal.description;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tincture.Diagnostic;
import org.tincture.RefusedException;
import org.tincture.Spelling;

/** A value of a job file, with its place. Each accessor refuses a value of another kind. */
public final class Node {
    private final Object value;
    private final Diagnostic.Place place;
    private final String path;

    /**
     * @param value a string, a {@link BigDecimal}, a boolean, a list of nodes or a map of them
     * @param path the way to it, such as {@code rules[2].bounds}; empty for the whole job
     */
    public Node(Object value, Diagnostic.Place place, String path) {
        this.value = value;
        this.place = place;
        this.path = path;
    }

    public RefusedException refusal(Object... why) {
        return refusalAs("bad-job", why);
    }

    public RefusedException refusalAs(String code, Object... why) {
        return new RefusedException(Diagnostic.error(code, why)
                .after(path.isEmpty() ? "" : path + ": ")
                .at(place));
    }

    /** What is made of this node; a refusal gets its place. */
    public <T> T making(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException unfit) {
            throw refusal(Refusals.messageOf(unfit));
        }
    }

    public <T> T parsed(Function<String, T> parser) {
        String text = text();
        return making(() -> parser.apply(text));
    }

    /** A string, or a number as text: other programs write a heading such as 2024, or a seed, either way. */
    public String text() {
        return value instanceof BigDecimal number ? number.toString() : as(String.class, "a string or a number");
    }

    public boolean truth() {
        return as(Boolean.class, "true or false");
    }

    @SuppressWarnings("unchecked")
    public List<Node> items() {
        return as(List.class, "a list, in [ ]");
    }

    /** The members of an object, in their order. */
    @SuppressWarnings("unchecked")
    public Map<String, Node> members() {
        return as(Map.class, "an object, in { }");
    }

    /** This object, if it has no key but these. */
    public Node only(Collection<String> keys) {
        members().forEach((key, member) -> {
            if (!keys.contains(key)) {
                throw member.refusalAs("unknown-key", "there is no such key", Spelling.suggestion(key, keys));
            }
        });
        return this;
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> refusal("the key \"" + key + "\" is missing"));
    }

    private <T> T as(Class<T> kind, String expected) {
        if (!kind.isInstance(value)) {
            throw refusal("it must be " + expected);
        }
        return kind.cast(value);
    }
}
