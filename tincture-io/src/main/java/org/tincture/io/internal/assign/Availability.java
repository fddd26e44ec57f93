package org.tincture.io.internal.assign;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.ColorLists;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.RowSample;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.source.Source;

/** A table with a column for each color, under its name, and a tick wherever an item may take that color. */
final class Availability {
    private static final int MOST_TITLES = 20;

    private final Items items;
    private final Colors colors;
    private final Notes notes;
    private final char delimiter;
    /** The header as the file has it. */
    private final Row written;

    private final Row header;

    private Availability(Items items, Colors colors, Notes notes, char delimiter, Row written, Row header) {
        this.written = written;
        this.items = items;
        this.colors = colors;
        this.notes = notes;
        this.delimiter = delimiter;
        this.header = header;
    }

    static boolean isTick(String cell) {
        return Numbers.tick(cell) == 0 || Numbers.tick(cell) == 1;
    }

    /** Null unless the first rows are such a table. */
    static @Nullable Availability find(Head head, Items items, Colors colors, Notes notes) throws IOException {
        RowSample sample = NamedRows.bestSample(head, items);
        Row top =
                sample.rows().stream().filter(row -> row.size() > 1).findFirst().orElse(new Row(0, List.of()));
        List<Row> rows = sample.rows().stream().map(row -> arranged(row, top)).toList();
        int first = 0;
        while (first < Math.min(rows.size(), MOST_TITLES)
                && rows.get(first).size() == 1
                && items.vertex(rows.get(first).cell(0)) < 0) {
            first++;
        }
        if (first + 1 >= rows.size() || items.vertex(rows.get(first).cell(0)) >= 0) {
            return null;
        }
        Row header = rows.get(first);
        List<Row> body = rows.subList(first + 1, rows.size());
        // R leaves out the corner.
        int withNames = header.size() + items.width();
        if (body.stream().allMatch(row -> row.size() == withNames) && colors.find(header.cell(0)) > 0) {
            header = new Row(
                    header.line(),
                    Stream.concat(Collections.nCopies(items.width(), "").stream(), header.cells().stream())
                            .toList());
        }
        List<String> headings = header.from(items.width()).cells();
        List<List<String>> cells =
                body.stream().map(row -> row.from(items.width()).cells()).toList();
        boolean ticks = cells.stream().flatMap(List::stream).allMatch(Availability::isTick);
        // Rows of the color 1 alone, below a row with a mistyped name, are lists.
        boolean noLists =
                cells.stream().anyMatch(row -> row.size() > 1 || (row.size() == 1 && colors.find(row.get(0)) <= 0));
        boolean named = !headings.isEmpty() && headings.stream().allMatch(cell -> colors.find(cell) > 0);
        boolean plain = header.cell(0).isEmpty()
                || header.cell(0).matches("(?i)vertex|node|name|id|source")
                || headings.stream().noneMatch(Numbers::isDecimal);
        if (named && (plain || (ticks && noLists))) {
            return new Availability(items, colors, notes, sample.delimiter(), top, header);
        } else if (ticks
                && noLists
                && headings.size() > 1
                && !ColorHeadings.hasColors(header)
                && !ColorHeadings.hasForbidding(header)) {
            String stranger = headings.stream()
                    .filter(cell -> colors.find(cell) <= 0)
                    .findFirst()
                    .orElse("");
            throw new BadInput(
                    header.line(),
                    "this looks like a table of availability, but the heading " + Notes.quote(stranger)
                            + " is no color",
                    "head each column with a color's number, or with its name from --color-names");
        }
        return null;
    }

    /** The row with its name first, and without a last column of remarks. */
    private static Row arranged(Row row, Row header) {
        int last = header.size() - 1;
        boolean namesLast = last > 0 && header.cell(last).matches("(?i)vertex|node");
        if (row.line() < header.line()
                || !(namesLast || (last > 1 && header.cell(last).matches("(?i)(remark|note|comment)s?")))) {
            return row;
        }
        Stream<String> rest = IntStream.range(0, Math.max(last, row.size()))
                .filter(i -> i != last)
                .mapToObj(row::cell);
        return new Row(
                row.line(),
                Stream.concat(namesLast ? Stream.of(row.cell(last)) : Stream.empty(), rest)
                        .toList());
    }

    ColorLists read(Source source) throws IOException {
        int[] colorOf = header.from(items.width()).cells().stream()
                .mapToInt(colors::find)
                .toArray();
        boolean forbids = ColorHeadings.forbids(header.cell(0));
        if (Arrays.stream(colorOf).distinct().count() < colorOf.length) {
            throw new BadInput(header.line(), "two columns are for the same color", "join them");
        } else if (forbids) {
            notes.add(
                    header.line(),
                    "a tick was read as forbidding its color, as the table is headed " + Notes.quote(header.cell(0)));
        } else if (colorOf.length < colors.count()) {
            notes.add(header.line(), "the colors that have no column here are allowed to none of its rows");
        }
        ColorLists.Builder lists = ColorLists.builder();
        Turns turns = items.newTurns(false);
        Set<Integer> seen = new HashSet<>();
        for (Rows rows = new Rows(new Cursor(source.text()), delimiter); ColorTable.nextRow(rows, delimiter, items); ) {
            Row row = arranged(rows.toRow(), written);
            if (row.line() > header.line() && !row.cells().equals(header.cells())) {
                int item = items.inTable(row.cell(0), row.cell(1), row.line(), turns);
                turns.noteChoice(row.line(), notes);
                if (!seen.add(item)) {
                    throw new BadInput(row.line(), items.describe(item) + " has a second row", "keep one");
                }
                int[] ticked = ticked(row, colorOf);
                lists = forbids ? lists.forbid(item, ticked) : lists.confine(item, ticked);
            }
        }
        return lists.build();
    }

    private int[] ticked(Row row, int[] colorOf) throws BadInput {
        if (row.size() > header.size() || (delimiter == Rows.BLANKS && row.size() < header.size())) {
            throw new BadInput(row.line(), "the row does not have one cell for each color of the header", "correct it");
        }
        List<String> cells = row.from(items.width()).cells();
        for (String cell : cells) {
            if (!isTick(cell)) {
                throw new BadInput(
                        row.line(), Notes.quote(cell) + " is no tick", "write 1, x or yes, and 0, no or nothing");
            }
        }
        return IntStream.range(0, cells.size())
                .filter(i -> Numbers.tick(cells.get(i)) == 1)
                .map(i -> colorOf[i])
                .toArray();
    }
}
