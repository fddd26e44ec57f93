package org.tincture.io.internal.assign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Delimiters;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;

/** Works out the delimiter, the header and the role of each column in a table that gives colors to items. */
final class ColorColumns {
    private static final int MOST_TITLES = 20;
    private static final Set<String> VERTEX_HEADINGS = Set.of("vertex", "node");

    private final Items items;
    private final Colors colors;
    private final Notes notes;
    private final Sample sample;
    private final List<Integer> nameColumns = new ArrayList<>();
    private final BitSet notColors = new BitSet();
    private @Nullable Row header;
    private int sampleColumn = -1;

    ColorColumns(Head head, Items items, Colors colors, Notes notes) throws IOException {
        this.items = items;
        this.colors = colors;
        this.notes = notes;
        sample = bestSample(head);
        List<Row> rows = sample.rows();
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLES) && !isSurelyData(rows.get(i)); i++) {
            if (hasColorHeading(rows.get(i)) || (header == null && rows.get(i).size() > items.width())) {
                header = rows.get(i);
                if (hasColorHeading(header)) {
                    break;
                }
            }
        }
        if (header != null) {
            assignByHeadings(header);
        } else if (startsWithSampleNumbers(rows)) {
            sampleColumn = 0;
            notColors.set(0);
        }
        for (int column = 0; nameColumns.size() < items.width(); column++) {
            if (!notColors.get(column)
                    && (header == null || !header.cell(column).isEmpty() || column > 0)) {
                nameColumns.add(column);
            }
            notColors.set(column);
        }
    }

    /** The names of the graph are known, so the right delimiter is the one that lays bare the most of them. */
    private Sample bestSample(Head head) throws IOException {
        if (head.text().startsWith("sample,")) {
            return Sample.of(head, ',');
        }
        Sample best = Delimiters.sniff(head, false);
        long most = namedRows(best);
        String candidates = Delimiters.CANDIDATES + Rows.BLANKS;
        for (int i = 0; i < candidates.length() && most < best.rows().size(); i++) {
            Sample other = Sample.of(head, candidates.charAt(i));
            if (namedRows(other) > most) {
                best = other;
                most = namedRows(other);
            }
        }
        return best;
    }

    private long namedRows(Sample candidate) {
        return candidate.rows().stream()
                .filter(row -> row.size() > 1 && items.vertex(row.cell(0)) >= 0)
                .count();
    }

    /** A mistyped name must not pass for a header, so a row with any color or number in it is data. */
    private boolean isSurelyData(Row row) {
        if (row.cell(0).startsWith("#")
                || (row.cell(0).equals("sample") && row.size() > 2 && hasColorHeading(row))
                || (row.size() == 1 && items.vertex(row.cell(0)) < 0)) {
            return false;
        }
        return row.cells().stream().anyMatch(cell -> Numbers.isDecimal(cell) || colors.find(cell) > 0)
                || (items.vertex(row.cell(0)) >= 0 && !hasColorHeading(row));
    }

    private static boolean hasColorHeading(Row row) {
        return row.cells().stream().skip(1).anyMatch(ColorColumns::isColorHeading)
                || (row.size() > 1 && isColorHeading(row.cell(0)) && row.cell(0).length() <= "colours".length());
    }

    private static boolean isColorHeading(String cell) {
        return cell.matches("(?i)(allowed.)?colou?rs?.?\\d*");
    }

    private void assignByHeadings(Row headings) throws BadInput {
        List<String> lower = headings.cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList();
        boolean known = hasColorHeading(headings);
        if (!known && lower.get(0).equals("sample") && (lower.contains("vertex") || lower.contains("target"))) {
            throw new BadInput(headings.line(), "there is no column 'color'", "add it, or give it that heading");
        }
        sampleColumn = known && lower.size() > items.width() + 1 ? lower.indexOf("sample") : -1;
        boolean edges = lower.contains("source") && lower.contains("target");
        int vertex = IntStream.range(0, lower.size())
                .filter(column -> VERTEX_HEADINGS.contains(lower.get(column)))
                .findFirst()
                .orElse(-1);
        if (edges ? items.width() == 1 : known && vertex >= 0 && items.width() == 2) {
            throw items.wrongKind(headings.line());
        } else if (edges) {
            nameColumns.addAll(List.of(lower.indexOf("source"), lower.indexOf("target")));
        } else if (known && vertex >= 0) {
            nameColumns.add(vertex);
        }
        for (int column = 0; known && nameColumns.size() < items.width(); column++) {
            if (column != sampleColumn
                    && !isColorHeading(headings.cell(column))
                    && (column > 0 || !lower.get(0).isEmpty())) {
                nameColumns.add(column);
            }
        }
        nameColumns.forEach(notColors::set);
        for (int column = 0; known && column < lower.size(); column++) {
            notColors.set(column, !isColorHeading(lower.get(column)));
        }
        if (!known || headings.line() > sample.rows().get(0).line()) {
            notes.add(headings.line(), "took " + headings.quoted() + " for the header, and read the rows below it");
        }
    }

    /** The tool's own CSV, when its header was deleted along with some rows. */
    private boolean startsWithSampleNumbers(List<Row> rows) {
        boolean fits = !rows.isEmpty()
                && sample.delimiter() != Rows.BLANKS
                && rows.stream()
                        .allMatch(row -> row.size() == items.width() + 2
                                && Numbers.isDigits(row.cell(0))
                                && items.vertex(row.cell(1)) >= 0
                                && items.vertex(row.cell(items.width())) >= 0);
        if (!fits) {
            return false;
        }
        Row first = rows.get(0);
        boolean repeats = rows.size() > 1
                && rows.get(1).cell(0).equals(first.cell(0))
                && (items.width() == 1
                        || rows.stream().allMatch(row -> row.cell(0).equals(first.cell(0))));
        boolean numbered = repeats || items.vertex(first.cell(0)) < 0 || colors.find(first.cell(items.width())) <= 0;
        if (numbered) {
            notes.add(first.line(), "read the first column as the number of the sample; a header would settle it");
        }
        return numbered;
    }

    Sample sample() {
        return sample;
    }

    @Nullable
    Row header() {
        return header;
    }

    boolean hasKnownHeader() {
        return header != null && hasColorHeading(header);
    }

    /** The column with the number of the sample, or -1. */
    int sampleColumn() {
        return sampleColumn;
    }

    /** The column with a vertex, or with one end of an edge. */
    int nameColumn(int end) {
        return nameColumns.get(end);
    }

    int nextColorColumn(int from) {
        return notColors.nextClearBit(from);
    }
}
