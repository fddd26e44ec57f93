package org.tincture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence whose settings, remedies and rules stay data, so that each front end can name them in its own {@link
 * Wording}. Immutable.
 *
 * <pre>{@code
 * Message.of("there is no roster to take the column from; give ", Remedy.give(ROSTER))
 * }</pre>
 */
public final class Message {
    /** The message that says nothing. */
    public static final Message EMPTY = new Message(List.of());

    private final List<Object> parts;

    private Message(List<Object> parts) {
        this.parts = parts;
    }

    /**
     * Returns the message of these parts. A {@link Setting}, a {@link Remedy} and a {@link Rule} stay what they are,
     * another message adds its parts, and anything else becomes text.
     */
    public static Message of(Object... parts) {
        return EMPTY.and(parts);
    }

    /** Returns these messages or parts with a separator between them. */
    public static Message join(String separator, List<?> parts) {
        List<Object> all = new ArrayList<>();
        for (Object part : parts) {
            all.add(all.isEmpty() ? "" : separator);
            all.add(part);
        }
        return of(all.toArray());
    }

    /** Returns this message with more parts at its end. */
    public Message and(Object... more) {
        List<Object> all = new ArrayList<>(parts);
        for (Object part : more) {
            if (part instanceof Message message) {
                message.parts.forEach(own -> append(own, all));
            } else {
                append(part, all);
            }
        }
        return new Message(List.copyOf(all));
    }

    /** Neighboring texts become one, so that equal sentences are equal however they were cut. */
    private static void append(Object part, List<Object> all) {
        int last = all.size() - 1;
        if (part instanceof Setting || part instanceof Remedy || part instanceof Rule) {
            all.add(part);
        } else if (last >= 0 && all.get(last) instanceof String text) {
            all.set(last, text + part);
        } else if (!part.toString().isEmpty()) {
            all.add(part.toString());
        }
    }

    /** Returns whether it says nothing. */
    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Returns the sentence in this wording. */
    public String text(Wording wording) {
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            if (part instanceof Setting setting) {
                text.append(wording.setting(setting, ""));
            } else if (part instanceof Remedy remedy) {
                text.append(wording.setting(remedy.setting(), remedy.value()));
            } else if (part instanceof Rule rule) {
                text.append(wording.rule(rule));
            } else {
                text.append(part);
            }
        }
        return text.toString();
    }

    <T> List<T> partsOf(Class<T> type) {
        return parts.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .distinct()
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    /** Returns the sentence in {@link Wording#JAVA}. */
    @Override
    public String toString() {
        return text(Wording.JAVA);
    }
}
