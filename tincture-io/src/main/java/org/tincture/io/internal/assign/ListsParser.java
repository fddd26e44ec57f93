package org.tincture.io.internal.assign;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tincture.ColorLists;
import org.tincture.io.internal.collect.Ints;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Source;
import org.tincture.io.internal.scan.Token;

/** Rows of an item and then the colors that it may take. */
public final class ListsParser {
    private final Items items;
    private final Colors colors;
    private final Notes notes;
    private final Map<Integer, Ints> lists = new HashMap<>();

    public ListsParser(Items items, Colors colors, Notes notes) {
        this.items = items;
        this.colors = colors;
        this.notes = notes;
    }

    public ColorLists parse(Source source) throws IOException {
        source.head().requireText();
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
            readRow(table, columns.sampleColumn() >= 0);
        }
        if (lists.isEmpty()) {
            notes.add(0, "the file has no lists, so nothing is confined");
        }
        ColorLists.Builder builder = ColorLists.builder();
        lists.forEach((item, list) -> builder.confine(item, list.toArray()));
        return builder.build();
    }

    private void readRow(ColorTable table, boolean fromSample) throws BadInput {
        int item = table.item();
        List<Token> fields = table.colorFields();
        if (fields.isEmpty() && fromSample) {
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
        Ints list = lists.computeIfAbsent(item, absent -> new Ints());
        for (Token field : fields) {
            int color = colors.find(field);
            if (color > 0) {
                list.add(color);
            } else {
                addSeveral(field.text(), item, list, table.line());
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
        int color = colors.find(word);
        if (color == Colors.MALFORMED) {
            throw Colors.malformed(word, line);
        } else if (color == Colors.OUTSIDE) {
            throw new BadInput(
                    line, items.describe(item) + " has " + colors.describeOutside(word), "correct it, or add colors");
        }
        return color;
    }
}
