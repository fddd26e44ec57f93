package org.tincture.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.ProbabilityTable;
import org.tincture.RefusedException;
import org.tincture.Roster;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Table;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.encoding.XlsxWriter;
import org.tincture.io.internal.picture.HeatMap;

/**
 * How to write a problem's table of probabilities: as rows of {@code vertex,color,probability,low,high} or {@code
 * first,second,probability,low,high}, or as a heat map. An edge is named {@code a -- b}. Immutable, and safe to share
 * between threads.
 *
 * <pre>{@code
 * ProbabilityOutput.of(problem, OutputFormat.SVG).withGroups(roster, "pot").write(table, stream);
 * }</pre>
 */
public final class ProbabilityOutput {
    /** The formats that hold a table, the usual one first. */
    public static final List<OutputFormat> FORMATS = List.of(
            OutputFormat.CSV,
            OutputFormat.TSV,
            OutputFormat.JSON,
            OutputFormat.XLSX,
            OutputFormat.SVG,
            OutputFormat.PNG);

    private final OutputFormat format;
    private final Naming names;
    private final boolean defuses;
    private final Map<String, String> record;
    private final @Nullable IntFunction<String> groupOf;
    private final @Nullable String title;

    private ProbabilityOutput(
            OutputFormat format,
            Naming names,
            boolean defuses,
            Map<String, String> record,
            @Nullable IntFunction<String> groupOf,
            @Nullable String title) {
        this.format = format;
        this.names = names;
        this.defuses = defuses;
        this.record = record;
        this.groupOf = groupOf;
        this.title = title;
    }

    /**
     * Returns the output of a problem's probabilities in a format.
     *
     * @throws IllegalArgumentException if it is not one of the {@link #FORMATS}
     */
    public static ProbabilityOutput of(ColoringProblem problem, OutputFormat format) {
        if (!FORMATS.contains(format)) {
            throw new RefusedException(
                    "unfit-format",
                    format.id() + " cannot hold probabilities; use one of "
                            + String.join(
                                    ", ", FORMATS.stream().map(OutputFormat::id).toList()));
        }
        return new ProbabilityOutput(format, new Naming(problem, List.of(), null), true, Map.of(), null, null);
    }

    /** Returns this output with names for the colors, as in {@link ColoringOutput#withColorNames}. */
    public ProbabilityOutput withColorNames(List<String> colorNames) {
        return new ProbabilityOutput(format, names.withColorNames(colorNames), defuses, record, groupOf, title);
    }

    /** Returns this output with or without apostrophes, as in {@link ColoringOutput#withFormulasDefused}. */
    public ProbabilityOutput withFormulasDefused(boolean defused) {
        return new ProbabilityOutput(format, names, defused, record, groupOf, title);
    }

    /** Returns this output with the rows of a workbook's sheet Record. A last row says what the numbers rest on. */
    public ProbabilityOutput withRecord(Map<String, String> rows) {
        return new ProbabilityOutput(format, names, defuses, new LinkedHashMap<>(rows), groupOf, title);
    }

    /**
     * Returns this output with the vertices of a heat map grouped by their cells in a column of the roster. Groups
     * come in the order in which the roster first has them. The other formats keep the table's order.
     *
     * @throws IllegalArgumentException if there is no such column, the roster's names are not those of the vertices,
     *     or the problem colors edges
     */
    public ProbabilityOutput withGroups(Roster roster, String heading) {
        Naming listed = names.withRoster(roster);
        int column = roster.headings().indexOf(heading);
        if (column < 0 || names.problem().colorsEdges()) {
            throw new RefusedException(
                    "unknown-column",
                    column < 0
                            ? "the roster has no column \"" + heading + "\"; it has "
                                    + String.join(", ", roster.headings())
                            : "a roster's columns group vertices, and these colors are on edges");
        }
        String[] groups = new String[roster.size()];
        int[] vertices = listed.order();
        for (int row = 0; row < groups.length; row++) {
            String value = String.join(";", roster.values(row, column));
            // A bare number or letter would not say what it counts.
            groups[vertices[row]] = value.isEmpty()
                    ? "no " + heading
                    : value.matches("[-+.\\d]+|.|yes|no") ? heading + " " + value : value;
        }
        return new ProbabilityOutput(format, listed, defuses, record, vertex -> groups[vertex], title);
    }

    /** Returns this output with a heading of its own for a heat map. */
    public ProbabilityOutput withTitle(String heading) {
        return new ProbabilityOutput(format, names, defuses, record, groupOf, heading);
    }

    /**
     * Tells, before it is computed, whether a table can be written: of pairs or of colors, for one vertex or for all.
     *
     * @throws LimitException if it is too large for a picture or a sheet
     */
    public void check(boolean ofPairs, boolean ofOneVertex) {
        long items = names.problem().size();
        long across = ofPairs ? items : names.problem().colors();
        if (format.isPicture()) {
            long down = ofOneVertex ? (ofPairs ? items - 1 : 1) : items;
            HeatMap.requireDrawable(down, ofOneVertex && ofPairs ? 1 : across, format == OutputFormat.PNG);
        } else if (format == OutputFormat.XLSX) {
            long each = ofPairs ? items - 1 : across;
            XlsxWriter.requireRoom("Probabilities", ofOneVertex ? each : items * each / (ofPairs ? 2.0 : 1), 0);
        }
    }

    /**
     * Writes a table of this problem. The stream needs no buffer; it is flushed, and left open.
     *
     * @throws LimitException if the table is too large for a picture or a sheet; nothing is written then
     */
    public void write(ProbabilityTable table, OutputStream stream) throws IOException {
        write(table, stream, note -> {});
    }

    /** Does the same, and hands over any notes, such as that a picture lacks letters. */
    public void write(ProbabilityTable table, OutputStream stream, Consumer<Diagnostic> notes) throws IOException {
        Utf8Output.writeTo(stream, out -> {
            switch (format) {
                case SVG, PNG ->
                    new HeatMap(table, names, groupOf).write(title, format == OutputFormat.PNG, out, notes);
                case XLSX ->
                    XlsxWriter.write(
                            List.of(cells(table), XlsxWriter.record(record, Map.entry("probabilities", table.basis()))),
                            out);
                case JSON -> writeJson(table, out);
                default -> cells(table).write(format.delimiter(), Fields.delimited(format.delimiter(), defuses), out);
            }
        });
    }

    private void writeJson(ProbabilityTable table, Utf8Output out) {
        out.text("{\"exact\":" + table.isExact() + ",\"samples\":" + table.samples());
        if (table.restsOnMixing()) {
            out.text(",\"approximate\":true,\"mixed\":" + table.isMixed() + ",\"effective_sample_size\":"
                    + table.effectiveSampleSize());
        }
        out.text(",\"rows\":[");
        Table cells = cells(table);
        for (int i = 0; i < cells.size(); i++) {
            List<String> members = new ArrayList<>();
            List<Object> row = cells.rows().apply(i);
            for (int column = 0; column < row.size(); column++) {
                String value =
                        row.get(column) instanceof String text ? Escapes.jsonString(text) : Table.text(row.get(column));
                members.add('"' + cells.headings().get(column) + "\":" + value);
            }
            out.text((i == 0 ? "\n{" : ",\n{") + String.join(",", members) + "}");
        }
        out.text("\n]}\n");
    }

    private Table cells(ProbabilityTable table) {
        String item = names.problem().colorsEdges() ? "edge" : "vertex";
        List<String> headings = new ArrayList<>(table.ofPairs() ? List.of("first", "second") : List.of(item, "color"));
        headings.addAll(List.of("probability", "low", "high"));
        boolean fractions = format == OutputFormat.JSON || (format == OutputFormat.XLSX && table.isExact());
        if (fractions) {
            headings.add("fraction");
        }
        return new Table("Probabilities", headings, table.rows().size(), i -> {
            ProbabilityTable.Row row = table.rows().get(i);
            Object second = table.ofPairs() ? names.item(row.second()) : names.colorCell(row.second());
            List<Object> cells =
                    new ArrayList<>(List.of(names.item(row.first()), second, row.probability(), row.low(), row.high()));
            if (fractions) {
                row.fraction()
                        .filter(text -> format == OutputFormat.JSON || text.length() <= XlsxWriter.LONGEST_CELL)
                        .ifPresent(cells::add);
            }
            return cells;
        });
    }
}
