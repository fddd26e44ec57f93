package org.tincture.internal.questions;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Marginals.Ratio;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;

/**
 * The events whose probabilities are wanted. Event i is that vertex {@code first[i]} has the color {@code second[i]} or,
 * for pairs, the color of vertex {@code second[i]}.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Events(boolean ofPairs, int[] first, int[] second) {
    private static final Ratio NEVER = new Ratio(BigInteger.ZERO, BigInteger.ONE);
    private static final Ratio ALWAYS = new Ratio(BigInteger.ONE, BigInteger.ONE);

    /** How many events {@link #of} gives. */
    public static long count(boolean ofPairs, long vertices, int colors, int only) {
        long each = ofPairs ? vertices - 1 : colors;
        return only >= 0 ? each : vertices * each / (ofPairs ? 2 : 1);
    }

    /** Each pair once, or each vertex with each color. If {@code only} is a vertex, just its events, with it first. */
    public static Events of(boolean ofPairs, int vertices, int colors, int only) {
        int[] first = new int[Math.toIntExact(count(ofPairs, vertices, colors, only))];
        int[] second = new int[first.length];
        for (int v = Math.max(0, only), i = 0; i < first.length; v++) {
            int from = !ofPairs ? 1 : only >= 0 ? 0 : v + 1;
            for (int other = from; other <= (ofPairs ? vertices - 1 : colors); other++) {
                if (!ofPairs || other != v) {
                    first[i] = v;
                    second[i++] = other;
                }
            }
        }
        return new Events(ofPairs, first, second);
    }

    public int size() {
        return first.length;
    }

    /** The same events with other numbers for the vertices, of which two may become one. Null changes nothing. */
    public Events renumbered(int @Nullable [] number) {
        return number == null
                ? this
                : new Events(
                        ofPairs,
                        Arrays.stream(first).map(v -> number[v]).toArray(),
                        ofPairs ? Arrays.stream(second).map(v -> number[v]).toArray() : second);
    }

    /** Adds one for each event that happens in this coloring. */
    public void addHits(int[] colors, long[] hits) {
        for (int i = 0; i < first.length; i++) {
            hits[i] += colors[first[i]] == (ofPairs ? colors[second[i]] : second[i]) ? 1 : 0;
        }
    }

    /** The probability 0 or 1 if an edge, a merger or the lists state it outright; else null. */
    public @Nullable Ratio stated(int event, Instance instance) {
        int v = first[event];
        int other = second[event];
        Palette own = instance.lists().of(v);
        if (!ofPairs) {
            return !own.allows(other) ? NEVER : own.size() == 1 ? ALWAYS : null;
        }
        if (instance.graph().adjacent(v, other) || !instance.lists().overlap(v, other)) {
            return NEVER;
        }
        return v == other || (own.size() == 1 && instance.lists().of(other).size() == 1) ? ALWAYS : null;
    }
}
