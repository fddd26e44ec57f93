package org.tincture.io.internal.table.colors;

import static org.tincture.io.internal.table.Columns.any;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.scan.Token;

/** Finds colors by their names or numbers. */
public final class Colors {
    /** What {@link #find} gives for a number or a name that is not among the colors. */
    static final int OUTSIDE = 0;

    /** What {@link #find} gives for text where colors have no names. */
    static final int MALFORMED = -1;

    private final int count;
    private final Map<String, Integer> colorOfName = new LinkedHashMap<>();
    private final Map<String, Integer> colorOfLowerCase = new LinkedHashMap<>();
    private final Items.Apostrophes apostrophes = new Items.Apostrophes();
    private final boolean numbersAllowed;

    /** The names are none, or have passed {@link #checkedNames}. */
    Colors(int count, List<String> names) {
        this.count = count;
        for (String name : names) {
            int color = colorOfName.size() + 1;
            colorOfName.put(name, color);
            colorOfLowerCase.merge(name.toLowerCase(Locale.ROOT), color, (one, other) -> OUTSIDE);
        }
        numbersAllowed = !any(names, Numbers::isDecimal);
    }

    public static List<String> checkedNames(List<String> names, int count) {
        if (names.size() != count || new LinkedHashSet<>(names).size() != count) {
            throw new RefusedException(
                    "color-name-count", "there must be a distinct name for each of the " + count + " colors");
        }
        return List.copyOf(names);
    }

    int count() {
        return count;
    }

    int findExact(Token field) {
        int number = field.canonical();
        return numbersAllowed && number >= 1 && number <= count ? number : findExact(field.text());
    }

    /** A color from 1, {@link #OUTSIDE} or {@link #MALFORMED}. */
    int find(String field) {
        int named = apostrophes.find(field, name -> colorOfName.getOrDefault(name, -1));
        if (named > 0) {
            return named;
        }
        String text = field.trim();
        double number = Numbers.natural(text) >= 0 ? Numbers.natural(text) : Numbers.decimal(text);
        if (numbersAllowed && !Double.isNaN(number)) {
            return number >= 1 && number <= count && number % 1 == 0 ? (int) number : OUTSIDE;
        }
        return colorOfName.isEmpty()
                ? MALFORMED
                : colorOfLowerCase.getOrDefault(text.toLowerCase(Locale.ROOT), OUTSIDE);
    }

    /** The color in a format that never defuses. */
    int findExact(String text) {
        Integer named = colorOfName.get(text);
        return named == null ? find(text) : named;
    }

    /** Completes "vertex v has ...". */
    String describeOutside(String field) {
        return colorOfName.isEmpty()
                ? "color " + Notes.quote(field).replace("'", "") + ", which is outside 1 to " + count
                : "color " + Notes.quote(field) + ", which is none of the color names";
    }

    /** Refuses a list or a pin unless the color, which was found for this field, is one of the problem's. */
    int require(int color, String field, String item, long line) throws BadInput {
        if (color == OUTSIDE) {
            throw new BadInput(
                    line, "unknown-color", item + " has " + describeOutside(field), "correct it, or add colors");
        } else if (color == MALFORMED) {
            throw malformed(field, line);
        }
        return color;
    }

    static BadInput malformed(String field, long line) {
        return new BadInput(
                line,
                "bad-color",
                Notes.quote(field) + " is no color number",
                "correct it, or name the colors with ",
                Remedy.give(Settings.COLOR_NAMES));
    }
}
