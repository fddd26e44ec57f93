package org.tincture.internal.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/**
 * The classes of colors that nothing in an instance tells apart. They are numbered by their lowest colors, except that
 * the colors which no list or constraint names come last, and take no memory.
 */
public final class ColorClasses {
    /** The colors that some list or constraint names, ascending, and the class of each. */
    private final int[] named;

    private final int[] classOfNamed;
    private final List<Palette> members = new ArrayList<>();

    public ColorClasses(Instance instance) {
        Stream<int[]> ofLists = IntStream.range(0, instance.lists().isFree() ? 0 : instance.size())
                .mapToObj(instance.lists()::of)
                .distinct()
                .map(Palette::listed);
        Stream<int[]> ofConstraints =
                instance.constraints().stream().flatMap(each -> each.colorSets(instance.colors()).stream());
        List<int[]> sets = Stream.concat(ofLists, ofConstraints).toList();
        named = sets.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
        classOfNamed = new int[named.length];
        int[] labels = refine(sets);
        Map<Integer, IntList> places = new LinkedHashMap<>();
        for (int i = 0; i < named.length; i++) {
            places.computeIfAbsent(labels[i], label -> new IntList()).add(i);
        }
        for (IntList group : places.values()) {
            int[] colors = group.toArray();
            for (int i = 0; i < colors.length; i++) {
                classOfNamed[colors[i]] = members.size();
                colors[i] = named[colors[i]];
            }
            members.add(Palette.of(instance.colors(), colors));
        }
        if (named.length < instance.colors()) {
            members.add(Palette.full(instance.colors()).without(named));
        }
    }

    /** Each set splits its colors off their classes. */
    private int[] refine(List<int[]> sets) {
        int[] labels = new int[named.length];
        int last = 0;
        for (int[] set : sets) {
            Map<Integer, Integer> splitOff = new LinkedHashMap<>();
            for (int color : set) {
                int place = Arrays.binarySearch(named, color);
                Integer known = splitOff.putIfAbsent(labels[place], last + 1);
                labels[place] = known != null ? known : ++last;
            }
        }
        return labels;
    }

    /** The colors of each class. */
    public List<Palette> classes() {
        return members;
    }

    public int classOf(int color) {
        int place = Arrays.binarySearch(named, color);
        return place < 0 ? members.size() - 1 : classOfNamed[place];
    }

    /** The coloring after a uniform permutation of each class, of which only the part in use is drawn. */
    public int[] renamed(int[] colors, Draws draws) {
        Map<Integer, Integer> names = new LinkedHashMap<>();
        Map<Integer, Deck> decks = new LinkedHashMap<>();
        Function<Integer, Integer> newName =
                color -> decks.computeIfAbsent(classOf(color), number -> new Deck(members.get(number)))
                        .deal(draws);
        int[] result = new int[colors.length];
        Arrays.setAll(result, v -> names.computeIfAbsent(colors[v], newName));
        return result;
    }

    /** Renames the colors in place to 1, 2 and so on, in the order of their first use, and returns their number. */
    public static int renameByFirstUse(int[] coloring) {
        int highest = 0;
        for (int color : coloring) {
            highest = Math.max(highest, color);
        }
        int[] renamed = new int[highest + 1];
        int used = 0;
        for (int v = 0; v < coloring.length; v++) {
            if (renamed[coloring[v]] == 0) {
                renamed[coloring[v]] = ++used;
            }
            coloring[v] = renamed[coloring[v]];
        }
        return used;
    }

    /** A Fisher–Yates shuffle that stores only the places that it has changed. */
    private static final class Deck {
        private final Palette cards;
        private final Map<Integer, Integer> moved = new LinkedHashMap<>();
        private int left;

        Deck(Palette cards) {
            this.cards = cards;
            left = cards.size();
        }

        int deal(Draws draws) {
            int place = draws.below(left--);
            int rank = moved.getOrDefault(place, place);
            moved.put(place, moved.getOrDefault(left, left));
            return cards.get(rank);
        }
    }
}
