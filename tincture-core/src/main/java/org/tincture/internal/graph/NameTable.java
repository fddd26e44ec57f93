package org.tincture.internal.graph;

import java.nio.charset.StandardCharsets;
import java.util.function.ToIntFunction;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.IntMap;
import org.tincture.internal.util.TextMap;

/** Numbers names from 0 in the order in which they are first seen. */
public final class NameTable {
    private final IntList codes = new IntList();
    private final TextMap vertexOfText = new TextMap();
    private final IntMap vertexOfNumber = new IntMap();
    private boolean counting = true;

    public int size() {
        return codes.size();
    }

    /** The vertex with this name, or -1. */
    public int find(String name) {
        int number = Names.parse(name);
        if (number >= 0) {
            return find(number);
        }
        byte[] key = TextMap.keyOf(name);
        return vertexOfText.get(key, 0, key.length, TextMap.hash(key, 0, key.length));
    }

    /**
     * The vertices for names in UTF-8, each between two bounds. A new name that may be a number, too long or other than
     * ASCII goes to the fallback, which adds it.
     */
    public int[] findOrAdd(byte[] utf8, int[] bounds, int longest, ToIntFunction<String> fallback) {
        int[] hashes = new int[bounds.length / 2];
        int[] vertices = new int[hashes.length];
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = TextMap.hash(utf8, bounds[2 * i], bounds[2 * i + 1]);
        }
        vertexOfText.prefetch(hashes, vertices);
        for (int i = 0; i < hashes.length; i++) {
            int from = bounds[2 * i];
            int to = bounds[2 * i + 1];
            int vertex = vertexOfText.get(utf8, from, to, hashes[i]);
            if (vertex < 0) {
                vertex = to - from <= longest && isAsciiText(utf8, from, to)
                        ? addText(utf8, from, to, hashes[i])
                        : fallback.applyAsInt(new String(utf8, from, to - from, StandardCharsets.UTF_8));
            }
            vertices[i] = vertex;
        }
        return vertices;
    }

    private static boolean isAsciiText(byte[] utf8, int from, int to) {
        int all = 0;
        for (int i = from; i < to; i++) {
            all |= utf8[i];
        }
        // A byte past ASCII is negative, and a letter has the bit 0x40, which no digit has.
        return all >= 0x40;
    }

    /** The vertex whose name is this number, or -1. */
    public int find(int number) {
        if (counting) {
            return number <= size() ? number - 1 : -1;
        }
        return vertexOfNumber.get(number);
    }

    /** The vertices for many numbers, with -1 for those that are new or need {@link #find(int)}. */
    public int[] findAtOnce(int[] numbers) {
        return vertexOfNumber.getDirect(numbers);
    }

    /** Adds a name that is not there yet, and returns its vertex. */
    public int add(String name) {
        int number = Names.parse(name);
        if (number >= 0) {
            return add(number);
        }
        byte[] key = TextMap.keyOf(name);
        return addText(key, 0, key.length, TextMap.hash(key, 0, key.length));
    }

    private int addText(byte[] key, int from, int to, int hash) {
        stopCounting();
        codes.add(~vertexOfText.put(key, from, to, hash, size()));
        return size() - 1;
    }

    /** Adds a number that is not there yet, and returns its vertex. */
    public int add(int number) {
        if (number != size() + 1) {
            stopCounting();
        }
        if (!counting) {
            vertexOfNumber.put(number, size());
        }
        codes.add(number);
        return size() - 1;
    }

    public String text(int v) {
        int code = codes.get(v);
        return code >= 0 ? Integer.toString(code) : TextMap.textAt(vertexOfText.pool(), ~code);
    }

    public Names names() {
        return counting ? Names.COUNTING : new Names(codes.toArray(), vertexOfText.pool());
    }

    private void stopCounting() {
        for (int v = 0; counting && v < size(); v++) {
            vertexOfNumber.put(v + 1, v);
        }
        counting = false;
    }
}
