package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.most;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.RosterLayout;
import org.tincture.io.internal.table.Row;

/** One column of names, such as a class list. Its spaces and commas are no delimiters, and it has no edges. */
final class NameListLayout {
    private static final Pattern CAPITALIZED = Pattern.compile("\\p{Lu}\\D*");
    private static final double MOST_SHARED = 0.25;

    private NameListLayout() {}

    static @Nullable Candidate propose(InputTable table) throws IOException {
        if (table.options.delimiter() != null
                || Numbers.isDigits(table.first().cell(0))
                || (table.firstWide() == 0 && !table.hasBlanks())) {
            return null;
        }
        Row heading = table.lacksHeader() ? null : RosterLayout.loneHeading(table);
        boolean headed =
                heading != null && (table.hasBlanks() || table.width() == 1 || RosterLayout.areInverted(table));
        if (!headed && !(InputTable.isDelimited(table.extension) && areFullNames(table))) {
            return null;
        }
        if (!headed && !table.lacksHeader() && table.firstWide() == 1 && all(table.below(1), row -> row.size() > 1)) {
            heading = table.first();
        }
        Columns words = new Columns(table.below(heading));
        if (words.overlap(0, 1) > MOST_SHARED || (words.width > 1 && words.holdsIntegers(1))) {
            return null;
        }
        Plan names = Plan.of(table.splitAt('\t'), Role.NONE)
                .with(0, Role.VERTEX)
                .below(heading, true)
                .noting(
                        0,
                        "no-edges",
                        "each row was read as one name, so the graph has no edges; ",
                        Remedy.give(Settings.DELIMITER),
                        " names what separates two");
        return new Candidate(names, (plan, sink) -> new GraphRows(plan, sink) {
            @Override
            void add(Row row) {
                sink.vertex(row.cell(0));
            }
        });
    }

    /** Whether the rows are words of which none comes twice, or capitalized words of which few do. */
    private static boolean areFullNames(InputTable table) {
        Columns words = new Columns(table.rows);
        int size = table.rows.size();
        int distinct = words.values(0).size() + words.values(1).size();
        boolean unique = distinct == 2 * size
                && words.overlap(0, 1) == 0
                && !any(words.values(0), word -> word.matches("[!-~]{1,2}"));
        boolean capitals = 2 * distinct > 3 * size
                && 10 * words.overlap(0, 1) <= 1
                && all(table.rows, NameListLayout::isCapitalized);
        return size > 2 && (unique || capitals) && mayBeFullNames(table);
    }

    /** Whether few first words are second words too, and either capitals or a .csv file without commas hint at people. */
    static boolean mayBeFullNames(InputTable table) {
        if (!table.hasBlanks()
                || table.options.delimiter() != null
                || table.rows.size() < 2
                || most(table.rows, row -> Numbers.isDigits(row.cell(0)))
                || table.head.text().contains("\t")) {
            return false;
        }
        Predicate<Row> name =
                table.extension.equals("csv") ? row -> row.text().matches("\\D{3,}") : NameListLayout::isCapitalized;
        Columns words = new Columns(table.rows);
        return words.width > 1 && most(table.rows, name) && words.overlap(0, 1) <= MOST_SHARED;
    }

    private static boolean isCapitalized(Row row) {
        return !row.startsQuoted()
                && row.cell(0).length() > 1
                && all(
                        List.of(row.cell(0), row.last()),
                        word -> CAPITALIZED.matcher(word).matches());
    }
}
