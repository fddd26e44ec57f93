package org.tincture.io;

import java.util.List;
import org.tincture.ColorLists;
import org.tincture.ColoringProblem;

/** Lists as they were read. Immutable. */
public final class ListsFile {
    private final ColorLists lists;
    private final List<String> notes;

    ListsFile(ColorLists lists, List<String> notes) {
        this.lists = lists;
        this.notes = notes;
    }

    /** Returns the lists, for {@link ColoringProblem#withLists}. */
    public ColorLists lists() {
        return lists;
    }

    /** Returns the warnings and the guesses that the reader took, one line each. Show them to the user. */
    public List<String> notes() {
        return notes;
    }
}
