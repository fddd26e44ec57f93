package org.tincture.internal.method.boltzmann;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Separable;
import org.tincture.internal.util.IntList;

/**
 * As many constraints as leave few <em>kinds</em> of vertex and <em>classes</em> of color, which are the sets that none of them
 * tells apart. The kinds and then the classes are numbered together, as <em>rows</em>. Immutable.
 */
final class Kinds {
    static final int MOST_ROWS = 48;

    /** A constraint that splits nothing can always be kept, but each takes a pass over all vertices. */
    private static final int MOST_TRIED = 2 * MOST_ROWS;

    private static final int WORK_PER_MEMBER = 60;
    private static final int WORK_PER_VERTEX = 5;

    final List<Separable> kept = new ArrayList<>();

    /** By row: the vertices of a kind, or the colors of a class. */
    final int[][] members;

    final int kindCount;

    /** The vertices in no kept constraint. */
    final int[] loose;

    final int colors;
    private long work;

    /** A set, and what splits some of its members off. */
    private record Split(int set, long by) {}

    /** Each candidate must judge single colors. The largest have the first chance. */
    Kinds(int vertices, int colors, List<Separable> candidates) {
        this.colors = colors;
        int[] kindOf = new int[vertices];
        int[] classOf = new int[colors];
        Comparator<Separable> largestFirst = Comparator.comparingInt(each -> -each.members().length);
        for (Separable constraint :
                candidates.stream().sorted(largestFirst).limit(MOST_TRIED).toList()) {
            int[] kinds = splitVertices(kindOf, constraint);
            int[] classes = splitColors(classOf, constraint);
            if (renumber(kinds) + renumber(classes) + 1 <= MOST_ROWS) {
                kept.add(constraint);
                kindOf = kinds;
                classOf = classes;
            }
            work += (long) WORK_PER_MEMBER * constraint.members().length + WORK_PER_VERTEX * ((long) vertices + colors);
        }
        List<int[]> rows = groups(kindOf, 0);
        loose = rows.remove(0);
        kindCount = rows.size();
        groups(classOf, 1).stream().filter(each -> each.length > 0).forEach(rows::add);
        members = rows.toArray(int[][]::new);
    }

    int rows() {
        return members.length;
    }

    /** By row, the number of its vertices or colors. */
    int[] totals() {
        return Arrays.stream(members).mapToInt(row -> row.length).toArray();
    }

    /** By kind, the members of the constraint that its first vertex is. */
    int[][] membersByKind(Separable constraint) {
        int[] vertices = constraint.members();
        return Arrays.stream(members, 0, kindCount)
                .map(kind -> IntStream.range(0, vertices.length)
                        .filter(i -> vertices[i] == kind[0])
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The work of the constructor. */
    long work() {
        return work;
    }

    private static int[] splitVertices(int[] kindOf, Separable constraint) {
        int[] kinds = kindOf.clone();
        Map<Split, Integer> parts = new LinkedHashMap<>();
        int[] vertices = constraint.members();
        for (int i = 0; i < vertices.length; i++) {
            kinds[vertices[i]] = part(new Split(kinds[vertices[i]], constraint.role(i)), parts);
        }
        return kinds;
    }

    private static int[] splitColors(int[] classOf, Separable constraint) {
        int[] classes = classOf.clone();
        Map<Split, Integer> parts = new LinkedHashMap<>();
        List<int[]> sets = constraint.colorSets(classes.length);
        for (int i = 0; i < sets.size(); i++) {
            for (int color : sets.get(i)) {
                classes[color - 1] = part(new Split(classes[color - 1], i), parts);
            }
        }
        return classes;
    }

    /** A number that no set had before the split. */
    private static int part(Split split, Map<Split, Integer> parts) {
        return parts.computeIfAbsent(split, any -> MOST_ROWS + 1 + parts.size());
    }

    /** Numbers the sets from 1, but for the set 0, and returns the last number. */
    private static int renumber(int[] setOf) {
        int[] number = new int[Arrays.stream(setOf).max().orElse(0) + 1];
        int last = 0;
        for (int i = 0; i < setOf.length; i++) {
            if (setOf[i] != 0 && number[setOf[i]] == 0) {
                number[setOf[i]] = ++last;
            }
            setOf[i] = number[setOf[i]];
        }
        return last;
    }

    private static List<int[]> groups(int[] setOf, int offset) {
        IntList[] groups = new IntList[Arrays.stream(setOf).max().orElse(0) + 1];
        Arrays.setAll(groups, set -> new IntList());
        for (int i = 0; i < setOf.length; i++) {
            groups[setOf[i]].add(i + offset);
        }
        return new ArrayList<>(Arrays.stream(groups).map(IntList::toArray).toList());
    }
}
