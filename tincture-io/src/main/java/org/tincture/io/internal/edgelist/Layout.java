package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;

/**
 * How a table holds its edges, as worked out from its first rows.
 *
 * @param preamble what stands above the edges
 * @param ends the columns with their ends
 * @param width how many cells a row is expected to have
 * @param textAllowed whether the other columns may hold any text
 * @param numeric whether the names are all numbers
 */
record Layout(Preamble preamble, Ends ends, int width, boolean textAllowed, boolean numeric) {

    static Layout of(Sample sample, Hints hints, Notes notes) throws IOException {
        Preamble preamble = Preamble.find(sample, hints);
        noteSkipped(sample.rows(), preamble, notes);
        boolean blanks = sample.delimiter() == Rows.BLANKS;
        List<Row> body = new ArrayList<>();
        for (Row row : sample.rows().subList(preamble.rows(), sample.rows().size())) {
            Row plain = new Row(row.line(), row.cells().subList(0, plainSize(row, blanks)));
            if (plain.size() > 1 && (blanks || !row.cell(0).startsWith("#") || preamble.header() != null)) {
                body.add(plain);
            }
        }
        Row header = preamble.header();
        Body cells = new Body(body);
        // R's write.table gives the column of row names no heading.
        if (header != null && hasRowNames(header, body) && cells.countsRows()) {
            List<String> headings = new ArrayList<>(header.cells());
            headings.add(0, "");
            header = new Row(header.line(), headings);
        }
        Columns columns = new Columns(cells, header, blanks, notes);
        Ends ends = header == null ? null : HeaderWords.findEnds(header);
        if (!hints.columns().isEmpty()) {
            ends = columns.chosenBy(hints.columns());
        } else if (ends == null) {
            ends = columns.guess();
        } else if (header != null
                && !ends.areFirstTwo()
                && !header.cell(ends.source()).equalsIgnoreCase("source")) {
            notes.add(
                    header.line(),
                    "the ends of the edges were read from the columns " + Notes.quote(header.cell(ends.source()))
                            + " and " + Notes.quote(header.cell(ends.target())) + "; --columns picks others");
        }
        return new Layout(
                preamble,
                ends,
                Math.max(2, header == null ? cells.width() : header.size()),
                header != null || !blanks || IntStream.range(2, cells.width()).anyMatch(cells::holdsText),
                Preamble.isNumeric(body, ends.source()) && Preamble.isNumeric(body, ends.target()));
    }

    /** Whether a word after the ends starts a comment, or networkx's dictionary of attributes. */
    static boolean startsAnnotation(String word) {
        return word.startsWith("{") || word.startsWith("#") || word.startsWith("%") || word.startsWith("//");
    }

    private static int plainSize(Row row, boolean blanks) {
        int size = Math.min(2, row.size());
        while (size < row.size()
                && !(blanks ? startsAnnotation(row.cell(size)) : row.cell(size).startsWith("{"))) {
            size++;
        }
        return size;
    }

    private static boolean hasRowNames(Row header, List<Row> body) {
        return body.stream().allMatch(row -> row.size() == header.size() + 1)
                && (!Preamble.isNumeric(body, 1)
                        || body.size() > 5
                        || header.cell(0).equals("V1"));
    }

    private static void noteSkipped(List<Row> rows, Preamble preamble, Notes notes) {
        Row header = preamble.header();
        int titles = header == null ? (preamble.guessed() ? preamble.rows() : 0) : preamble.rows() - 1;
        if (titles > 0) {
            String more = titles > 1 ? " and the next " + (titles - 1) : "";
            notes.add(
                    rows.get(0).line(),
                    "skipped " + rows.get(0).quoted() + more + " as a title; --no-header reads every row");
        }
        if (header != null && preamble.guessed()) {
            notes.add(header.line(), "took " + header.quoted() + " for a header; --no-header reads it as an edge");
        }
    }
}
