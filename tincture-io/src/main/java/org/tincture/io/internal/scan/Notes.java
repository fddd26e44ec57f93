package org.tincture.io.internal.scan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tincture.Diagnostic;

/** The warnings and guesses of one reading. */
public final class Notes {
    private static final int LONGEST_QUOTE = 60;

    private final String file;
    private final List<Diagnostic> notes = new ArrayList<>();
    private final Set<String> topics = new LinkedHashSet<>();

    public Notes(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    /** The line is 0 for a note on the whole file. */
    public void add(long line, String code, Object... parts) {
        add(Diagnostic.note(code, parts).at(Diagnostic.Place.in(file, line)));
    }

    public void add(Diagnostic note) {
        notes.add(placedIn(file, note));
    }

    /** Adds a note about one row or vertex. */
    public void addAbout(String name, long line, String code, Object... parts) {
        notes.add(Diagnostic.note(code, parts).at(new Diagnostic.Place(file, line, "", name)));
    }

    /** Gives one note with a code, however often its cause comes up. */
    public void addOnce(long line, String code, Object... parts) {
        if (isNew(code)) {
            add(line, code, parts);
        }
    }

    static Diagnostic placedIn(String input, Diagnostic diagnostic) {
        Diagnostic.Place place = diagnostic.place();
        return diagnostic.at(new Diagnostic.Place(input, place.line(), place.column(), place.name()));
    }

    /** True on the first call for a topic, so that a recurring oddity gets a single note. */
    public boolean isNew(String topic) {
        return topics.add(topic);
    }

    public List<Diagnostic> toList() {
        return List.copyOf(notes);
    }

    /** The notes as a Java caller reads them. */
    public static List<String> texts(List<Diagnostic> notes) {
        return notes.stream().map(Diagnostic::toString).toList();
    }

    /** A piece of the input, fit to stand in a message. */
    public static String quote(String text) {
        return "'" + printable(text, LONGEST_QUOTE) + "'";
    }

    /** Shortens the text, and escapes the characters that a terminal would obey. */
    static String printable(String text, int longest) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < text.length() && shown.length() < longest) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (Character.isISOControl(c)) {
                shown.append(c == '\t' ? "\\t" : c == '\n' ? "\\n" : "\\x" + Text.hex(c, 2));
            } else {
                shown.appendCodePoint(c);
            }
        }
        return at < text.length() ? shown + "..." : shown.toString();
    }
}
