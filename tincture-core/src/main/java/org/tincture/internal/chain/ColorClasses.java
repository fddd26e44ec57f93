package org.tincture.internal.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Palette;
import org.tincture.internal.random.Draws;

/** The classes of colors that no list tells apart. Class 0 holds all that no list names, and takes no memory for them. */
final class ColorClasses {
    /** The colors that some list names, ascending, and the class of each. */
    private final int[] named;

    private final int[] classOfNamed;
    private final Map<Integer, Palette> members = new HashMap<>();

    ColorClasses(Instance instance) {
        Palette[] lists = IntStream.range(0, instance.lists().isFree() ? 0 : instance.size())
                .mapToObj(instance.lists()::of)
                .distinct()
                .toArray(Palette[]::new);
        named = Arrays.stream(lists)
                .flatMapToInt(list -> IntStream.range(0, list.listedCount()).map(list::listed))
                .distinct()
                .sorted()
                .toArray();
        classOfNamed = refine(lists);
        Map<Integer, IntList> colors = new HashMap<>();
        for (int i = 0; i < named.length; i++) {
            colors.computeIfAbsent(classOfNamed[i], number -> new IntList()).add(named[i]);
        }
        colors.forEach((number, list) -> members.put(number, Palette.of(instance.colors(), list.toArray())));
        members.put(0, Palette.full(instance.colors()).without(named));
    }

    /** Each list splits the colors that it names off their classes. */
    private int[] refine(Palette[] lists) {
        int[] classes = new int[named.length];
        int last = 0;
        for (Palette list : lists) {
            Map<Integer, Integer> splitOff = new HashMap<>();
            for (int i = 0; i < list.listedCount(); i++) {
                int place = Arrays.binarySearch(named, list.listed(i));
                Integer known = splitOff.putIfAbsent(classes[place], last + 1);
                classes[place] = known != null ? known : ++last;
            }
        }
        return classes;
    }

    int classOf(int color) {
        int place = Arrays.binarySearch(named, color);
        return place < 0 ? 0 : classOfNamed[place];
    }

    /** The coloring after a uniform permutation of each class, of which only the part in use is drawn. */
    int[] renamed(int[] colors, Draws draws) {
        Map<Integer, Integer> names = new HashMap<>();
        Map<Integer, Deck> decks = new HashMap<>();
        int[] result = new int[colors.length];
        for (int v = 0; v < colors.length; v++) {
            result[v] = names.computeIfAbsent(
                    colors[v],
                    color -> decks.computeIfAbsent(
                                    classOf(color), number -> new Deck(Objects.requireNonNull(members.get(number))))
                            .deal(draws));
        }
        return result;
    }

    /** A Fisher–Yates shuffle that stores only the places that it has changed. */
    private static final class Deck {
        private final Palette cards;
        private final Map<Integer, Integer> moved = new HashMap<>();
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
