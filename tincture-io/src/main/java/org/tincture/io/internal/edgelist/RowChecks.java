package org.tincture.io.internal.edgelist;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;
import org.tincture.io.internal.scan.Token;

/** Holds each row of a table against the layout that its first rows suggested. */
final class RowChecks {
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum");
    private static final Pattern TWO_NAMES = Pattern.compile("\\d+[\\h,;|]+\\d+(\\h.*)?|[^\\h]+[\\t;|\\xa0][^\\h]+");

    private final Rows rows;
    private final Layout layout;
    private final GraphSink sink;
    private final Notes notes;
    private final boolean blanks;
    private final boolean chosenByUser;
    private long loneNames;
    private long lastLoneLine;
    private long blankSources;
    private long firstBlankSourceLine;

    RowChecks(Rows rows, Layout layout, Sample sample, GraphSink sink) {
        this.rows = rows;
        this.layout = layout;
        this.sink = sink;
        notes = sink.notes();
        blanks = sample.delimiter() == Rows.BLANKS;
        chosenByUser = !sink.hints().columns().isEmpty();
    }

    /** Whether the current row is data. */
    boolean admit() throws BadInput {
        if (rows.size() == 0) {
            noteHashtag(rows.comment());
            return false;
        }
        Ends ends = layout.ends();
        boolean numbers = rows.field(ends.source()).natural() >= 0
                && rows.field(ends.target()).natural() >= 0;
        if (!numbers && (isMarkedComment() || isRepeatedHeader() || isTotal() || isUnits())) {
            return false;
        }
        boolean wide = rows.size() > layout.width();
        if (!chosenByUser && (wide || (!numbers && !layout.textAllowed()))) {
            checkFurtherFields(numbers, wide);
        }
        return true;
    }

    private void checkFurtherFields(boolean numbers, boolean wide) throws BadInput {
        int size = Math.min(2, rows.size());
        for (; size < rows.size(); size++) {
            String field = rows.field(size).text();
            if (Layout.startsAnnotation(field)) {
                break;
            } else if (!numbers && size > layout.ends().target() && !Numbers.isMeasure(field)) {
                throw Columns.spacedNames(rows.line(), rows.toRow().quoted());
            }
        }
        if (wide && size > layout.width() && notes.isNew("wide row")) {
            notes.add(
                    rows.line(),
                    "this row has more fields than the first; its ends were read as by "
                            + layout.ends().asFlag());
        }
    }

    /** Between delimiters "#a,#b" is an edge, unless the names are numbers or the line has a single field. */
    private boolean isMarkedComment() {
        if (blanks || !(rows.field(0).startsWith('#') || rows.field(0).startsWith('%')) || rows.startsQuoted()) {
            return false;
        }
        boolean comment = layout.numeric() || rows.size() == 1;
        if (rows.size() > 1 && notes.isNew("marked row")) {
            String choice =
                    comment ? "a comment; a name like it needs quotes" : "data; a comment needs a space after its mark";
            notes.add(rows.line(), rows.toRow().quoted() + " was read as " + choice);
        }
        return comment;
    }

    private void noteHashtag(String comment) {
        boolean glued = comment.length() > 1 && comment.charAt(0) == '#' && Character.isLetter(comment.charAt(1));
        if (glued
                && !layout.numeric()
                && comment.split("\\s+", -1).length == layout.width()
                && notes.isNew("hashtag")) {
            notes.add(
                    rows.line(),
                    "skipped " + Notes.quote(comment) + " as a comment; a name that starts with # needs quotes");
        }
    }

    /** As when files have been joined. */
    private boolean isRepeatedHeader() {
        Row header = layout.preamble().header();
        Ends ends = layout.ends();
        boolean repeated = header != null
                && layout.preamble().rows() > 0
                && rows.field(ends.source()).length()
                        >= header.cell(ends.source()).length()
                && rows.field(ends.source()).text().replace("\ufeff", "").equals(header.cell(ends.source()))
                && rows.field(ends.target()).text().equals(header.cell(ends.target()));
        if (repeated && notes.isNew("repeated header")) {
            notes.add(rows.line(), "skipped a repeat of the header");
        }
        return repeated;
    }

    /** A row of units below the header has a dash for each column of names. */
    private boolean isUnits() {
        Row header = layout.preamble().header();
        boolean units = header != null
                && rows.line() == header.line() + 1
                && rows.field(layout.ends().source()).is("-")
                && rows.field(layout.ends().target()).is("-");
        if (units) {
            notes.add(rows.line(), "skipped " + rows.toRow().quoted() + " as a row of units");
        }
        return units;
    }

    private boolean isTotal() {
        Token first = rows.field(0);
        boolean noEdge = rows.field(layout.ends().target()).isEmpty() && rows.size() > 1;
        boolean total = (noEdge || layout.numeric())
                && TOTALS.contains(first.text().toLowerCase(Locale.ROOT))
                && sink.indexOf(first.text()) < 0;
        if (total) {
            notes.add(rows.line(), "skipped " + rows.toRow().quoted() + " as a row of totals");
        }
        return total;
    }

    void checkLoneName(Token name, boolean isTarget) throws BadInput {
        loneNames++;
        lastLoneLine = rows.line();
        if (isTarget && blankSources++ == 0) {
            firstBlankSourceLine = rows.line();
        }
        if (rows.size() == 1
                && !rows.startsQuoted()
                && name.canonical() < 0
                && sink.hints().delimiter() == null
                && (TWO_NAMES.matcher(name.text()).matches()
                        || (blanks && name.text().contains(",")))) {
            throw new BadInput(
                    rows.line(),
                    name.quoted() + " looks like two names with another separator than the other rows have",
                    "use one separator throughout, quote the name, or name the --delimiter");
        }
    }

    /** The line that the file ends on has content only if the final line end is missing. */
    void finish(long edgeRows, long lastLine) throws BadInput {
        if (blankSources > edgeRows / 2 + 1 && !chosenByUser) {
            throw new BadInput(
                    firstBlankSourceLine,
                    blankSources + " rows leave their first end empty, as if it continued from above",
                    "fill it in, or read each as a single vertex with "
                            + layout.ends().asFlag());
        } else if (blankSources > 0) {
            notes.add(firstBlankSourceLine, "a row whose first end is empty was read as a single vertex");
        } else if (loneNames == 1 && edgeRows > 0 && lastLoneLine == lastLine) {
            notes.add(lastLine, "the last row has one name and no line end; check that the file is not truncated");
        }
    }
}
