package org.tincture.io;

import java.util.List;
import org.tincture.ColorLists;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.io.internal.scan.Notes;

/** Lists as they were read. Immutable. */
public final class ListsFile {
    private final ColorLists lists;
    private final List<Diagnostic> notes;

    ListsFile(ColorLists lists, List<Diagnostic> notes) {
        this.lists = lists;
        this.notes = notes;
    }

    /** Returns the lists, for {@link ColoringProblem#withLists}. */
    public ColorLists lists() {
        return lists;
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
