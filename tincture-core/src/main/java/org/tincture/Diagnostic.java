package org.tincture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A note, a warning or a refusal, as data: a front end can show it beside its cause, and offer its remedies, without
 * reading its words. Immutable.
 */
public final class Diagnostic {
    /** How much it matters. */
    public enum Severity {
        /** A guess or a hint, which a user may silence. */
        NOTE,
        /** The result stands, but is not what the user may take it for. */
        WARNING,
        /** Why there is no result, or less than was asked for. */
        ERROR
    }

    /**
     * Where the cause is. What is not known is empty, or 0.
     *
     * @param input the name of a file or stream
     * @param line its line or row, from 1
     * @param column the heading of a column
     * @param name the name of a row or a vertex
     */
    public record Place(String input, long line, String column, String name) {
        /** No place at all. */
        public static final Place NONE = new Place("", 0, "", "");

        /** Returns a line of an input, or with 0 the whole of it. */
        public static Place in(String input, long line) {
            return new Place(input, line, "", "");
        }
    }

    /** An exception that has its cause as data. All that the library throws at a user's input are such. */
    public interface Source {
        /** Returns what went wrong. */
        Diagnostic diagnostic();
    }

    private final Severity severity;
    private final String code;
    private final Place place;
    private final Message message;

    private final Details details;

    /** @param unnamed the remedies that its message gives in plain words, or leaves unsaid */
    private record Details(List<Remedy> unnamed, List<String> names, List<Integer> colors) {
        static final Details NONE = new Details(List.of(), List.of(), List.of());
    }

    private Diagnostic(Severity severity, String code, Place place, Message message) {
        this(severity, code, place, message, Details.NONE);
    }

    private Diagnostic(Severity severity, String code, Place place, Message message, Details details) {
        this.details = details;
        this.severity = severity;
        this.code = code;
        this.place = place;
        this.message = message;
    }

    /** Returns a note, with the parts of its {@link Message}. */
    public static Diagnostic note(String code, Object... parts) {
        return new Diagnostic(Severity.NOTE, code, Place.NONE, Message.of(parts));
    }

    /** Returns a warning, with the parts of its {@link Message}. */
    public static Diagnostic warning(String code, Object... parts) {
        return new Diagnostic(Severity.WARNING, code, Place.NONE, Message.of(parts));
    }

    /** Returns an error, with the parts of its {@link Message}. */
    public static Diagnostic error(String code, Object... parts) {
        return new Diagnostic(Severity.ERROR, code, Place.NONE, Message.of(parts));
    }

    /** Returns this diagnostic with a place. */
    public Diagnostic at(Place newPlace) {
        return new Diagnostic(severity, code, newPlace, message, details);
    }

    /** Returns this diagnostic with more parts at the start of its message. */
    public Diagnostic after(Object... parts) {
        return new Diagnostic(severity, code, place, Message.of(parts).and(message), details);
    }

    /** Returns this diagnostic with more parts at the end of its message. */
    public Diagnostic and(Object... parts) {
        return new Diagnostic(severity, code, place, message.and(parts), details);
    }

    /** Returns this diagnostic with one more remedy, and the same words. */
    public Diagnostic advising(Remedy remedy) {
        List<Remedy> more =
                Stream.concat(details.unnamed().stream(), Stream.of(remedy)).toList();
        return new Diagnostic(severity, code, place, message, new Details(more, details.names(), details.colors()));
    }

    Diagnostic involving(List<String> names, List<Integer> colors) {
        return new Diagnostic(severity, code, place, message, new Details(details.unnamed(), names, colors));
    }

    /** Returns how much it matters. */
    public Severity severity() {
        return severity;
    }

    /** Returns its kind, such as {@code unknown-column}. Later releases may add codes, and split one in two. */
    public String code() {
        return code;
    }

    /** Returns where its cause is. */
    public Place place() {
        return place;
    }

    /** Returns what it says, without the input's name and line. */
    public Message message() {
        return message;
    }

    /** Returns the rule that it is about: the first that its message names. */
    public Optional<Rule> rule() {
        return message.partsOf(Rule.class).stream().findFirst();
    }

    /** Returns the names of all the items in a {@linkplain ColoringProblem#breaches breach}, which its message may cut short. */
    public List<String> names() {
        return details.names();
    }

    /** Returns the color in which a breach is, or the colors of its block. It is empty for any other diagnostic. */
    public List<Integer> colors() {
        return details.colors();
    }

    /** Returns the changes that it advises, in their order. */
    public List<Remedy> remedies() {
        return Stream.concat(message.partsOf(Remedy.class).stream(), details.unnamed().stream())
                .distinct()
                .toList();
    }

    /** Returns the message in this wording, after {@code input:line:} if it has an input. */
    public String text(Wording wording) {
        String where =
                place.input().isEmpty() ? "" : place.input() + (place.line() > 0 ? ":" + place.line() : "") + ": ";
        return where + message.text(wording);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && severity == that.severity
                && code.equals(that.code)
                && place.equals(that.place)
                && message.equals(that.message)
                && details.equals(that.details);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, place, message);
    }

    /** Returns the text in {@link Wording#JAVA}. */
    @Override
    public String toString() {
        return text(Wording.JAVA);
    }
}
