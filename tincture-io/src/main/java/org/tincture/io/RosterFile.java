package org.tincture.io;

import java.util.List;
import org.tincture.Roster;

/** A roster as it was read. Immutable. */
public final class RosterFile {
    private final Roster roster;
    private final List<String> notes;

    RosterFile(Roster roster, List<String> notes) {
        this.roster = roster;
        this.notes = notes;
    }

    /** Returns the roster, with its rows in the order of the file. */
    public Roster roster() {
        return roster;
    }

    /** Returns the warnings and the guesses that the reader took, one line each. Show them to the user. */
    public List<String> notes() {
        return notes;
    }
}
