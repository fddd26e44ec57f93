package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.most;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.Setting;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.collect.TableOptions;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.source.TypedRow;

/** A table as a proposer sees it: its first rows, with what the user and the file's name say about it. */
public final class InputTable {
    /** The most rows that a plan goes by. */
    public static final int SAMPLE_ROWS = 300;
    /** The most rows that may stand above a header. */
    public static final int MOST_TITLES = 20;

    public final Source source;
    public final Head head;
    public final InputKind kind;
    public final TableOptions options;

    /** The id of the format that the user named, or an empty string. */
    public final String format;

    public final String extension;
    public final char delimiter;
    /** Whether the table ends with its first rows. */
    public final boolean whole;

    public final List<Row> rows = new ArrayList<>();
    /** The comments above the first row, each as one cell. */
    public final List<Row> comments;
    /** Whether networkx wrote the file. */
    public final boolean byNetworkx;
    /** How many columns at the left are empty throughout, and are cut from the rows. */
    public final int margin;

    /** The first column of the remarks beside the table, which an empty column sets apart. {@link #rows} lack them. */
    final int remarks;
    /** All the rows of a sheet or of JSON. Text has none. */
    public final List<TypedRow> sheet;

    private final ReadOptions given;
    private final boolean tidies;
    private final boolean numbered;

    private InputTable(
            Source source,
            ReadOptions given,
            String extension,
            List<TypedRow> sheet,
            Delimiters.Sample sample,
            boolean tidies) {
        this.source = source;
        this.given = given;
        kind = given.source().kind();
        options = given.table();
        format = given.format();
        this.extension = extension;
        this.sheet = sheet;

        this.tidies = tidies;
        head = source.head();
        delimiter = sample.delimiter();
        whole = sample.whole();
        List<String> top = head.lines("", 2);
        byNetworkx = top.size() == 2 && top.get(0).startsWith("#") && top.get(1).startsWith("# GMT ");
        numbered = most(sample.rows(), row -> Numbers.isDecimal(row.cell(0)));
        comments = new ArrayList<>(sample.comments());
        boolean crops =
                tidies && !options.choosesColumns() && sample.rows().size() > 1 && delimiter != RowSplitter.BLANKS;
        int empty = crops ? Integer.MAX_VALUE : 0;
        for (Row row : sample.rows()) {
            empty = Math.min(empty, Math.min(row.leadingEmpty(), row.size() - 1));
        }
        margin = empty;
        for (Row row : sample.rows()) {
            if (!tidies || !looksLikeComment(row)) {
                rows.add(tidied(row));
            } else if (rows.isEmpty()) {
                comments.add(row.with(List.of(String.join(String.valueOf(delimiter), row.cells()))));
            }
        }
        rows.removeIf(row -> row.size() == 0);
        remarks = crops ? new Columns(rows).firstRemarks() : Integer.MAX_VALUE;
        if (remarks < Integer.MAX_VALUE) {
            rows.replaceAll(this::withoutRemarks);
            rows.removeIf(row -> row.size() == 0);
        }
    }

    /**
     * Samples a table.
     *
     * @param sheet the rows, if they are typed; none for the text of the source
     * @param name the file's name
     * @param tidies whether to drop the spaces around cells and the empty columns at the left, as where names are new
     */
    public static InputTable of(Source source, List<TypedRow> sheet, ReadOptions given, String name, boolean tidies)
            throws IOException {
        Character delimiter = given.table().delimiter();
        String format = given.format();
        String lower = name.toLowerCase(Locale.ROOT);
        lower = lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
        String extension = lower.substring(lower.lastIndexOf('.') + 1);
        Delimiters.Sample sample;
        if (!sheet.isEmpty()) {
            List<Row> rows = sheet.stream()
                    .filter(row -> row.purpose() != TypedRow.Purpose.TOTALS)
                    .limit(SAMPLE_ROWS)
                    .map(Row::of)
                    .toList();
            sample = new Delimiters.Sample('\t', List.of(), rows, rows.size() < SAMPLE_ROWS);
        } else if (isExport(source.head())) {
            sample = Delimiters.Sample.of(source.head(), RowSplitter.BLANKS);
        } else if (delimiter != null || format.equals("tsv")) {
            sample = Delimiters.Sample.of(source.head(), delimiter == null ? '\t' : delimiter);
        } else {
            sample = Delimiters.sniff(source.head(), tidies && isDelimited(format.isEmpty() ? extension : format));
        }
        return new InputTable(source, given, extension, sheet, sample, tidies);
    }

    /** The same text, split at another delimiter. */
    public InputTable splitAt(char other) throws IOException {
        return isTyped() || other == delimiter
                ? this
                : new InputTable(source, given, extension, sheet, Delimiters.Sample.of(head, other), tidies);
    }

    /** Whether an extension or a format says that blanks do not separate the cells. */
    public static boolean isDelimited(String kind) {
        return kind.equals("csv") || kind.equals("tsv") || kind.equals("tab");
    }

    /** Whether this is Tincture's own edge list, in which nothing is guessed. */
    public static boolean isExport(Head head) {
        return head.firstLine("").equals("# tincture edge list");
    }

    /** Whether the cells come from a sheet or from JSON, and so cannot have been split in the wrong places. */
    public boolean isTyped() {
        return !sheet.isEmpty();
    }

    /** The first row, which has no cells if the table is empty. */
    public Row first() {
        return rows.isEmpty() ? new Row(0, List.of()) : rows.get(0);
    }

    /** The rows that may be titles or the header. */
    public List<Row> top() {
        return rows.subList(0, Math.min(rows.size(), MOST_TITLES));
    }

    public int width() {
        return new Columns(rows).width;
    }

    /** Whether the user has said that every row is data. */
    public boolean lacksHeader() {
        return Boolean.FALSE.equals(options.header());
    }

    public boolean hasBlanks() {
        return delimiter == RowSplitter.BLANKS;
    }

    /** Whether it is CSV or the like, in which an apostrophe keeps a spreadsheet from running a cell as a formula. */
    public boolean mayBeDefused() {
        return !isTyped() && !hasBlanks();
    }

    /** Whether the user wants the names as they stand, however odd they look. */
    public boolean isLiteral() {
        return !options.columns().isEmpty() || format.equals("edgelist");
    }

    /** Between delimiters "#a,#b" is data, unless the names are numbers or the row has a single cell. */
    boolean looksLikeComment(Row row) {
        return !hasBlanks()
                && row.startsMarked()
                && row.errors().isEmpty()
                && (row.size() == 1 || (numbered && row.cell(0).length() > 1) || (byNetworkx && row.line() == 1));
    }

    Row tidied(Row row) {
        if (!tidies || hasBlanks()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.from(margin));
        for (int column = 0; column < cells.size(); column++) {
            cells.set(column, cells.get(column).trim());
        }
        return row.with(cells);
    }

    Row withoutRemarks(Row row) {
        return row.size() > remarks ? row.with(row.cells().subList(0, remarks)) : row;
    }

    /** The index of the first row with several cells, or the number of rows. */
    public int firstWide() {
        int index = 0;
        while (index < rows.size() && rows.get(index).size() < 2) {
            index++;
        }
        return index;
    }

    /** The first rows, less so many at the top. */
    public List<Row> below(int count) {
        return rows.subList(Math.min(count, rows.size()), rows.size());
    }

    /** The first rows below this one, or all of them. */
    public List<Row> below(@Nullable Row header) {
        return header == null ? rows : after(header.line());
    }

    List<Row> after(long line) {
        return below(count(rows, row -> row.line() <= line));
    }

    /** The first row with several cells, if it may be a header: the user says so, or none of its cells comes again. */
    public @Nullable Row strangeRow() {
        int index = firstWide();
        if (index == rows.size() || index > MOST_TITLES || lacksHeader()) {
            return null;
        }
        // A title with gaps in it may stand above a header that has none.
        Row next = rows.get(Math.min(index + 1, rows.size() - 1));
        if (rows.get(index).from(1).contains("") && !next.cells().contains("") && Headings.namesPerson(next.cell(0))) {
            index++;
        }
        Set<String> cells = new LinkedHashSet<>(rows.get(index).cells());
        cells.removeIf(cell -> cell.isEmpty() || Headings.isTotal(cell));
        boolean strange = all(below(index + 1), row -> Collections.disjoint(cells, row.cells()));
        return strange || options.header() != null ? spanned(rows.get(index)) : null;
    }

    /** A last heading such as "Courses" also stands for the columns after it, as it did while its cell was merged. */
    private Row spanned(Row header) {
        Columns body = new Columns(below(header));
        boolean spans = body.width > header.size()
                && !hasBlanks()
                && options.columns().isEmpty()
                && (Headings.isPlural(header.last()) || Headings.namesLists(header.last()))
                && (format.matches("groups|adjlist") || body.namesRecur(header.size()));
        return spans
                ? header.with(IntStream.range(0, body.width)
                        .mapToObj(column -> header.cell(Math.min(column, header.size() - 1)))
                        .toList())
                : header;
    }

    /** Adds to a refusal what may be its cause: the wrong sheet, or a cell that has no value. */
    public BadInput explain(BadInput refusal) {
        BadInput fault = source.guessedSheet()
                ? refusal.and("this is the first sheet, and ", Remedy.give(kind.sheetSetting()), " picks another")
                : refusal;
        return sheet.stream()
                .limit(SAMPLE_ROWS)
                .flatMap(row -> Row.of(row).errors().values().stream())
                .findFirst()
                .map(error -> fault.and("the cause may be that " + error))
                .orElse(fault);
    }

    /** The id of the one format that the options or the extension leave; empty if they leave several. */
    public String namedFormat() {

        if (!options.groups().isEmpty()) {
            return "groups";
        } else if (!format.isEmpty() || !options.columns().isEmpty()) {
            return Set.of("csv", "tsv", "xlsx").contains(format) ? "" : format.replace("konect", "edgelist");
        }
        return extension.equals("stu") ? "groups" : extension.equals("adjlist") ? "adjlist" : "";
    }

    /** The advice to give a setting two columns, as the file counts them. */
    public Remedy pair(Setting setting, int first, int second) {
        return Remedy.give(setting, (margin + first + 1) + "," + (margin + second + 1));
    }

    /** How many of the first rows stand above this one. */
    public int indexOf(Row row) {
        return count(rows, other -> other.line() < row.line());
    }
}
