package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.most;
import static org.tincture.io.internal.table.Columns.where;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.source.TypedRow;
import org.tincture.io.internal.table.Plan.Role;

/** Tells the rows of a roster that are no names, or may be none, by how they differ from the first rows. */
final class OddRows {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)((sub|grand )?totals?|(class )?average|mean|median|m(ax|in)imum|count|number of)\\b.*|\\d+ (pupil|student|name)s|student, test|test student|.*:");
    private static final Pattern FULL_MARKS = Pattern.compile(
            "(?i)(points|marks) possible|possible (points|marks)|out of|max(imum|\\.)? (points|marks?|scores?)");

    private static final Pattern UNIT = Pattern.compile("-*|%|\\(.*\\)|\\[.*]");

    /** With fewer rows, a column's few kinds of cell show nothing. */
    private static final int ENOUGH_ROWS = 4;

    private final Plan plan;
    private final List<Integer> attributes;

    /** The attributes that nearly every row fills. */
    private final List<Integer> filled;

    /** The attributes that are words, but for a few numbers or those at the end. */
    private final List<Integer> worded;

    /** Whether blank lines part the rows into blocks that each start with a subheading. */
    private final boolean inSections;

    OddRows(Plan plan, List<Integer> nameParts) {
        this.plan = plan;
        attributes = where(
                plan.roles().size(), column -> plan.role(column) == Role.ATTRIBUTE && !nameParts.contains(column));
        List<Row> body = plan.body();
        List<Row> described = body.stream().filter(row -> !isBare(row)).toList();
        filled = attributes.stream()
                .filter(column -> 5 * count(described, row -> row.cell(column).isEmpty()) < described.size())
                .toList();
        worded = attributes.stream().filter(column -> holdsWords(body, column)).toList();
        inSections = !filled.isEmpty() && areSections(body);
    }

    private static boolean holdsWords(List<Row> body, int column) {
        List<Integer> words =
                where(body.size(), i -> !Numbers.isMeasure(body.get(i).cell(column)));
        if (words.isEmpty() || 2 * words.size() < body.size()) {
            return false;
        }
        return 10 * count(body.subList(0, words.get(words.size() - 1)), row -> Numbers.isDecimal(row.cell(column)))
                <= words.size();
    }

    /** No other row may be bare, or being so would be ordinary. A last row may be a footnote. */
    private boolean areSections(List<Row> body) {
        int sections = 0;
        for (int i = 0; i + 1 < body.size(); i++) {
            Row row = body.get(i);
            boolean starts = i == 0 || row.line() > body.get(i - 1).line() + 1;
            if (starts != isBare(row) || (starts && isBare(body.get(i + 1)))) {
                return false;
            }
            sections += starts ? 1 : 0;
        }
        return sections > 1;
    }

    private boolean isBare(Row row) {
        return all(attributes, column -> row.cell(column).isEmpty());
    }

    /** Why a row is surely no name, or null. */
    @Nullable
    SkipReason reasonToSkip(Row row, String name, boolean isFirst, boolean belowGap) {
        if (isFirst && FULL_MARKS.matcher(name).matches()) {
            return SkipReason.FULL_MARKS;
        } else if (isFirst
                && name.isEmpty()
                && all(row.cells(), cell -> UNIT.matcher(cell).matches())) {
            return SkipReason.UNITS;
        }
        boolean spans = row.typed().purpose() == TypedRow.Purpose.BANNER && !filled.isEmpty();
        return (spans || (inSections && (isFirst || belowGap))) && isBare(row) ? SkipReason.SUBHEADING : null;
    }

    /** As "Average" is, and a row with a number where the others have words. One empty cell is no sign. */
    boolean isDoubtful(Row row, String name, boolean isFirst, boolean belowGap) {
        return SUMMARY.matcher(name).matches()
                || (filled.size() > (belowGap ? 0 : 1) && isBare(row))
                || any(worded, column -> Numbers.isDecimal(row.cell(column)))
                || (belowGap && !attributes.isEmpty() && Headings.areUsual(row))
                || (isFirst && describesColumns(row));
    }

    /** As a second row of headings does, with words above columns of numbers. */
    private boolean describesColumns(Row first) {
        Columns below = new Columns(plan.table().below(first));
        List<Integer> numeric = filled.stream()
                .filter(column -> !below.values(column).isEmpty() && Headings.allNumbers(below.values(column)))
                .toList();
        return below.rows.size() >= ENOUGH_ROWS
                && most(
                        numeric,
                        column ->
                                !Numbers.isMeasure(first.cell(column)) && !NameLists.isPlaceholder(first.cell(column)));
    }
}
