package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;

/** Works out what separates the fields of a table. */
public final class Delimiters {
    /** Rarest inside a field first: of two that split equally many rows, the earlier is the delimiter. */
    public static final String CANDIDATES = "\t;,|";

    private Delimiters() {}

    /**
     * The first rows of a table, split at one delimiter.
     *
     * @param comments the comments above the first row
     * @param whole whether the table ends there
     */
    public record Sample(char delimiter, List<Row> comments, List<Row> rows, boolean whole) {
        public static Sample of(Head head, char delimiter) throws IOException {
            List<Row> comments = new ArrayList<>();
            List<Row> rows = new ArrayList<>();
            RowSplitter text = new RowSplitter(head.cursor(), delimiter, InputKind.GRAPH);
            try {
                for (Row row; rows.size() < InputTable.SAMPLE_ROWS && (row = text.next()) != null; ) {
                    if (row.start() != Row.Start.COMMENT || rows.isEmpty()) {
                        (row.start() == Row.Start.COMMENT ? comments : rows).add(row);
                    }
                }
            } catch (BadInput e) {
                // The delimiter is wrong, the head ends inside quotes, or the real reading will report this.
                return new Sample(delimiter, comments, rows, false);
            }
            return new Sample(delimiter, comments, rows, head.whole() && rows.size() < InputTable.SAMPLE_ROWS);
        }

        private int splitRows() {
            return count(rows, row -> row.size() > 1);
        }
    }

    /**
     * Samples the head at its most likely delimiter.
     *
     * @param delimited whether the file's name or the user says that blanks do not separate the fields
     */
    static Sample sniff(Head head, boolean delimited) throws IOException {
        String text = head.text();
        if (text.startsWith("sep=") && text.length() > 4 && !Cursor.endsLine(text.charAt(4))) {
            return Sample.of(head, text.charAt(4));
        }
        Sample blanks = Sample.of(head, RowSplitter.BLANKS);
        if (blanks.rows().isEmpty() && !head.whole()) {
            // The first row is longer than the head, so only its start can show the delimiter.
            return Sample.of(head, sniff(new Head(text, true), delimited).delimiter());
        }
        Sample best = blanks;
        int most = 0;
        // What stands in quotes between blanks is no delimiter.
        String bare = text.contains(" \"") ? text.replaceAll("(?<!\\S)\"(?:[^\"\\n]++|\"\")*+\"(?!\\S)", "") : text;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            if (bare.indexOf(CANDIDATES.charAt(i)) >= 0) {
                Sample sample = Sample.of(head, CANDIDATES.charAt(i));
                // A spreadsheet may end each name of a single column with the delimiter.
                boolean ends = delimited && !sample.rows().isEmpty() && all(sample.rows(), row -> row.fields() > 1);
                int split = Math.max(sample.splitRows(), ends ? 1 : 0);
                if (split > most) {
                    best = sample;
                    most = split;
                }
            }
        }
        if (most == 0) {
            return blanks;
        } else if (best.delimiter() == '\t') {
            return tabsAreBlanks(best, blanks, delimited) ? blanks : best;
        }
        return !delimited && (2 * most < blanks.splitRows() || standsInsideWords(best.delimiter(), blanks))
                ? blanks
                : best;
    }

    /** Where some rows have another delimiter, "x y" is two names only if one of them shows in another row. */
    public static void refuseUnclearSpaces(Head head, List<Row> atBlanks) throws IOException {
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char delimiter = CANDIDATES.charAt(i);
            Predicate<Row> inNames = row -> !row.startsQuoted() && (row.cell(0) + row.cell(1)).indexOf(delimiter) >= 0;
            boolean used = head.text().indexOf(delimiter) >= 0 && (delimiter == '\t' || any(atBlanks, inNames));
            List<Row> rows = used ? Sample.of(head, delimiter).rows() : List.of();
            for (Row row : any(rows, other -> other.size() > 1) ? rows : List.<Row>of()) {
                List<String> words = List.of(row.cell(0).split(" +", -1));
                boolean title = row.equals(rows.get(0)) && delimiter == '\t' && (words.size() > 2 || rows.size() > 3);
                if (row.size() > 1
                        || row.startsQuoted()
                        || words.size() < 2
                        || title
                        || Headings.isFootnote(row.cell(0), false)
                        || Numbers.isDigits(words.get(0))) {
                    continue;
                }
                List<String> pair = words.subList(0, 2);
                if (all(atBlanks, other -> other.line() == row.line() || Collections.disjoint(other.cells(), pair))) {
                    String problem = "may be one name or several, as other rows have " + Notes.quote("" + delimiter);
                    throw row.fault("unclear-delimiter", problem, "say which with ", Remedy.give(Settings.DELIMITER));
                }
            }
        }
    }

    /** Edge lists mix tabs and spaces freely; a TSV file has spaces inside its names, or empty cells that matter. */
    private static boolean tabsAreBlanks(Sample tabs, Sample blanks, boolean delimited) {
        boolean spacedNames = false;
        boolean spacedRows = false;
        boolean ragged = false;
        boolean gaps = false;
        for (Row row : tabs.rows()) {
            if (row.size() == 1) {
                spacedRows |= row.cell(0).contains(" ")
                        && !Headings.isFootnote(row.cell(0), true)
                        && row.line() > tabs.rows().get(0).line();
                continue;
            }
            for (String cell : row.cells()) {
                spacedNames |= cell.contains(" ") && !Numbers.isMeasure(cell.replace(" ", ""));
            }
            ragged |= row.cell(0).contains(" ") || row.cell(1).contains(" ");
            gaps |= row.cell(0).isEmpty() || row.cell(1).isEmpty();
        }
        if (spacedNames) {
            return 2 * tabs.splitRows() < blanks.splitRows() && !delimited;
        }
        boolean padded = gaps
                && all(blanks.rows(), row -> row.size() == blanks.rows().get(0).size());
        return !delimited && (spacedRows || ragged || padded);
    }

    /** As the commas do in "(0, 1) (0, 2)", "0,1 0,2", "a b 0,5" and "a b {'x': 1, 'y': 2}". */
    private static boolean standsInsideWords(char delimiter, Sample blanks) {
        String mark = String.valueOf(delimiter);
        return blanks.splitRows() > 0
                && all(blanks.rows(), row -> {
                    String first = row.cell(0);
                    String second = row.cell(1);
                    if (first.contains(mark)) {
                        return isPoint(first, mark) && (row.size() == 1 || isPoint(second, mark));
                    }
                    return !second.contains(mark) && (row.size() < 3 || isDetail(row.cell(2)) || isNumberPair(row));
                });
    }

    private static boolean isPoint(String word, String mark) {
        return (word.startsWith("(") && word.endsWith(")"))
                || (word.contains(mark) && !word.endsWith(mark) && Numbers.isDigits(word.replace(mark, "")));
    }

    private static boolean isDetail(String word) {
        return word.startsWith("{") || Numbers.isMeasure(word);
    }

    private static boolean isNumberPair(Row row) {
        return Numbers.isDigits(row.cell(0)) && Numbers.isDigits(row.cell(1));
    }
}
