package org.tincture.internal.method.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.Orders;

/**
 * The colors, grouped into kinds that no list tells apart. Colors of one kind are interchangeable, so a table records
 * only the kind of each class of a partition. Without lists there is one kind.
 */
final class ColorKinds {
    private final Lists lists;
    private final List<Palette> kinds = new ArrayList<>();
    private final int[] example; // one color of each kind

    private final int[] onlyAny;
    private final int[][] candidates;

    ColorKinds(Instance instance) {
        lists = instance.lists();
        ColorClasses classes = new ColorClasses(instance);
        kinds.addAll(classes.classes());
        example = new int[kinds.size()];
        Arrays.setAll(example, kind -> kinds.get(kind).get(0));
        int[] allKinds = Orders.identity(kinds.size());
        Map<Palette, int[]> known = new LinkedHashMap<>();
        Function<Palette, int[]> kindsOf = palette -> palette.listsAllowed()
                ? Arrays.stream(palette.listed())
                        .map(classes::classOf)
                        .distinct()
                        .toArray()
                : allKinds;
        if (!lists.isFree()) {
            kinds.add(Palette.full(instance.colors()));
        }
        onlyAny = new int[] {any()};
        candidates = new int[lists.isFree() ? 0 : instance.size()][];
        Arrays.setAll(candidates, v -> known.computeIfAbsent(lists.of(v), kindsOf));
    }

    int count() {
        return example.length;
    }

    /** The kind of all k colors, for the {@linkplain EliminationTree#isPlain plain} steps. With lists it is an extra, last one. */
    int any() {
        return kinds.size() - 1;
    }

    /** The colors of a kind. */
    Palette colors(int kind) {
        return kinds.get(kind);
    }

    boolean allows(int vertex, int kind) {
        return kind == any() || lists.of(vertex).allows(example[kind]);
    }

    /** Kinds that include all that the vertex allows, and for a short list no others. */
    int[] candidates(int vertex, boolean plain) {
        return plain ? onlyAny : candidates[vertex];
    }
}
