package org.tincture.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.tincture.Diagnostic;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.io.internal.collect.NameNormalizer;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** A roster as it was read. Immutable. */
public final class RosterFile {
    private final Roster roster;
    private final List<Diagnostic> notes;

    RosterFile(Roster roster, List<Diagnostic> notes) {
        this.roster = roster;
        this.notes = notes;
    }

    /** Returns the roster, with its rows in the order of the file. */
    public Roster roster() {
        return roster;
    }

    /**
     * Returns what turns a name from another file into a roster's spelling of it, and leaves any other name as it is.
     * Two files may encode an accent or a space differently, and nobody could see it.
     *
     * @throws IllegalArgumentException if that makes one name of two rows
     */
    public static UnaryOperator<String> spellings(Roster roster, boolean ignoreCase) {
        Map<String, String> names = ignoreCase ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new LinkedHashMap<>();
        for (int row = 0; row < roster.size(); row++) {
            String other = names.put(NameNormalizer.plain(roster.name(row)), roster.name(row));
            if (other != null) {
                throw new RefusedException(Diagnostic.error(
                                "repeated-name",
                                "the roster has rows for both \"" + other + "\" and \"" + roster.name(row)
                                        + "\", which ",
                                Remedy.omit(Settings.IGNORE_CASE),
                                " makes one name")
                        .at(new Diagnostic.Place("", 0, "", roster.name(row))));
            }
        }
        return name -> names.getOrDefault(NameNormalizer.plain(name), name);
    }

    /** Returns the warnings and the guesses that the reader took, one line each. Show them to the user. */
    public List<String> notes() {
        return Notes.texts(notes);
    }

    /** Returns the same notes as data. */
    public List<Diagnostic> diagnostics() {
        return notes;
    }
}
