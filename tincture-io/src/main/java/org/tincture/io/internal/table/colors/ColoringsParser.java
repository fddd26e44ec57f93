package org.tincture.io.internal.table.colors;

import static org.tincture.io.internal.table.Columns.all;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.scan.Token;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.source.TypedRow;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.RowSplitter;

/** Colorings as a table, one to a line, as a line for each color, as a grid, or as JSON. */
public final class ColoringsParser {
    private final ColorOptions colorOptions;
    private final Items items;
    private final Colors colors;
    private final Notes notes;
    private final Consumer<Draft> receiver;
    private long count;

    public ColoringsParser(ColoringProblem problem, ColorOptions colorOptions, Notes notes, Consumer<Draft> receiver) {
        this.colorOptions = colorOptions;
        items = new Items(problem, colorOptions.ignoreCase());
        colors = new Colors(problem.colors(), colorOptions.names());
        this.notes = notes;
        this.receiver = receiver;
    }

    public void parse(Source source, ReadOptions options) throws IOException {
        Head head = source.head();
        // The one coloring of the empty graph is a blank line, and the tool's own tables may have any name in them.
        if (!head.text().startsWith("sample")
                && (items.size() > 0 || head.text().isEmpty())) {
            head.requireText(InputKind.COLORINGS);
        }
        if (head.firstLine("").matches("<\\?xml.*|<svg.*|(strict )?graph .*\\{")) {
            throw new BadInput(
                    0, "not-a-coloring", "this is a graph or a picture", "write the colorings as csv, lines or jsonl");
        } else if (head.firstLine("").matches("sample,color,size(,.*)?")) {
            throw new BadInput(
                    0,
                    "not-a-coloring",
                    "this is a summary, which does not say who has each color",
                    "write the colorings as csv, lines or jsonl");
        } else if (ClassesParser.holds(head, items, colors, notes)) {
            ClassesParser.read(new Cursor(source.text()), items, colors, this::hand);
        } else if (head.isJson()) {
            new JsonColorings(items, colors, this::hand).parse(source);
        } else {
            parse(InputTable.of(source, source.sheetRows(), options, notes.file(), false));
        }
        if (count == 0 && items.size() == 0) {
            hand(new Draft(items, colors, 1, 1));
        } else if (count == 0) {
            throw new BadInput(0, "no-coloring", "the file has no coloring", "check the step that wrote it");
        }
    }

    private void parse(InputTable table) throws IOException {
        InputTable words = table.splitAt(RowSplitter.BLANKS);
        List<String> first = words.first().cells();
        GridParser grid = new GridParser(table, items, colors, colorOptions.gridRows());
        if (!first.isEmpty() && first.size() == items.size() && all(first, cell -> colors.findExact(cell) > 0)) {
            readLines(words);
        } else if (grid.holdsColorings()) {
            grid.read(false, this::hand);
        } else {
            ColorPlans plans = new ColorPlans(table, items, colors);
            String wanted = Objects.requireNonNullElse(colorOptions.column(), "color");
            Plan roster = plans.roster(table, wanted);
            Plan plan = roster == null ? plans.rows() : roster;

            if (roster == null && plan.column(Role.SAMPLE) < 0 && !wanted.equals("color")) {
                throw new BadInput(
                        0,
                        "no-color-column",
                        "no column after the names is headed " + Notes.quote(wanted),
                        "check ",
                        Remedy.give(Settings.COLOR_COLUMN));
            }
            if (plan.column(Role.FORBIDDEN_COLOR) >= 0) {
                throw new BadInput(
                        0,
                        "not-a-coloring",
                        "this table forbids colors, and is no coloring",
                        "give it to ",
                        Remedy.give(Settings.LISTS));
            } else if (roster != null || isTable(plan)) {
                Executor.run(plan, new Samples(plan), notes);
            } else {
                readLines(plan.table());
            }
        }
    }

    /** With no header, a table shows by its short rows that start with names. */
    private boolean isTable(Plan plan) {
        List<Row> rows = plan.table().rows;
        if (ColorPlans.hasColors(plan.header()) || plan.column(Role.SAMPLE) >= 0) {
            return true;
        } else if (plan.header() != null) {
            // A line of unknown color names is no header.
            return rows.size() > 1 && items.has(rows.get(rows.size() - 1).cell(0));
        }
        Row first = plan.table().first();
        boolean pairs = first.size() > items.width() && plan.table().width() == items.width() + 1;
        return pairs && (!plan.table().hasBlanks() || (first.size() != items.size() && items.has(first.cell(0))));
    }

    /** A sample is handed over when its rows end. If some are missing it waits, as the table may be sorted by vertex. */
    private final class Samples extends ItemRows {
        private final Map<Long, Draft> open = new LinkedHashMap<>();
        private @Nullable Draft current;

        Samples(Plan plan) {
            super(plan, ColoringsParser.this.items);
        }

        @Override
        public void take(Row row) throws BadInput {
            for (int column = 0; column < plan.roles().size(); column++) {
                if (plan.role(column) == Role.COLORING) {
                    String heading = plan.heading(column);
                    long sample = Long.parseLong(heading.substring(heading.lastIndexOf('_') + 1));
                    give(draft(sample, row), row, row.cell(column));
                }
            }
            if (plan.column(Role.COLORING) >= 0) {
                return;
            }
            long sample = sampleNumber(row);
            if (current != null && current.sample() != sample && current.isFull()) {
                open.remove(current.sample());
                hand(current);
            }
            current = current != null && current.sample() == sample ? current : draft(sample, row);
            List<String> cells = plan.cells(row, Role.COLOR);
            if (cells.size() > 1) {
                throw row.error(
                        "several-colors",
                        "the row has more than one color",
                        "give each row a single color; in a roster, name their column with ",
                        Remedy.give(Settings.COLOR_COLUMN));
            }
            give(current, row, cells.isEmpty() ? "" : cells.get(0));
        }

        private Draft draft(long sample, Row row) {
            return open.computeIfAbsent(sample, absent -> new Draft(items, colors, sample, row.line()));
        }

        private void give(Draft draft, Row row, String cell) throws BadInput {
            int item = item(row, draft.repeats);
            if (!cell.isEmpty()) {
                draft.give(item, plan.table().isTyped() ? colors.findExact(cell) : colors.find(cell), cell, row.line());
            }
        }

        @Override
        public void restart() {
            open.values().forEach(ColoringsParser.this::hand);
            open.clear();
            current = null;
        }

        @Override
        public void finish(long lastLine) {
            restart();
        }
    }

    /** A line of text may hold more colors than a row of a table, so it is not held whole. */
    private void readLines(InputTable table) throws IOException {
        for (TypedRow typed : table.sheet) {
            Draft draft = new Draft(items, colors, count + 1, typed.line());
            for (String cell : Row.of(typed).cells()) {
                draft.giveNext(colors.findExact(cell), cell);
            }
            hand(draft);
        }
        Cursor in = new Cursor(table.source.text());
        RowSplitter rows = new RowSplitter(in, table.delimiter, table.kind);
        for (Token field = new Token(in); in.skipToContent("#"); in.skipLine()) {
            Draft draft = new Draft(items, colors, count + 1, in.line());
            while (rows.readField(field)) {
                int color = colors.findExact(field);
                draft.giveNext(color, color > 0 ? "" : field.text());
            }
            hand(draft);
        }
    }

    private void hand(Draft draft) {
        count++;
        receiver.accept(draft);
    }
}
