package org.tincture.io.internal.assign;

import java.util.regex.Pattern;
import org.tincture.io.internal.rows.Row;

/** What people call the columns of a table that gives colors to items. */
final class ColorHeadings {
    private static final Pattern COLOR = Pattern.compile("(?i)(allowed.)?colou?rs?.?\\d*");
    private static final Pattern FORBIDDING = Pattern.compile(
            "(?i)(.*[^a-z])?(forbid(den|s)?|un.?availab(le|ility)"
                    + "|dis.?allowed|exclu(ded?|sions?)|except|bann?(ed)?|blocked|barred|blackouts?|blacklist(ed)?|prohibited|busy"
                    + "|avoid|absent|cannot|can.?t|impossible|illegal|invalid|taboo|denied|deny|never|not|notallowed|notavailable)([^a-z].*|colou?rs?|slots?|days?)?");
    private static final Pattern ALLOWING = Pattern.compile(
            "(?i)(.*[^a-z])?(allowed|availab(le|ility)|permitted|possible|pin(ned|s)?|fixed|only)([^a-z].*)?");

    private ColorHeadings() {}

    static boolean namesColors(String cell) {
        return COLOR.matcher(cell).matches();
    }

    static boolean hasColors(Row row) {
        return row.cells().stream().skip(1).anyMatch(ColorHeadings::namesColors)
                || (row.size() > 1 && namesColors(row.cell(0)) && row.cell(0).length() <= "colours".length());
    }

    static boolean hasForbidding(Row row) {
        boolean reversed = row.cell(row.size() - 1).matches("(?i)vertex|node");
        return row.cells().stream().skip(reversed ? 0 : 1).anyMatch(ColorHeadings::forbids);
    }

    static boolean forbids(String cell) {
        return cell.length() < 100 && FORBIDDING.matcher(cell).matches();
    }

    static boolean allows(String cell) {
        return cell.length() < 100 && ALLOWING.matcher(cell).matches() && !forbids(cell);
    }
}
