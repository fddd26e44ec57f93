package org.tincture.io.internal.table.colors;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.tincture.ColorLists;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.collect.Ints;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;

/** Rows of an item and then the colors that it may take or may not; or else a grid, or a table of availability. */
public final class ListsParser extends ItemRows {
    private final Colors colors;
    private final Notes notes;
    private final Map<Integer, Ints> lists = new LinkedHashMap<>();
    private final ColorLists.Builder builder = ColorLists.builder();
    private final Items.Repeats repeats;
    private final boolean forbidsAny;
    /** The color of each column, in a table of availability. */
    private final Map<Integer, Integer> colorOfColumn = new LinkedHashMap<>();

    private final BitSet ticked = new BitSet();
    private long sample = -1;

    private ListsParser(Plan plan, Items items, Colors colors, Notes notes) throws BadInput {
        super(plan, items);
        this.colors = colors;
        this.notes = notes;
        repeats = items.new Repeats(false);
        Row header = plan.rest() == Role.ENTRY ? plan.header() : null;
        forbidsAny = header == null ? plan.column(Role.FORBIDDEN_COLOR) >= 0 : ColorPlans.forbids(header.cell(0));
        for (int column = 0; header != null && column < header.size(); column++) {
            if (plan.role(column) == Role.ENTRY) {
                colorOfColumn.put(column, colors.find(header.cell(column)));
            }
        }
        if (Set.copyOf(colorOfColumn.values()).size() < colorOfColumn.size()) {
            throw new BadInput(plan.top(), "repeated-color", "two columns are for the same color", "join them");
        } else if (header != null && forbidsAny) {
            notes.add(
                    plan.top(),
                    "ticks-forbid",
                    "a tick was read as forbidding its color, as the table is headed " + plan.describe(0));
        } else if (header != null && colorOfColumn.size() < colors.count()) {
            notes.add(
                    plan.top(),
                    "colors-without-column",
                    "the colors that have no column here are allowed to none of its rows");
        }
    }

    public static ColorLists parse(
            Source source, ColoringProblem problem, ReadOptions options, ColorOptions colorOptions, Notes notes)
            throws IOException {
        source.head().requireText(InputKind.LISTS);
        InputTable table = InputTable.of(source, source.sheetRows(), options, notes.file(), false);
        Items items = new Items(problem, colorOptions.ignoreCase());
        Colors colors = new Colors(problem.colors(), colorOptions.names());
        GridParser grid = new GridParser(table, items, colors, colorOptions.gridRows());
        if (grid.holdsPins(notes)) {
            return grid.readPins();
        }
        ColorPlans plans = new ColorPlans(table, items, colors);
        Plan ticks = plans.availability();
        ListsParser parser = new ListsParser(ticks == null ? plans.rows() : ticks, items, colors, notes);
        Executor.run(parser.plan, parser, notes);
        if (ticks == null && parser.lists.isEmpty() && (parser.sample < 0 || !parser.forbidsAny)) {
            notes.add(0, "no-lists", "the file has no lists, so nothing is confined");
        }
        parser.lists.forEach((item, list) -> parser.builder.confine(item, list.toArray()));
        return parser.builder.build();
    }

    @Override
    public void take(Row row) throws BadInput {
        if (sample >= 0 && sampleNumber(row) != sample) {
            throw row.error("second-sample", "a second sample starts here", "keep the rows of one sample only");
        }
        sample = sampleNumber(row);
        boolean fromSample = plan.column(Role.SAMPLE) >= 0;
        int item = item(row, repeats);
        if (!fromSample) {
            repeats.noteChoice(row.line(), notes);
        }
        if (!colorOfColumn.isEmpty()) {
            takeTicks(row, item);
            return;
        } else if (forbidsAny) {
            Ints forbidden = addAll(plan.cells(row, Role.FORBIDDEN_COLOR), item, new Ints(), row.line());
            builder.forbid(item, forbidden.toArray());
        }
        List<String> cells = plan.cells(row, Role.COLOR);
        if (!cells.isEmpty()) {
            if (lists.containsKey(item)) {
                notes.addOnce(
                        row.line(),
                        "lists-joined",
                        items.describe(item) + " has several rows, and may take the colors of any of them");
            }
            addAll(cells, item, lists.computeIfAbsent(item, absent -> new Ints()), row.line());
        } else if (!forbidsAny && fromSample) {
            notes.addOnce(row.line(), "left-free", items.describe(item) + " has no color, and like all such is free");
        } else if (!forbidsAny) {
            throw row.error(
                    "empty-list",
                    items.describe(item) + " has no colors",
                    "list some, or delete the row to leave it free");
        }
    }

    private void takeTicks(Row row, int item) throws BadInput {
        int width = Objects.requireNonNull(plan.header()).size();
        if (ticked.get(item)) {
            throw row.error("second-row", items.describe(item) + " has a second row", "keep one");
        } else if (row.size() > width || (plan.table().hasBlanks() && row.size() < width)) {
            throw row.error(
                    "wrong-cell-count", "the row does not have one cell for each color of the header", "correct it");
        }
        ticked.set(item);
        Ints list = new Ints();
        for (Map.Entry<Integer, Integer> column : colorOfColumn.entrySet()) {
            String cell = row.cell(column.getKey()).trim();
            if (!Numbers.isTick(cell)) {
                throw row.error(
                        "bad-tick", Notes.quote(cell) + " is no tick", "write 1, x or yes, and 0, no or nothing");
            } else if (Numbers.tick(cell) == 1) {
                list.add(column.getValue());
            }
        }
        if (forbidsAny) {
            builder.forbid(item, list.toArray());
        } else {
            builder.confine(item, list.toArray());
        }
    }

    /** One cell may hold a whole list, as in "1 2 3", "red;green" or "[1, 2]". */
    private Ints addAll(List<String> cells, int item, Ints list, long line) throws BadInput {
        for (String cell : cells) {
            List<String> words = split(cell, "[,;|\\[\\]{}]")
                    .flatMap(part -> split(part, "\\s+"))
                    .toList();
            for (String word : words.isEmpty() ? List.of(cell) : words) {
                // Python quotes the names in a list.
                String name = colors.find(word) > 0 ? word : word.replaceAll("^'(.+)'$", "$1");
                list.add(colors.require(colors.find(name), word, items.describe(item), line));
            }
        }
        return list;
    }

    private Stream<String> split(String text, String separators) {
        return colors.find(text) > 0
                ? Stream.of(text)
                : Stream.of(text.split(separators, -1)).filter(part -> !part.isBlank());
    }
}
