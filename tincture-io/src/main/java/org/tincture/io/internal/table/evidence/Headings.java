package org.tincture.io.internal.table.evidence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.Numbers;

/** What people call the columns of a table. */
public final class Headings {
    /** Words for the two ends, the least doubtful first. */
    private static final List<String> ROLES = list("source-target src-dst src-dest src-tgt src-trg source-destination"
            + " source-dest source-sink from-to origin-destination origin-dest orig-dest tail-head parent-child ego-alter"
            + " sender-receiver sender-recipient focal-neighbor home-away home-visitor winner-loser white-black u-v i-j"
            + " row-col row-column 1-2 a-b 0-1 start-end left-right first-second x-y");

    /** From this one on, the roles also name times, sizes and places, and need to be the first two columns. */
    private static final int FIRST_WEAK_ROLE = ROLES.indexOf("1-2");

    private static final List<String> ID_WORDS = list("id geoid fips code node vertex v n");
    private static final List<String> VERTEX_WORDS = list(
            "id geoid fips code node vertex name label neighbor neighbour"
                    + " neighbors adjacent border friend person user item state country county region city source target from to col column");
    private static final List<String> OTHER_THINGS =
            list("student course exam teacher room lesson class subject opponent");
    private static final List<String> MEASURE_WORDS = list(
            "weight value count cost distance length score goals time"
                    + " timestamp date year type rating capacity amount color colour degree population area lat lon latitude longitude age size price");
    private static final List<String> NEIGHBOR_WORDS =
            list("neighbor neighbour adjacent adj nb nbr border friend conflict");
    private static final List<String> LIST_WORDS =
            list("neighbors neighbours adjacent adjacency adjacencies adj nbrs borders friends conflicts connections");
    /** What programs call the columns that have no names. */
    private static final List<String> FILLERS = list("v x c f col column field var unnamed");

    private static final List<String> TOTALS = List.of("total", "totals", "total:", "grand total", "sum");

    private Headings() {}

    private static List<String> list(String words) {
        return List.of(words.split(" ", -1));
    }

    /** The columns whose names differ only in a pair of roles, as "from_id" and "to_id" do, if one pair stands out. */
    public static @Nullable List<Integer> findEnds(Row header) {
        if (header.size() < 2 || header.size() > 1000) {
            return null;
        }
        List<List<String>> names = new ArrayList<>();
        for (String cell : header.cells()) {
            names.add(words(cell));
        }
        for (int rank = 0; rank < ROLES.size(); rank++) {
            String[] roles = ROLES.get(rank).split("-", 2);
            List<Integer> ends = findRoles(names, roles[0], roles[1], rank >= FIRST_WEAK_ROLE);
            if (ends != null) {
                return ends;
            }
        }
        // As in the Census Bureau's "County GEOID" and "Neighbor GEOID".
        List<Integer> ids = IntStream.range(0, names.size())
                .filter(column -> hasAny(names.get(column), ID_WORDS))
                .boxed()
                .toList();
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
                    && !names.get(column).stream().allMatch(Numbers::isDigits);
            if (other >= 0 && credible && score > bestScore) {
                best = List.of(column, other);
                bestScore = score;
            }
        }
        return best;
    }

    /** Whether a heading has only words that vertices are hardly ever called, unlike "Team A" or "Room 1". */
    public static boolean isPlain(String cell) {
        return words(cell).stream()
                .allMatch(word -> VERTEX_WORDS.contains(word)
                        || ID_WORDS.contains(word)
                        || ROLES.stream()
                                .anyMatch(pair -> List.of(pair.split("-", 2)).contains(word)));
    }

    /** Whether this is a usual heading for vertices, or for a property of edges. */
    public static boolean isUsual(String cell) {
        List<String> words = words(cell);
        return hasAny(words, VERTEX_WORDS)
                || hasAny(words, MEASURE_WORDS)
                || (words.size() == 1 && hasAny(words, OTHER_THINGS));
    }

    /** Whether a header has the words of a list of edges or of vertices, and so names no vertices itself. */
    public static boolean describesEdges(Row header) {
        List<Integer> ends = findEnds(header);
        return (ends != null
                        && header.cell(ends.get(0)).length() > 1
                        && isPlain(header.cell(ends.get(0)))
                        && seriesStart(header) < 0)
                || (Columns.find(header, "x") > 0 && Columns.find(header, "y") > 0)
                || TableView.count(
                                header.from(1).cells(),
                                cell -> isUsual(cell) && words(cell).size() == 1)
                        > 0;
    }

    public static boolean namesLists(String cell) {
        return hasAny(words(cell), LIST_WORDS) && !hasAny(words(cell), list("count number num n no"));
    }

    /** Whether all headings but the first are for neighbors. */
    public static boolean listsNeighbors(Row header) {
        return TableView.all(
                        header.from(1).cells(),
                        cell -> header.size() == 2 ? namesLists(cell) : hasAny(words(cell), NEIGHBOR_WORDS))
                && (header.size() == 2 || seriesStart(header) == 1);
    }

    /** 0 or 1 if the headings from that one on are numbered things, as "exam1" and "exam2" are; else -1. */
    public static int seriesStart(Row header) {
        String stem = header.cell(header.size() - 1).replaceAll("\\d+$", "");
        int start = header.size();
        while (start > 0
                && header.cell(start - 1).startsWith(stem)
                && Numbers.isDigits(header.cell(start - 1).substring(stem.length()))) {
            start--;
        }
        boolean things = !words(stem).isEmpty() && !hasAny(words(stem), FILLERS) && !namesMeasure(stem);
        return things && start <= 1 && header.size() - start > 1 ? start : -1;
    }

    /** Whether two headings differ in their last word alone, as "Team 1" and "Team 2" do. */
    public static boolean areTwins(String first, String second) {
        List<String> one = words(first);
        List<String> other = words(second);
        return one.size() > 1
                && one.size() == other.size()
                && one.subList(0, one.size() - 1).equals(other.subList(0, one.size() - 1));
    }

    public static boolean isTotal(String cell) {
        return cell.length() < 12 && TOTALS.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean allNumbers(Collection<String> cells) {
        return TableView.all(cells, Numbers::isDecimal);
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
