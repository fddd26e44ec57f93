package org.tincture.io;

import java.util.List;
import org.tincture.Diagnostic;
import org.tincture.Roster;
import org.tincture.io.internal.scan.Notes;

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

    /** Returns the warnings and the guesses that the reader took, one line each. Show them to the user. */
    public List<String> notes() {
        return Notes.texts(notes);
    }

    /** Returns the same notes as data. */
    public List<Diagnostic> diagnostics() {
        return notes;
    }
}
