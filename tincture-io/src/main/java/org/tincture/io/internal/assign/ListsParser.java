package org.tincture.io.internal.assign;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tincture.ColorLists;
import org.tincture.io.internal.collect.Ints;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Token;
import org.tincture.io.internal.source.Source;

/** Rows of an item and then the colors that it may take or may not; or else a grid, or a table of availability. */
public final class ListsParser {
    private final Items items;
    private final Colors colors;
    private final Notes notes;
    private final Map<Integer, Ints> lists = new HashMap<>();
    private final ColorLists.Builder builder = ColorLists.builder();
    private final Turns turns;

    public ListsParser(Items items, Colors colors, Notes notes) {
        this.items = items;
        this.colors = colors;
        this.notes = notes;
        turns = items.newTurns(false);
    }

    public ColorLists parse(Source source, GridShape shape) throws IOException {
        source.head().requireText();
        GridParser grid = new GridParser(shape, items, colors);
        if (grid.holdsPins(source.head(), notes)) {
            return grid.readPins(source);
        }
        Availability ticks = Availability.find(source.head(), items, colors, notes);
        return ticks == null ? readRows(source) : ticks.read(source);
    }

    private ColorLists readRows(Source source) throws IOException {
        ColorColumns columns = new ColorColumns(source.head(), items, colors, notes);
        ColorTable table = new ColorTable(source, columns, items);
        long sample = -1;
        while (table.next()) {
            if (table.atHeader()) {
                continue;
            } else if (sample >= 0 && table.sampleNumber() != sample) {
                throw new BadInput(table.line(), "a second sample starts here", "keep the rows of one sample only");
            }
            sample = table.sampleNumber();
            readRow(table, columns);
        }
        if (lists.isEmpty() && (sample < 0 || !columns.forbidsAny())) {
            notes.add(0, "the file has no lists, so nothing is confined");
        }
        lists.forEach((item, list) -> builder.confine(item, list.toArray()));
        return builder.build();
    }

    private void readRow(ColorTable table, ColorColumns columns) throws BadInput {
        boolean fromSample = columns.sampleColumn() >= 0;
        int item = table.item(turns);
        if (!fromSample) {
            turns.noteChoice(table.line(), notes);
        }
        List<Token> fields = table.colorFields(false);
        if (columns.forbidsAny()) {
            Ints forbidden = new Ints();
            addAll(table.colorFields(true), item, forbidden, table.line());
            builder.forbid(item, forbidden.toArray());
        }
        if (fields.isEmpty() && columns.forbidsAny()) {
            return;
        } else if (fields.isEmpty() && fromSample) {
            if (notes.isNew("cleared")) {
                notes.add(table.line(), items.describe(item) + " has no color, and like all such is free");
            }
            return;
        } else if (fields.isEmpty()) {
            throw new BadInput(
                    table.line(),
                    items.describe(item) + " has no colors",
                    "list some, or delete the row to leave it free");
        } else if (lists.containsKey(item) && notes.isNew("repeated")) {
            notes.add(table.line(), items.describe(item) + " has several rows, and may take the colors of any of them");
        }
        addAll(fields, item, lists.computeIfAbsent(item, absent -> new Ints()), table.line());
    }

    private void addAll(List<Token> fields, int item, Ints list, long line) throws BadInput {
        for (Token field : fields) {
            int color = colors.find(field);
            if (color > 0) {
                list.add(color);
            } else {
                addSeveral(field.text(), item, list, line);
            }
        }
    }

    /** One field may hold a whole list, as in "1 2 3", "red;green" or "[1, 2]". */
    private void addSeveral(String field, int item, Ints list, long line) throws BadInput {
        int before = list.size();
        for (String part : field.split("[,;|\\[\\]{}]", -1)) {
            String[] words =
                    colors.find(part) > 0 ? new String[] {part} : part.trim().split("\\s+", -1);
            for (String word : words) {
                if (!word.isEmpty()) {
                    list.add(require(word, item, line));
                }
            }
        }
        if (list.size() == before) {
            list.add(require(field, item, line));
        }
    }

    private int require(String word, int item, long line) throws BadInput {
        // Python quotes the names in a list.
        int color = colors.find(colors.find(word) > 0 ? word : word.replaceAll("^'(.+)'$", "$1"));
        if (color == Colors.MALFORMED) {
            throw Colors.malformed(word, line);
        } else if (color == Colors.OUTSIDE) {
            throw new BadInput(
                    line, items.describe(item) + " has " + colors.describeOutside(word), "correct it, or add colors");
        }
        return color;
    }
}
