package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tincture.io.internal.scan.Numbers;

/** Several names in one cell, as people, GIS programs, Python and R write them. */
public final class NameLists {
    public static final String SEPARATORS = ",;|\n";
    /** The separator of cells that hold one name each. */
    public static final char NONE = 0;

    private static final Set<String> MISSING =
            Set.of("NA N/A n/a NaN nan None none NULL null - – — #N/A #REF! #VALUE! #NAME? #DIV/0!".split(" ", -1));

    private static final String CONJUNCTIONS = SEPARATORS + "/&+";
    private static final Pattern CONJUNCTION = Pattern.compile(" *[" + CONJUNCTIONS + "] *| and ");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)tb[acd]|\\?+|[\"〃]|ditto|unknown|nobody|no.?one");

    private NameLists() {}

    /** A quick test that spares nearly all cells of a large table the pattern. */
    public static boolean hasConjunction(String text) {
        for (int i = 0; i < CONJUNCTIONS.length(); i++) {
            if (text.indexOf(CONJUNCTIONS.charAt(i)) >= 0) {
                return true;
            }
        }
        return text.contains(" and ");
    }

    /** The parts of "Ada and Ben" or "Ada/Ben" if all of them are names, and else the text as one name. */
    public static List<String> splitProse(String text, Predicate<String> isName) {
        List<String> parts = hasConjunction(text) ? List.of(CONJUNCTION.split(text, -1)) : List.of(text);
        return all(parts, isName) ? parts : List.of(text);
    }

    /** A cell that may be a list, as it has a rare mark or shares a part with another; else an empty string. */
    public static String findDoubtful(Set<String> cells, boolean atSpaces) {
        Set<String> seen = new LinkedHashSet<>(cells);
        boolean inverted = !atSpaces && all(cells, cell -> cell.matches("[^,;|\n]+, [^,;|\n]+"));
        for (String cell : inverted ? Set.<String>of() : new TreeSet<>(cells)) {
            Set<String> parts =
                    new LinkedHashSet<>(List.of(CONJUNCTION.split(atSpaces ? cell.replace(' ', ',') : cell, -1)));
            parts.remove("");
            if (parts.size() > 1
                    && !cell.matches("\\d+/\\d+/\\d+.*")
                    && (cell.matches("(?s).*[;|\n].*") || any(parts, part -> !seen.add(part)))) {
                return cell;
            }
        }
        return "";
    }

    /** Whether a mark, and not a mere space, plainly separates several names in these cells. */
    public static boolean areLists(Collection<String> cells) {
        return SEPARATORS.indexOf(separatorOf(cells, Set.of())) >= 0;
    }

    /** Whether a cell is what R, pandas or a spreadsheet writes for no value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    /** Whether a cell is what people write for no value or for "the same", though it could be a name. */
    public static boolean isPlaceholder(String cell) {
        return isMissing(cell)
                || (cell.length() < 8 && PLACEHOLDER.matcher(cell).matches());
    }

    /** How many more brackets open than close. */
    public static int depth(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
        }
        return depth;
    }

    /** The names in a cell, without their quotes and without the brackets around them all. */
    public static List<String> split(String cell, char separator) {
        String text =
                unwrapped(cell.replace(",\u00a0", ", ").replace(";\u00a0", "; ").strip());
        List<String> names = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = start;
            if (text.charAt(start) > ' ') {
                int close = closingQuote(text, start, separator);
                end = Math.max(start, close);
                for (int depth = 0; end < text.length() && (depth > 0 || !parts(text.charAt(end), separator)); end++) {
                    depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
                }
                names.add(
                        close < 0
                                ? text.substring(start, end).strip()
                                : text.substring(start + 1, close).replace("\"\"", "\""));
            }
        }
        names.removeIf(String::isEmpty);
        return names;
    }

    /** The names in a cell, of which one such as "Ada & Ben" is split further if both are known. */
    public static List<String> split(String cell, char separator, Set<String> known) {
        List<String> names = new ArrayList<>();
        for (String part : split(cell, separator)) {
            names.addAll(Numbers.isMeasure(part) ? List.of(part) : splitProse(part, known::contains));
        }
        return names;
    }

    private static boolean parts(char c, char separator) {
        return c == separator || (separator == ' ' && c == '\t');
    }

    private static String unwrapped(String cell) {
        String text = cell.endsWith(",") || cell.endsWith(";")
                ? cell.substring(0, cell.length() - 1).strip()
                : cell;
        boolean tuple = (text.startsWith("(") || text.startsWith("c(")) && text.indexOf(')') == text.length() - 1;
        if (tuple || (text.startsWith("[") && text.endsWith("]")) || (text.startsWith("{") && text.endsWith("}"))) {
            return text.substring(text.startsWith("c(") ? 2 : 1, text.length() - 1);
        }
        return text.equals("set()") || text.endsWith("character(0)") || text.equals("integer(0)") ? "" : text;
    }

    private static int closingQuote(String text, int start, char separator) {
        char quote = text.charAt(start);
        int close = quote == '"' || quote == '\'' ? text.indexOf(quote, start + 1) : -1;
        while (close > 0 && close + 1 < text.length() && !parts(text.charAt(close + 1), separator)) {
            close = text.indexOf(quote, close + (text.charAt(close + 1) == '"' ? 2 : 1));
        }
        return close;
    }

    /**
     * What parts the names in these cells, or {@link #NONE}. A part counts for a separator if it is a known name, fills
     * a cell alone, or comes first in one cell and later in another, as the parts of "Smith, John" do not.
     */
    public static char separatorOf(Collection<String> cells, Set<String> known) {
        char best = NONE;
        int most = 0;
        for (char separator : (SEPARATORS + " ").toCharArray()) {
            List<String> parts = new ArrayList<>();
            Set<String> firsts = new LinkedHashSet<>();
            Set<String> laters = new LinkedHashSet<>();
            for (String cell : cells) {
                List<String> list =
                        cell.indexOf(separator) < 0 || known.contains(cell) ? List.of() : split(cell, separator);
                parts.addAll(list.size() > 1 ? list : List.of());
                for (int i = 0; i < list.size(); i++) {
                    (i == 0 ? firsts : laters).add(list.get(i));
                }
            }
            int names = count(
                    parts,
                    part -> known.contains(part)
                            || cells.contains(part)
                            || (separator != ' ' && firsts.contains(part) && laters.contains(part)));
            if (names > most && names >= (separator == ' ' ? 0.7 : 0.5) * parts.size()) {
                best = separator;
                most = names;
            }
        }
        return best;
    }

    /** As {@link #separatorOf}, for cells that are known to be lists. */
    public static char separatorOfLists(Collection<String> cells, Set<String> known) {
        char separator = separatorOf(cells, known);
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char mark = SEPARATORS.charAt(i);
            boolean used = any(cells, cell -> split(cell, mark).size() > 1 && !known.contains(cell));
            separator = separator == NONE && used ? mark : separator;
        }
        return separator;
    }
}
