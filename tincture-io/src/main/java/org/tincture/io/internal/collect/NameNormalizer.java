package org.tincture.io.internal.collect;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tincture.Graph;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.platform.Unicode;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** Finds the names that are spelled differently and may mean one vertex. */
public final class NameNormalizer {
    private static final char NO_BREAK_SPACE = 0xa0;
    private static final char FULL_WIDTH = 0xff00;

    private final Graph graph;
    private final Nodes nodes;
    private final Notes notes;
    /** For a vertex that is to go, an earlier one that takes its place. */
    private final Map<Integer, Integer> standIn = new LinkedHashMap<>();

    private final Map<Integer, String> commonSpelling = new LinkedHashMap<>();
    private final Ints accented = new Ints();
    private final Ints marked = new Ints();
    /** Of each name that is no number: a hash that is blind to case, then its vertex. */
    private final Ints hashed = new Ints();

    /** Whether any name has a capital or another mark by which it may differ from a name like it. */
    private boolean anyAlike;

    NameNormalizer(Graph graph, Nodes nodes, Notes notes) {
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
        if (!name.isEmpty()
                && !Character.isLetterOrDigit(name.charAt(0))
                && !Fields.defused(name).equals(name)) {
            marked.add(vertex);
        }
        String loose = name;
        if (!isAscii(name) || name.endsWith(".")) {
            String plain = plain(name);
            if (!plain.equals(name)) {
                accented.add(vertex);
            }
            loose = loose(plain);
            anyAlike |= !loose.equals(name);
        }
        long hash = 0;
        for (int i = 0, c; i < loose.length(); i += Character.charCount(c)) {
            c = loose.codePointAt(i);
            int lower = Character.toLowerCase(Character.toUpperCase(c));
            anyAlike |= lower != c;
            hash = (Long.rotateLeft(hash, 23) ^ lower) * 0x9e3779b97f4a7c15L;
        }
        hashed.add((int) (hash >>> 32));
        hashed.add(vertex);
    }

    private static boolean isAscii(String name) {
        int all = 0;
        for (int i = 0; i < name.length(); i++) {
            all |= name.charAt(i);
        }
        return all < 0x80;
    }

    /** The name with its accents composed and its spaces ordinary. */
    public static String plain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x300 || name.charAt(i) == NO_BREAK_SPACE) {
                return Platform.unicode().normalize(name.replace(NO_BREAK_SPACE, ' '), Unicode.Form.NFC);
            }
        }
        return name;
    }

    /** The name without a final point, and with full-width letters as ordinary ones. */
    private static String loose(String name) {
        String narrow = name;
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= FULL_WIDTH) {
                narrow = Platform.unicode().normalize(name, Unicode.Form.NFKC);
                break;
            }
        }
        return narrow.length() > 1 && narrow.endsWith(".") ? narrow.substring(0, narrow.length() - 1) : narrow;
    }

    /** Joins the names that look the same. A vertex keeps its spelling if it has only one. */
    void joinLookalikes() {
        Map<String, Integer> vertexOfPlain = new LinkedHashMap<>();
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
                            "spellings-joined",
                            Notes.quote(plain)
                                    + " is spelled with two kinds of accent or space, and was read as one vertex");
                }
            }
        }
    }

    /** Joins the names that differ only in case, or else points out the first two that are nearly the same. */
    void compareCase(boolean join) {
        int[] slots = new int[anyAlike ? 2 * Integer.highestOneBit(hashed.size()) : 0];
        for (int i = 0; anyAlike && i < hashed.size(); i += 2) {
            int vertex = hashed.get(i + 1);
            int other = standIn.containsKey(vertex) ? -1 : findOrAdd(slots, i, join);
            if (other >= 0 && join) {
                standIn.put(vertex, other);
            } else if (other >= 0 && !plain(name(other)).equals(plain(name(vertex)))) {
                Object how = plain(name(other)).equalsIgnoreCase(plain(name(vertex)))
                        ? Message.of(
                                " differ only in case, and were read as two vertices; ",
                                Remedy.give(Settings.IGNORE_CASE, true),
                                " joins them")
                        : " are nearly the same, and were read as two vertices";
                notes.addAbout(
                        name(vertex),
                        nodes.firstLine(vertex),
                        "similar-names",
                        Notes.quote(name(other)) + " and " + Notes.quote(name(vertex)),
                        how);
                return;
            }
        }
    }

    /** The earlier vertex with this entry's name in some case, or -1. A slot holds an entry's position plus one. */
    private int findOrAdd(int[] slots, int entry, boolean strict) {
        int slot = hashed.get(entry) & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (hashed.get(slots[slot] - 1) == hashed.get(entry)
                    && areAlike(hashed.get(slots[slot]), hashed.get(entry + 1), strict)) {
                return hashed.get(slots[slot]);
            }
        }
        slots[slot] = entry + 1;
        return -1;
    }

    private boolean areAlike(int first, int second, boolean strict) {
        String one = plain(name(first));
        String other = plain(name(second));
        return strict ? one.equalsIgnoreCase(other) : loose(one).equalsIgnoreCase(loose(other));
    }

    /** Undoes {@link Fields#defused}, unless a bare formula shows that the file was written without it. */
    void removeApostrophes() {
        Map<Integer, String> restored = new LinkedHashMap<>();
        for (int vertex : marked.toArray()) {
            if (!graph.name(vertex).startsWith("'")) {
                return;
            }
            restored.put(vertex, Fields.restored(name(vertex)));
        }
        commonSpelling.putAll(restored);
    }

    boolean changesAny() {
        return !standIn.isEmpty() || !commonSpelling.isEmpty();
    }

    /** The name that a vertex has in the end. */
    String name(int vertex) {
        Integer other = standIn.get(vertex);
        return other != null ? name(other) : commonSpelling.getOrDefault(vertex, graph.name(vertex));
    }
}
