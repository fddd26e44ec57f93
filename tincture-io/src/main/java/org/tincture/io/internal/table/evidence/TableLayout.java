package org.tincture.io.internal.table.evidence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.rows.PlainPairs;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** One way in which the rows of a table may hold a graph. An instance serves one table. */
public abstract class TableLayout {
    /** How strongly a table's first rows speak for a layout. */
    public enum Evidence {
        NONE,
        /** It is offered in a refusal, and used if the user names it. */
        POSSIBLE,
        /** It accounts for every cell. */
        FITS,
        /** A header, a signature or the extension announces it. */
        MARKED
    }

    public final TableView table;
    /** What the rows hold, such as "groups". */
    public final String name;
    /** Its id for --input-format; empty if it has none. */
    public final String format;
    /** The last line of the titles and the header. */
    public long topLine;

    private final List<Map.Entry<Long, String>> guesses = new ArrayList<>();
    public GraphSink sink;

    public TableLayout(TableView table, String name, String format) {
        this.table = table;
        this.name = name;
        this.format = format;
        sink = new GraphSink(table.hints, new Notes(""));
    }

    /** Looks at the first rows. A layout that nearly fits throws, and names the cell that it cannot explain. */
    public abstract Evidence weigh() throws IOException;

    /** Starts a reading: a trial on the first rows, or the real one. */
    public void start(GraphSink target) throws BadInput {
        sink = target;
        for (Map.Entry<Long, String> guess : guesses) {
            sink.notes().add(guess.getKey(), guess.getValue());
        }
    }

    /** Adds a row below the top, or refuses it if the table has changed its shape. */
    public abstract void take(Row row) throws BadInput;

    /** Whether a comment is part of this layout, and has been dealt with. */
    public boolean takeComment(Row words) throws BadInput {
        return false;
    }

    /** Which rows need no look beyond their two names, and who takes those; null if all go to {@link #take}. */
    public @Nullable PlainPairs plainPairs() {
        return null;
    }

    /** Names that a header vouches for, however odd they look. */
    public Set<String> vouchedNames() {
        return Set.of();
    }

    /** Checks what only the whole table shows. The last line has content only if the final line end is missing. */
    public void finish(long lastLine) throws IOException {}

    /** The option that asks for this reading. */
    public String flag() {
        return "--input-format " + format;
    }

    /** The first rows, split as this layout splits them. */
    public TableView view() {
        return table;
    }

    /** Whether the user or the extension has named this layout. */
    public final boolean isNamed() {
        return !format.isEmpty() && format.equals(table.formatCalledFor());
    }

    /** Keeps a guess, to be told if this layout is read. */
    public final void guess(long line, String text) {
        guesses.add(Map.entry(line, text));
    }

    /** Skips all down to a header, which may be a guess. */
    public final void skipTo(Row header, boolean guessed, String advice) {
        topLine = header.line();
        if (view().rows.get(0).line() < topLine) {
            skipTitle(view().rows.get(0));
        }
        if (guessed && table.hints.header() == null) {
            guess(topLine, "took " + header.quoted() + " for a header; --no-header reads it as data" + advice);
        }
    }

    public final void skipTitle(Row title) {
        guess(title.line(), "skipped " + title.quoted() + " as a title; --no-header reads every row");
    }

    /** Gives one note on a topic, however often it comes up. */
    public final void noteOnce(String topic, Row row, String text) {
        if (sink.notes().isNew(topic)) {
            sink.notes().add(row.line(), text);
        }
    }

    public static BadInput tooManyNames(Row row, String advice) {
        return new BadInput(
                row.line(),
                "the row " + row.quoted() + " has more names than expected",
                "if a name holds a space or the delimiter, put it in double quotes or name the --delimiter" + advice);
    }

    /** The name of the first or the second end of an edge. */
    public final String sided(String end, boolean first) {
        return table.hints.sides() ? (first ? Sides.LEFT : Sides.RIGHT) + end : end;
    }
}
