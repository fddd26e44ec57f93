package org.tincture.internal.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The palette of every vertex. A problem without lists stores nothing for its vertices. */
public final class Lists {
    private final Palette full;
    private final Palette @Nullable [] palettes;

    private Lists(Palette full, Palette @Nullable [] palettes) {
        this.full = full;
        this.palettes = palettes;
    }

    /** Every vertex may take each of k colors. */
    public static Lists free(int k) {
        return new Lists(Palette.full(k), null);
    }

    /** The given palettes, out of k colors, for the vertices 0 to {@code vertices - 1}. */
    public static Lists of(int k, int vertices, IntFunction<Palette> paletteOf) {
        Palette[] palettes = new Palette[vertices];
        Arrays.setAll(palettes, paletteOf);
        return new Lists(Palette.full(k), Arrays.stream(palettes).allMatch(Palette::isFull) ? null : palettes);
    }

    /** The number of colors, k. */
    public int colors() {
        return full.size();
    }

    /** Whether every vertex may take every color. */
    public boolean isFree() {
        return palettes == null;
    }

    public Palette of(int v) {
        return palettes == null ? full : palettes[v];
    }

    /** The same lists with each vertex v renumbered to {@code position[v]}. */
    public Lists renumbered(int[] position) {
        if (palettes == null) {
            return this;
        }
        Palette[] moved = new Palette[palettes.length];
        for (int v = 0; v < moved.length; v++) {
            moved[position[v]] = palettes[v];
        }
        return new Lists(full, moved);
    }

    /** The lists of the vertices {@code from} to {@code to - 1}, numbered from 0. */
    public Lists slice(int from, int to) {
        return isFree() ? this : of(colors(), to - from, v -> of(from + v));
    }
}
