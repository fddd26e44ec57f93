package org.tincture.internal.graph;

import java.util.ArrayList;
import java.util.List;

/** Numbers names from 0 in the order in which they are first seen. */
public final class NameTable {
    private final IntList codes = new IntList();
    private final List<String> texts = new ArrayList<>();
    private final TextMap vertexOfText = new TextMap();
    private final IntMap vertexOfNumber = new IntMap();
    private boolean counting = true;

    public int size() {
        return codes.size();
    }

    /** The vertex with this name, or -1. */
    public int find(String name) {
        int number = Names.parse(name);
        return number >= 0 ? find(number) : vertexOfText.get(name);
    }

    /** The vertex whose name is this number, or -1. */
    public int find(int number) {
        if (counting) {
            return number <= size() ? number - 1 : -1;
        }
        return vertexOfNumber.get(number);
    }

    /** Adds a name that is not there yet, and returns its vertex. */
    public int add(String name) {
        int number = Names.parse(name);
        if (number >= 0) {
            return add(number);
        }
        stopCounting();
        vertexOfText.put(name, size());
        codes.add(~texts.size());
        texts.add(name);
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
        return code >= 0 ? Integer.toString(code) : texts.get(~code);
    }

    public Names names() {
        return counting ? Names.COUNTING : new Names(codes.toArray(), texts.toArray(new String[0]));
    }

    private void stopCounting() {
        for (int v = 0; counting && v < size(); v++) {
            vertexOfNumber.put(v + 1, v);
        }
        counting = false;
    }
}
