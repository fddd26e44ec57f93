package org.tincture.internal.elimination.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Lists;
import org.tincture.internal.graph.Palette;

/**
 * The colors, grouped into kinds that no list tells apart. Colors of one kind are interchangeable, so a table records
 * only the kind of each class of a partition. Without lists there is one kind.
 */
public final class ColorKinds {
    private final Lists lists;
    private final List<Palette> kinds = new ArrayList<>();
    private final int[] example; // one color of each kind

    private final int[] onlyAny;
    private final int[][] candidates;

    public ColorKinds(Instance instance) {
        lists = instance.lists();
        Map<Palette, int[]> distinct = new LinkedHashMap<>();
        for (int v = 0; v < instance.size() && !lists.isFree(); v++) {
            distinct.computeIfAbsent(lists.of(v), ColorKinds::listed);
        }
        Map<Integer, Integer> kindOfColor = new HashMap<>();
        if (distinct.isEmpty()) {
            kinds.add(Palette.full(instance.colors()));
        } else {
            group(List.copyOf(distinct.values()), kindOfColor);
        }
        example = new int[kinds.size()];
        Arrays.setAll(example, kind -> kinds.get(kind).get(0));
        int[] allKinds = IntStream.range(0, kinds.size()).toArray();
        distinct.replaceAll((palette, colors) -> palette.listsAllowed()
                ? Arrays.stream(colors).map(kindOfColor::get).distinct().toArray()
                : allKinds);
        if (!lists.isFree()) {
            kinds.add(Palette.full(instance.colors()));
        }
        onlyAny = new int[] {any()};
        candidates = new int[lists.isFree() ? 0 : instance.size()][];
        Arrays.setAll(candidates, v -> distinct.get(lists.of(v)));
    }

    public int count() {
        return example.length;
    }

    /** The kind of all k colors, for the {@linkplain EliminationTree#isPlain plain} steps. With lists it is an extra, last one. */
    int any() {
        return kinds.size() - 1;
    }

    /** The colors of a kind. */
    public Palette colors(int kind) {
        return kinds.get(kind);
    }

    boolean allows(int vertex, int kind) {
        return kind == any() || lists.of(vertex).allows(example[kind]);
    }

    /** Kinds that include all that the vertex allows, and for a short list no others. */
    int[] candidates(int vertex, boolean plain) {
        return plain ? onlyAny : candidates[vertex];
    }

    /** Each list splits every group of colors that it touches. The colors that none mentions are the last kind. */
    private void group(List<int[]> mentions, Map<Integer, Integer> kindOfColor) {
        Map<Integer, Integer> groupOfColor = new HashMap<>();
        int groups = 1;
        for (int[] colors : mentions) {
            int firstNew = groups;
            Map<Integer, Integer> splits = new HashMap<>();
            for (int color : colors) {
                splits.putIfAbsent(groupOfColor.getOrDefault(color, 0), firstNew + splits.size());
                groupOfColor.put(color, splits.get(groupOfColor.getOrDefault(color, 0)));
            }
            groups += splits.size();
        }
        int[] mentioned =
                groupOfColor.keySet().stream().mapToInt(c -> c).sorted().toArray();
        Map<Integer, IntList> members = new LinkedHashMap<>();
        for (int color : mentioned) {
            members.computeIfAbsent(groupOfColor.get(color), group -> new IntList())
                    .add(color);
        }
        for (IntList group : members.values()) {
            int[] colors = group.toArray();
            for (int color : colors) {
                kindOfColor.put(color, kinds.size());
            }
            kinds.add(Palette.of(lists.colors(), colors));
        }
        if (mentioned.length < lists.colors()) {
            kinds.add(Palette.full(lists.colors()).without(mentioned));
        }
    }

    private static int[] listed(Palette palette) {
        return IntStream.range(0, palette.listedCount()).map(palette::listed).toArray();
    }
}
