package org.tincture.io.internal.edgelist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;

/** What people call the columns of an edge table. */
final class HeaderWords {
    /** Words for the two ends, the least doubtful first. */
    private static final List<String> ROLES = List.of(
            "source target",
            "src dst",
            "src dest",
            "src tgt",
            "src trg",
            "source destination",
            "source dest",
            "source sink",
            "from to",
            "origin destination",
            "origin dest",
            "orig dest",
            "tail head",
            "parent child",
            "ego alter",
            "sender receiver",
            "sender recipient",
            "focal neighbor",
            "u v",
            "i j",
            "row col",
            "row column",
            "1 2",
            "a b",
            "0 1",
            "start end",
            "left right",
            "first second",
            "x y");

    /** From this one on, the roles also name times, sizes and places, and need to be the first two columns. */
    private static final int FIRST_WEAK_ROLE = ROLES.indexOf("1 2");

    private static final Set<String> ID_WORDS = Set.of("id", "geoid", "fips", "code", "node", "vertex", "v", "n");
    private static final Set<String> VERTEX_WORDS = Set.of(
            "id",
            "geoid",
            "fips",
            "code",
            "node",
            "vertex",
            "name",
            "label",
            "neighbor",
            "neighbour",
            "neighbors",
            "adjacent",
            "border",
            "friend",
            "person",
            "user",
            "item",
            "state",
            "country",
            "county",
            "region",
            "city",
            "source",
            "target",
            "from",
            "to",
            "col",
            "column");
    private static final Set<String> MEASURE_WORDS = Set.of(
            "weight",
            "value",
            "count",
            "cost",
            "distance",
            "length",
            "score",
            "time",
            "timestamp",
            "date",
            "year",
            "type",
            "rating",
            "capacity",
            "amount");

    private HeaderWords() {}

    /** The columns whose names differ only in a pair of roles, as "from_id" and "to_id" do, if one pair stands out. */
    static @Nullable Ends findEnds(Row header) {
        if (header.size() < 2 || header.size() > 1000) {
            return null;
        }
        List<List<String>> names = new ArrayList<>();
        for (String cell : header.cells()) {
            names.add(words(cell));
        }
        for (int rank = 0; rank < ROLES.size(); rank++) {
            String[] roles = ROLES.get(rank).split(" ", 2);
            Ends ends = findRoles(names, roles[0], roles[1], rank >= FIRST_WEAK_ROLE);
            if (ends != null) {
                return ends;
            }
        }
        return findNeighborId(names);
    }

    private static @Nullable Ends findRoles(List<List<String>> names, String first, String second, boolean weak) {
        Ends best = null;
        int bestScore = 0;
        for (int column = 0; column < names.size(); column++) {
            List<String> twin = new ArrayList<>(names.get(column));
            int role = twin.indexOf(first);
            if (role < 0) {
                continue;
            }
            twin.set(role, second);
            Ends ends = new Ends(column, names.indexOf(twin));
            twin.remove(role);
            int score = twin.isEmpty() ? 4 : hasAny(twin, ID_WORDS) ? 3 : hasAny(twin, VERTEX_WORDS) ? 2 : 1;
            boolean credible = !hasAny(twin, MEASURE_WORDS)
                    && (!weak || ends.areFirstTwo() || score == 2 || score == 3)
                    && !names.get(column).stream().allMatch(Numbers::isDigits);
            if (ends.target() >= 0 && credible && score > bestScore) {
                best = ends;
                bestScore = score;
            }
        }
        return best;
    }

    /** As in the Census Bureau's "County GEOID" and "Neighbor GEOID". */
    private static @Nullable Ends findNeighborId(List<List<String>> names) {
        List<Integer> ids = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (hasAny(names.get(column), ID_WORDS)) {
                ids.add(column);
            }
        }
        boolean found = ids.size() == 2 && hasAny(names.get(ids.get(1)), Set.of("neighbor", "neighbour"));
        return found ? new Ends(ids.get(0), ids.get(1)) : null;
    }

    /** Whether a heading has only words that vertices are hardly ever called, unlike "Team A" or "Room 1". */
    static boolean isPlain(String cell) {
        return words(cell).stream()
                .allMatch(word -> VERTEX_WORDS.contains(word)
                        || ID_WORDS.contains(word)
                        || ROLES.stream()
                                .anyMatch(pair -> List.of(pair.split(" ", 2)).contains(word)));
    }

    /** Whether this is a usual heading for a column of vertices. */
    static boolean namesVertices(String cell) {
        return hasAny(words(cell), VERTEX_WORDS);
    }

    /** Whether this is a usual heading for a property of edges. */
    static boolean namesMeasure(String cell) {
        List<String> words = words(cell);
        return hasAny(words, MEASURE_WORDS) && !hasAny(words, VERTEX_WORDS);
    }

    /** Splits "FromNodeId", "from_node_id" and "node1" into words in lower case. */
    static List<String> words(String cell) {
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

    private static boolean hasAny(List<String> words, Set<String> wanted) {
        return !Collections.disjoint(words, wanted);
    }
}
