package org.tincture.io.internal.table;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.where;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.Numbers;

/** What people call the columns of a table. */
public final class Headings {
    /** Words for the two ends, the least doubtful first. */
    private static final List<String> ROLES =
            list("source-target src-dst src-dest src-tgt src-trg src-nbr in-near source-destination"
                    + " source-dest source-sink from-to origin-destination origin-dest orig-dest tail-head parent-child ego-alter"
                    + " sender-receiver sender-recipient focal-neighbor home-away home-visitor winner-loser white-black u-v i-j"
                    + " row-col row-column 1-2 a-b 0-1 start-end left-right first-second x-y");

    /** From this one on, the roles also name times, sizes and places, and need to be the first two columns. */
    private static final int FIRST_WEAK_ROLE = ROLES.indexOf("1-2");

    private static final List<String> ID_WORDS = list("id geoid fips code node vertex v n");
    private static final List<String> VERTEX_WORDS = list(
            "id geoid fips code node vertex name label neighbor neighbour"
                    + " neighbors adjacent border friend person user item state country county region city source target from to col column");
    private static final List<String> OTHER_THINGS = list(
            "student course exam teacher room lesson class subject opponent pupil paper module team player guest member participant candidate employee child patient site unit");
    private static final List<String> SUBJECTS = list("course exam subject paper module choice");
    private static final List<String> MEASURE_WORDS = list(
            "weight value count cost distance length score goals time"
                    + " timestamp date year type rating capacity amount color colour degree population area lat lon latitude longitude age size price");
    private static final List<String> NEIGHBOR_WORDS =
            list("neighbor neighbour adjacent adj nb nbr border friend conflict clash avoid apart enemy");
    private static final List<String> LIST_WORDS = list(
            "neighbors neighbours adjacent adjacency adjacencies adj nbrs borders friends conflicts connections clashes avoid avoids enemies");
    /** What programs call the columns that have no names. */
    private static final List<String> FILLERS = list("v x c f col column field var unnamed");

    private static final List<String> TOTALS = List.of("total", "totals", "total:", "grand total", "sum");

    private static final List<String> NAME_PARTS =
            list("surname forename firstname lastname vorname nachname prénom apellido");
    private static final List<String> NAME_QUALIFIERS = list("first given middle last family");
    private static final List<String> ORDINALS =
            list("first second third fourth fifth sixth st nd rd th one two three four five six ii iii iv vi");
    private static final List<String> ARROWS = list("- -- -> --> <- <-> => != ≠ : , → – vs vs. and &");
    private static final String FOOTNOTE =
            "(?is)([*†‡]+( \\p{L}|\\p{L}+ )|(notes?|sources?|n\\.?b\\.?|key|legend|total) ?: "
                    + "|(generated|exported|printed|created|prepared|(last )?updated)( on| by| at| from|:) ).*";

    private Headings() {}

    private static List<String> list(String words) {
        return List.of(words.split(" ", -1));
    }

    /** The columns whose names differ only in a pair of roles, as "from_id" and "to_id" do, if one pair stands out. */
    public static @Nullable List<Integer> findEnds(Row header) {
        if (header.size() < 2 || header.size() > 1000) {
            return null;
        }
        List<List<String>> names = header.cells().stream().map(Headings::words).toList();
        for (int rank = 0; rank < ROLES.size(); rank++) {
            String[] roles = ROLES.get(rank).split("-", 2);
            List<Integer> ends = findRoles(names, roles[0], roles[1], rank >= FIRST_WEAK_ROLE);
            if (ends != null) {
                return ends;
            }
        }
        // As in the Census Bureau's "County GEOID" and "Neighbor GEOID".
        List<Integer> ids = where(names.size(), column -> hasAny(names.get(column), ID_WORDS));
        return ids.size() == 2 && hasAny(names.get(ids.get(1)), List.of("neighbor", "neighbour")) ? ids : null;
    }

    private static @Nullable List<Integer> findRoles(
            List<List<String>> names, String first, String second, boolean weak) {
        List<Integer> best = null;
        int bestScore = 0;
        for (int column = 0; column < names.size(); column++) {
            List<String> twin = new ArrayList<>(names.get(column));
            int role = twin.indexOf(first);
            if (role < 0) {
                continue;
            }
            twin.set(role, second);
            int other = names.indexOf(twin);
            twin.remove(role);
            int score = twin.isEmpty() ? 4 : hasAny(twin, ID_WORDS) ? 3 : hasAny(twin, VERTEX_WORDS) ? 2 : 1;
            boolean credible = !hasAny(twin, MEASURE_WORDS)
                    && (!weak || column + other == 1 || score == 2 || score == 3)
                    && !all(names.get(column), Numbers::isDigits);
            if (other >= 0 && credible && score > bestScore) {
                best = List.of(column, other);
                bestScore = score;
            }
        }
        return best;
    }

    /** Whether a heading has only words that vertices are hardly ever called, unlike "Team A" or "Room 1". */
    public static boolean isPlain(String cell) {
        return all(words(cell), word -> VERTEX_WORDS.contains(word) || ID_WORDS.contains(word) || isPlainRole(word));
    }

    /** Whether this is a usual heading for vertices, or for a property of edges. */
    public static boolean isUsual(String cell) {
        List<String> words = words(cell);
        return hasAny(words, VERTEX_WORDS)
                || hasAny(words, MEASURE_WORDS)
                || hasAny(words, NAME_PARTS)
                || (words.size() == 1 && (hasAny(words, OTHER_THINGS) || hasAny(words, LIST_WORDS)));
    }

    /** Whether a row has several cells, which are all usual headings. */
    public static boolean areUsual(Row row) {
        return row.size() > 1
                && !isFootnote(row.text(), false)
                && all(row.cells(), cell -> cell.matches("\\D{2,}") && isUsual(cell));
    }

    /** Whether a header has the words of a list of edges or of vertices, and so names no vertices itself. */
    public static boolean describesEdges(Row header) {
        List<Integer> ends = findEnds(header);
        String source = ends == null ? "" : header.cell(ends.get(0));
        return (source.length() > 1 && isPlain(source) && !isSeriesFrom(header, 0) && !isSeriesFrom(header, 1))
                || (header.find("x") > 0 && header.find("y") > 0)
                || any(header.from(1), cell -> isUsual(cell) && words(cell).size() == 1);
    }

    public static boolean namesLists(String cell) {
        boolean keptApart = cell.matches("(?i).*\\b((can.?t|nor|(can)?not)\\b.*with|(apart|separated?|away) from)");
        return (keptApart || hasAny(words(cell), LIST_WORDS)) && !hasAny(words(cell), list("count number num n no"));
    }

    /** Friends are the neighbors in a social network, but not beside a column such as "Avoid". */
    public static boolean namesFriends(String cell) {
        return hasAny(words(cell), list("friend friends"));
    }

    public static boolean namesNeighbor(String cell) {
        return hasAny(words(cell), NEIGHBOR_WORDS) || namesLists(cell);
    }

    /** Whether all headings but the first are for neighbors. */
    public static boolean listsNeighbors(Row header) {
        return header.size() == 2
                ? namesLists(header.cell(1))
                : all(header.from(1), Headings::namesNeighbor) && isSeriesFrom(header, 1);
    }

    /** Whether a heading is no more than a word for the things that are listed, such as "Student name". */
    public static boolean namesThings(String cell) {
        List<String> words = words(cell);
        words.removeAll(List.of("full", "s"));
        return !words.isEmpty() && all(words, word -> isThing(word) || isThing(word.replaceFirst("s$", "")));
    }

    /** Whether a heading is for several things in each row, such as "Courses". */
    public static boolean isPlural(String cell) {
        return namesThings(cell) && cell.matches("(?is).*[^s]s\\)?");
    }

    /** Whether a heading is for what describes a row, and holds no vertices. */
    public static boolean namesDetail(String cell) {
        return isTotal(cell)
                || cell.matches(
                        "(?i)form|class|tutor|year|gender|sex|e-?mail.*|timestamp|(note|remark|comment|reason)s?");
    }

    private static boolean isThing(String word) {
        return word.equals("people")
                || OTHER_THINGS.contains(word)
                || (VERTEX_WORDS.contains(word) && !isPlainRole(word));
    }

    private static boolean isPlainRole(String word) {
        return any(ROLES, pair -> List.of(pair.split("-", 2)).contains(word));
    }

    /** Whether a heading is for who a row is about, such as "Student" or "Surname". */
    public static boolean namesPerson(String cell) {
        return namesPartOfName(cell)
                || cell.matches("(?i)(student|pupil|learner|candidate|roll|full)[ _]?(name|id|no\\.?|number)?|name");
    }

    /** Whether a heading may be for the numbers of the rows, as R and pandas write them. */
    public static boolean namesRowNumbers(String cell) {
        return cell.matches("(?i)|(f|o|object)?id|index|no|#|edge.?(id)?|unnamed: 0");
    }

    /** Whether a heading is for a part of a person's name, which is no vertex. */
    public static boolean namesPartOfName(String cell) {
        List<String> words = words(cell);
        return hasAny(words, NAME_PARTS)
                || cell.equalsIgnoreCase("last")
                || (hasAny(words, NAME_QUALIFIERS) && hasAny(words, list("name names")));
    }

    /** What "Course 2", "course_b" and "Main course" have in common. It is empty for a measure or for "V2". */
    public static String stem(String cell) {
        List<String> words = words(cell);
        words.removeIf(word -> Numbers.isDigits(word) || ORDINALS.contains(word));
        if (words.size() > 1 && words.get(words.size() - 1).length() == 1) {
            words.remove(words.size() - 1);
        }
        if (words.size() == 2 && SUBJECTS.contains(words.get(1))) {
            words.remove(0);
        }
        boolean lone = words.size() == 1 && cell.length() == 1;
        return lone || hasAny(words, FILLERS) || namesMeasure(cell) || namesPartOfName(cell)
                ? ""
                : String.join(" ", words);
    }

    /** The columns of the longest series of headings with one stem, or none. Of equals it is the first, and friends come last. */
    public static List<Integer> series(Row header) {
        Map<String, List<Integer>> byStem = new LinkedHashMap<>();
        for (int column = 0; column < header.size(); column++) {
            byStem.computeIfAbsent(stem(header.cell(column)), absent -> new ArrayList<>())
                    .add(column);
        }
        byStem.remove("");
        return byStem.values().stream()
                .filter(columns -> columns.size() > 1)
                .max(Comparator.comparing((List<Integer> columns) -> !namesFriends(header.cell(columns.get(0))))
                        .thenComparing(List::size))
                .orElse(List.of());
    }

    /** Whether the headings from this one on, and no others, are a series. */
    public static boolean isSeriesFrom(Row header, int first) {
        List<Integer> series = series(header);
        return !series.isEmpty() && series.get(0) == first && series.size() == header.size() - first;
    }

    /** A row of units has a dash for each column of names, and so has the rule below a header in Markdown. */
    public static boolean isRule(Row row) {
        return row.cell(0).contains("-")
                && row.cell(0).matches(":?-+:?")
                && row.cell(1).matches(":?-+:?");
    }

    /** Whether a text starts as a footnote does. One that stands by itself need only be a sentence. */
    public static boolean isFootnote(String cell, boolean byItself) {
        return cell.length() < 1000
                && (cell.matches(FOOTNOTE)
                        || (byItself && cell.matches("(?s)(\\S+ ){3,}\\p{Ll}{3,}[.!]|(\\S+ ){5,}\\p{Ll}{3,}")));
    }

    /** Whether two headings differ in their last word alone, as "Team 1" and "Team 2" do. */
    public static boolean differInLastWord(String first, String second) {
        List<String> one = words(first);
        List<String> other = words(second);
        return one.size() > 1
                && one.size() == other.size()
                && one.subList(0, one.size() - 1).equals(other.subList(0, one.size() - 1));
    }

    /** Whether a cell says that names belong together, which is the opposite of an edge. */
    public static boolean saysTogether(String cell) {
        return cell.length() < 30
                && cell.toLowerCase(Locale.ROOT).contains("together")
                && words(cell).contains("together")
                && !hasAny(words(cell), list("not never cannot t"));
    }

    /** Whether a cell is a mark that stands between two names. */
    public static boolean isArrow(String cell) {
        return ARROWS.contains(cell);
    }

    public static boolean isTotal(String cell) {
        return cell.length() < 12 && TOTALS.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean allNumbers(Collection<String> cells) {
        return all(cells, Numbers::isDecimal);
    }

    /** Whether this is a usual heading for a property of edges. */
    public static boolean namesMeasure(String cell) {
        List<String> words = words(cell);
        return hasAny(words, MEASURE_WORDS) && !hasAny(words, VERTEX_WORDS);
    }

    /** Splits "FromNodeId", "from_node_id" and "node1" into words in lower case. */
    public static List<String> words(String cell) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= cell.length(); i++) {
            char c = i < cell.length() ? cell.charAt(i) : ' ';
            char previous = i > start ? cell.charAt(i - 1) : c;
            boolean boundary = Character.isDigit(c) != Character.isDigit(previous)
                    || (Character.isUpperCase(c) && Character.isLowerCase(previous));
            if (boundary || !Character.isLetterOrDigit(c)) {
                if (i > start) {
                    words.add(cell.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = Character.isLetterOrDigit(c) ? i : i + 1;
            }
        }
        return words;
    }

    private static boolean hasAny(List<String> words, List<String> wanted) {
        return !Collections.disjoint(words, wanted);
    }
}
