package org.tincture.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The palette of every vertex. A problem without lists stores nothing for its vertices. */
public final class Lists {
    private static final int[] ALL_FULL = {};

    /** The full palette, then the others. */
    private final Palette[] palettes;

    /** For each vertex the position of its palette; empty if all are full. */
    private final int[] positionOf;

    private final Palette full;

    private Lists(Palette[] palettes, int[] positionOf) {
        this.palettes = palettes;
        full = palettes[0];
        this.positionOf = palettes.length == 1 ? ALL_FULL : positionOf;
    }

    /** Every vertex may take each of k colors. */
    public static Lists free(int k) {
        return new Lists(new Palette[] {Palette.full(k)}, ALL_FULL);
    }

    /** The given palettes, out of k colors, for the vertices 0 to {@code vertices - 1}. */
    public static Lists of(int k, int vertices, IntFunction<Palette> paletteOf) {
        List<Palette> palettes = new ArrayList<>(List.of(Palette.full(k)));
        int[] positionOf = new int[vertices];
        for (int v = 0; v < vertices; v++) {
            Palette palette = paletteOf.apply(v);
            if (!palette.isFull()) {
                positionOf[v] = palettes.size();
                palettes.add(palette);
            }
        }
        return new Lists(palettes.toArray(new Palette[0]), positionOf);
    }

    /** These lists with other palettes for some of their vertices. */
    public Lists with(int vertices, Map<Integer, Palette> changes) {
        Palette[] more = Arrays.copyOf(palettes, palettes.length + changes.size());
        int[] changed = changes.isEmpty() ? positionOf : Arrays.copyOf(positionOf, vertices);
        int count = palettes.length;
        for (Map.Entry<Integer, Palette> change : changes.entrySet()) {
            boolean isFull = change.getValue().isFull();
            changed[change.getKey()] = isFull ? 0 : count;
            if (!isFull) {
                more[count++] = change.getValue();
            }
        }
        return new Lists(Arrays.copyOf(more, count), changed);
    }

    /** The number of colors, k. */
    public int colors() {
        return full.size();
    }

    /** Whether every vertex may take every color. */
    public boolean isFree() {
        return positionOf == ALL_FULL;
    }

    /** Whether v may take every color. */
    public boolean isFree(int v) {
        return isFree() || positionOf[v] == 0;
    }

    public Palette of(int v) {
        return isFree() ? full : palettes[positionOf[v]];
    }

    /** Whether the palettes of u and v have a color in common, where neither is empty. */
    public boolean overlap(int u, int v) {
        return isFree(u) || isFree(v) || of(u).sharedWith(of(v)) > 0;
    }

    /** The same lists with each vertex v renumbered to {@code position[v]}. */
    public Lists renumbered(int[] position) {
        int[] moved = new int[positionOf.length];
        for (int v = 0; v < moved.length; v++) {
            moved[position[v]] = positionOf[v];
        }
        return new Lists(palettes, moved);
    }

    /** The lists of the vertices {@code from} to {@code to - 1}, numbered from 0. */
    public Lists slice(int from, int to) {
        return isFree() ? this : of(colors(), to - from, v -> of(from + v));
    }
}
