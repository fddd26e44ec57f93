package org.tincture.io.internal.rows;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;

/** Works out what separates the fields of a table. */
public final class Delimiters {
    /** Rarest inside a field first: of two that split equally many rows, the earlier is the delimiter. */
    public static final String CANDIDATES = "\t;,|";

    private Delimiters() {}

    /**
     * Samples the head at its most likely delimiter.
     *
     * @param delimited whether the file's name or the user says that blanks do not separate the fields
     */
    public static RowSample sniff(Head head, boolean delimited) throws IOException {
        String text = head.text();
        if (head.worksheet()) {
            return RowSample.of(head, '\t');
        } else if (text.startsWith("sep=") && text.length() > 4 && !Cursor.endsLine(text.charAt(4))) {
            return RowSample.of(head, text.charAt(4));
        }
        RowSample blanks = RowSample.of(head, Rows.BLANKS);
        RowSample best = blanks;
        int most = 0;
        // What stands in quotes between blanks is no delimiter.
        String bare = text.contains(" \"") ? text.replaceAll("(?<!\\S)\"(?:[^\"\\n]++|\"\")*+\"(?!\\S)", "") : text;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            if (bare.indexOf(CANDIDATES.charAt(i)) >= 0) {
                RowSample sample = RowSample.of(head, CANDIDATES.charAt(i));
                if (sample.splitRows() > most) {
                    best = sample;
                    most = sample.splitRows();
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
            boolean used = head.text().indexOf(delimiter) >= 0
                    && (delimiter == '\t'
                            || !all(
                                    atBlanks,
                                    row -> row.startsQuoted() || (row.cell(0) + row.cell(1)).indexOf(delimiter) < 0));
            List<Row> rows = used ? RowSample.of(head, delimiter).rows() : List.of();
            for (Row row : all(rows, other -> other.size() < 2) ? List.<Row>of() : rows) {
                List<String> words = row.size() == 1 && !row.startsQuoted()
                        ? List.of(row.cell(0).split(" +", -1))
                        : List.of();
                boolean title =
                        row.line() == rows.get(0).line() && delimiter == '\t' && (words.size() > 2 || rows.size() > 3);
                if (words.size() > 1
                        && !title
                        && !Numbers.isDigits(words.get(0))
                        && all(
                                atBlanks,
                                other -> other.line() == row.line()
                                        || Collections.disjoint(other.cells(), words.subList(0, 2)))) {
                    throw new BadInput(
                            row.line(),
                            row.quoted() + " may be one name or several, as other rows have "
                                    + Notes.quote("" + delimiter),
                            "say which with --delimiter");
                }
            }
        }
    }

    /** Edge lists mix tabs and spaces freely; a TSV file has spaces inside its names, or empty cells that matter. */
    private static boolean tabsAreBlanks(RowSample tabs, RowSample blanks, boolean delimited) {
        boolean spacedNames = false;
        boolean spacedRows = false;
        boolean ragged = false;
        boolean gaps = false;
        for (Row row : tabs.rows()) {
            if (row.size() == 1) {
                spacedRows |= row.cell(0).contains(" ")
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
    private static boolean standsInsideWords(char delimiter, RowSample blanks) {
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

    private static boolean all(List<Row> rows, Predicate<Row> test) {
        return rows.stream().allMatch(test);
    }
}
