package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Changing any cell below a table's header changes the result, or else that cell's column or row was reported. */
class NoSilentCellTest {
    private static final int ROUNDS = Integer.getInteger("tincture.fuzz.rounds", 200);
    private static final int CELLS_OF_EACH = 8;

    @Test
    @Tag("slow")
    void aCellCountsOrIsReported() {
        Random random = new Random(Long.getLong("tincture.fuzz.seed", 1));
        List<String> silent = new ArrayList<>();
        int read = 0;
        int onlyReported = 0;
        for (int round = 0; round < ROUNDS; round++) {
            RandomTable table = RandomTable.of(random);
            GraphFile file = readOrNull(table);
            read += file == null ? 0 : 1;
            for (int i = 0; file != null && i < CELLS_OF_EACH; i++) {
                // The first two choices are the first row and the last, where titles and footnotes stand.
                int row = i == 0
                        ? 0
                        : i == 1
                                ? table.rows().size() - 1
                                : random.nextInt(table.rows().size());
                List<String> cells = table.rows().get(row);
                int column = cells.size() - 1 - (i % 2 == 0 || cells.isEmpty() ? 0 : random.nextInt(cells.size()));
                if (row == table.header() || column < 0 || cells.get(column).isEmpty()) {
                    continue;
                }
                GraphFile other = readOrNull(table.with(row, column, changed(cells.get(column))));
                if (other != null && result(other).equals(result(file))) {
                    onlyReported++;
                    if (!isReported(table, row, column, file.notes())) {
                        silent.add("line " + (row + 1) + ", column " + (column + 1) + " of\n" + table.text()
                                + file.notes());
                    }
                }
            }
        }
        assertThat(silent).isEmpty();
        // Refusing every table, or leaving out no cell, would pass the check above without an audit.
        assertThat(read).isGreaterThan(ROUNDS * 3 / 4);
        assertThat(onlyReported).isGreaterThan(ROUNDS);
    }

    private static String changed(String cell) {
        return cell.equals("1") ? "0" : cell.equals("0") ? "1" : cell + "77";
    }

    private static @Nullable GraphFile readOrNull(RandomTable table) {
        try {
            return table.read();
        } catch (InputException refusal) {
            return null;
        }
    }

    private static List<Object> result(GraphFile file) {
        List<String> shared = file.roster().stream()
                .flatMap(roster -> IntStream.range(0, roster.size()).mapToObj(row -> roster.cell(row, 1)))
                .toList();
        return List.of(Reading.describe(file.graph()), file.selfLoops(), file.mergedRepeats(), shared);
    }

    private static boolean isReported(RandomTable table, int row, int column, List<String> notes) {
        List<String> headings = table.header() < 0 ? List.of() : table.rows().get(table.header());
        String label = column < headings.size() ? "'" + headings.get(column) + "'" : Integer.toString(column + 1);
        return notes.stream()
                .anyMatch(note -> (note.contains(" " + label + " (such as ") && note.contains(" not used"))
                        || (note.startsWith(table.name() + ":" + (row + 1) + ": ")
                                && (note.contains("skipped") || note.contains("for a header"))));
    }
}
