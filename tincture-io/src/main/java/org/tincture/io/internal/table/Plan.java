package org.tincture.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/**
 * How a table is to be read. Every row is a title, a heading or data, and every column has a role.
 *
 * @param table the table, split at the delimiter that the plan needs
 * @param titles the last line of the titles, which are skipped and reported
 * @param top the last line above the data; what stands between the titles and here went into the plan
 * @param header the row that names the columns
 * @param roles the roles of the first columns
 * @param rest the role of all further ones
 * @param forcing the setting that would force this plan, if one picks its columns
 * @param guesses what the user is told if the plan is carried out
 */
public record Plan(
        InputTable table,
        long titles,
        long top,
        @Nullable Row header,
        List<Role> roles,
        Role rest,
        @Nullable Remedy forcing,
        List<Diagnostic> guesses) {
    /** What a column is for, or the reason that it is not used. */
    public enum Role {
        /** A vertex, or the first end of an edge. */
        VERTEX,
        OTHER_END,
        NEIGHBOR,
        /** A vertex of a group. */
        MEMBER,
        /** What the members of a group share. */
        RESOURCE,
        /** A number or a tick, such as those of a matrix. */
        ENTRY,
        ATTRIBUTE,
        COLOR,
        FORBIDDEN_COLOR,
        /** The colors of one of several samples. */
        COLORING,
        SAMPLE,
        /** A mark between two names, as in "a -> b". */
        ARROW,
        /** Not used, as it holds weights, dates or totals. */
        MEASURE,
        /** Not used, as it has a heading of its own, or plainly holds no names, or the user chose others. */
        DETAIL,
        /** No cell may stand here. */
        NONE;

        public boolean isUsed() {
            return compareTo(MEASURE) < 0;
        }
    }

    /** A plan in which all rows are data, and all columns have this role. */
    public static Plan of(InputTable table, Role role) {
        return new Plan(table, 0, 0, null, List.of(), role, null, List.of());
    }

    /** A plan that uses no column yet. Text may have no cells past those that get a role, as a delimiter made them. */
    public static Plan ofKnownWidth(InputTable table) {
        return of(table, table.isTyped() ? Role.DETAIL : Role.NONE);
    }

    /** Skips the titles down to one line, and starts the data below another. */
    public Plan below(long lastTitle, long lastLine) {
        return new Plan(table, lastTitle, lastLine, header, roles, rest, forcing, guesses);
    }

    /** Starts the data below a header, if there is one. It may be one only by the look of it. */
    public Plan below(@Nullable Row headings, boolean guessed) {
        if (headings == null) {
            return this;
        }
        Plan plan = new Plan(table, headings.line() - 1, headings.line(), headings, roles, rest, forcing, guesses);
        return guessed && table.options.header() == null
                ? plan.noting(
                        headings.line(),
                        "header-guessed",
                        "took " + headings.quoted() + " for a header; ",
                        Remedy.give(Settings.HEADER, false),
                        " reads it as data")
                : plan;
    }

    /** Gives the first so many columns their roles. */
    public Plan with(int width, IntFunction<Role> roleOfColumn) {
        List<Role> first = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            first.add(roleOfColumn.apply(column));
        }
        return new Plan(table, titles, top, header, List.copyOf(first), rest, forcing, guesses);
    }

    public Plan with(int column, Role role) {
        return with(List.of(column), role);
    }

    public Plan with(List<Integer> columns, Role role) {
        int width = columns.isEmpty() ? 0 : Collections.max(columns) + 1;
        return with(Math.max(width, roles.size()), column -> columns.contains(column) ? role : role(column));
    }

    /** Gives a role to a series of columns. A row that is longer than the header goes on as its last column does. */
    public static Plan ofSeries(InputTable table, Row header, List<Integer> series, Role role) {
        Plan plan = of(table, series.contains(header.size() - 1) ? role : Role.DETAIL)
                .below(header, false);
        return plan.with(header.size(), column -> series.contains(column) ? role : Role.DETAIL);
    }

    public Plan forcedBy(Remedy setting) {
        return new Plan(table, titles, top, header, roles, rest, setting, guesses);
    }

    /** Makes it the plan that this format would force. */
    public Plan forcedByFormat(String id) {
        return forcedBy(Remedy.give(Settings.INPUT_FORMAT, id));
    }

    public Plan noting(long line, String code, Object... parts) {
        List<Diagnostic> more = new ArrayList<>(guesses);
        more.add(Diagnostic.note(code, parts).at(Diagnostic.Place.in("", line)));
        return new Plan(table, titles, top, header, roles, rest, forcing, List.copyOf(more));
    }

    public Role role(int column) {
        return column < roles.size() ? roles.get(column) : rest;
    }

    /** The first column that was given this role, or -1. */
    public int column(Role role) {
        return roles.indexOf(role);
    }

    /** The cells of a row that have this role and are not empty. */
    public List<String> cells(Row row, Role role) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            if (role(column) == role && !row.cell(column).isEmpty()) {
                cells.add(row.cell(column));
            }
        }
        return cells;
    }

    /** The first rows of data. */
    public List<Row> body() {
        return table.after(top);
    }

    /** A column's heading, which may be empty. */
    public String heading(int column) {
        return header == null ? "" : header.cell(column);
    }

    /** What a message calls a column. */
    public String describe(int column) {
        return heading(column).isEmpty() ? Integer.toString(table.margin + column + 1) : Notes.quote(heading(column));
    }
}
