package org.tincture.io.internal.collect;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.tincture.Graph;
import org.tincture.io.internal.scan.Notes;

/** Finds the names that are spelled differently and may mean one vertex. */
public final class Twins {
    private static final char NO_BREAK_SPACE = 0xa0;

    private final Graph graph;
    private final Nodes nodes;
    private final Notes notes;
    /** For a vertex that is to go, an earlier one that takes its place. */
    private final Map<Integer, Integer> standIn = new HashMap<>();

    private final Map<Integer, String> commonSpelling = new HashMap<>();
    private final Ints accented = new Ints();
    /** Of each name that is no number: a hash that is blind to case, then its vertex. */
    private final Ints hashed = new Ints();

    private boolean anyCapital;

    Twins(Graph graph, Nodes nodes, Notes notes) {
        this.graph = graph;
        this.nodes = nodes;
        this.notes = notes;
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.nameAsNumber(v) < 0) {
                survey(v, graph.name(v));
            }
        }
    }

    private void survey(int vertex, String name) {
        String plain = plain(name);
        if (!plain.equals(name)) {
            accented.add(vertex);
        }
        long hash = 0;
        for (int i = 0, c; i < plain.length(); i += Character.charCount(c)) {
            c = plain.codePointAt(i);
            int lower = Character.toLowerCase(Character.toUpperCase(c));
            anyCapital |= lower != c;
            hash = (Long.rotateLeft(hash, 23) ^ lower) * 0x9e3779b97f4a7c15L;
        }
        hashed.add((int) (hash >>> 32));
        hashed.add(vertex);
    }

    /** The name with its accents composed and its spaces ordinary. */
    public static String plain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x300 || name.charAt(i) == NO_BREAK_SPACE) {
                return Normalizer.normalize(name.replace(NO_BREAK_SPACE, ' '), Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** Joins the names that look the same. A vertex keeps its spelling if it has only one. */
    void joinLookalikes() {
        Map<String, Integer> vertexOfPlain = new HashMap<>();
        for (int vertex : accented.toArray()) {
            String plain = plain(graph.name(vertex));
            int other = vertexOfPlain.getOrDefault(plain, graph.indexOf(plain));
            int first = other < 0 ? vertex : Math.min(vertex, other);
            vertexOfPlain.put(plain, first);
            if (other >= 0) {
                standIn.put(Math.max(vertex, other), first);
                commonSpelling.put(first, plain);
                if (notes.isNew("spelling")) {
                    notes.add(
                            nodes.firstLine(Math.max(vertex, other)),
                            Notes.quote(plain)
                                    + " is spelled with two kinds of accent or space, and was read as one vertex");
                }
            }
        }
    }

    /** Joins the names that differ only in case, or else points out the first two. */
    void compareCase(boolean join) {
        int[] slots = new int[anyCapital ? 2 * Integer.highestOneBit(hashed.size()) : 0];
        for (int i = 0; anyCapital && i < hashed.size(); i += 2) {
            int vertex = hashed.get(i + 1);
            int other = standIn.containsKey(vertex) ? -1 : findOrAdd(slots, i);
            if (other >= 0 && join) {
                standIn.put(vertex, other);
            } else if (other >= 0 && !plain(name(other)).equals(plain(name(vertex)))) {
                notes.add(
                        nodes.firstLine(vertex),
                        Notes.quote(name(other)) + " and " + Notes.quote(name(vertex))
                                + " differ only in case, and were read as two vertices; --ignore-case joins them");
                return;
            }
        }
    }

    /** The earlier vertex with this entry's name in some case, or -1. A slot holds an entry's position plus one. */
    private int findOrAdd(int[] slots, int entry) {
        int slot = hashed.get(entry) & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (hashed.get(slots[slot] - 1) == hashed.get(entry)
                    && plain(name(hashed.get(slots[slot]))).equalsIgnoreCase(plain(name(hashed.get(entry + 1))))) {
                return hashed.get(slots[slot]);
            }
        }
        slots[slot] = entry + 1;
        return -1;
    }

    boolean joinsAny() {
        return !standIn.isEmpty();
    }

    /** The name that a vertex has in the end. */
    String name(int vertex) {
        Integer other = standIn.get(vertex);
        return other != null ? name(other) : commonSpelling.getOrDefault(vertex, graph.name(vertex));
    }
}
