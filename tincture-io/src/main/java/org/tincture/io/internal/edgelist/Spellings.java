package org.tincture.io.internal.edgelist;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Token;

/**
 * Turns the names in a table into vertices. Names that look the same are the same: accents may be composed or not, and
 * spaces may be no-break spaces. A vertex keeps its spelling if it has only one.
 */
final class Spellings {
    private static final char NO_BREAK_SPACE = 0xa0;
    private static final int MOST_DECIMALS = 100;
    private static final int FEW_WORDS = 2;
    private static final int MANY_NUMBERS = 10;

    private final GraphSink sink;
    private final boolean trim;
    private final Map<Integer, String> soleSpelling = new HashMap<>();
    /** Names such as "2.0", which a spreadsheet may have made of "2", with their lines. */
    private final Map<String, Long> wholeDecimals = new LinkedHashMap<>();

    private long words;
    private String firstWord = "";
    private long firstWordLine;

    Spellings(GraphSink sink, boolean trim) {
        this.sink = sink;
        this.trim = trim;
    }

    int vertex(Token field) {
        int number = field.canonical();
        if (number >= 0) {
            return sink.numbered(number);
        }
        String text = field.text();
        boolean ascii = text.length() == field.length();
        String plain = ascii ? text : Normalizer.normalize(text.replace(NO_BREAK_SPACE, ' '), Normalizer.Form.NFC);
        if (trim) {
            text = text.trim();
            plain = plain.trim();
        }
        int known = sink.vertexCount();
        int vertex = sink.vertex(plain);
        if (vertex == known) {
            examineNew(vertex, text, plain);
        } else if (!ascii || !soleSpelling.isEmpty()) {
            compare(vertex, text, plain);
        }
        return vertex;
    }

    private void examineNew(int vertex, String text, String plain) {
        if (!text.equals(plain)) {
            soleSpelling.put(vertex, text);
        }
        if (!Numbers.isDigits(plain) && words++ == 0) {
            firstWord = plain;
            firstWordLine = sink.line();
        }
        if (wholeDecimals.size() < MOST_DECIMALS && !Numbers.isDigits(plain) && Numbers.decimal(plain) % 1 == 0) {
            wholeDecimals.put(plain, sink.line());
        }
    }

    private void compare(int vertex, String text, String plain) {
        if (!text.equals(soleSpelling.getOrDefault(vertex, plain))) {
            soleSpelling.remove(vertex);
            if (sink.notes().isNew("spelling")) {
                sink.notes()
                        .add(
                                sink.line(),
                                Notes.quote(plain)
                                        + " is spelled with two kinds of accent or space, and was read as one vertex");
            }
        }
    }

    /** Restores the spellings, and points out names that are odd among numbers. */
    void finish() {
        for (Map.Entry<Integer, String> spelling : soleSpelling.entrySet()) {
            sink.nodes().rename(spelling.getKey(), spelling.getValue());
        }
        for (Map.Entry<String, Long> name : wholeDecimals.entrySet()) {
            String twin = Long.toString((long) Numbers.decimal(name.getKey()));
            if (!twin.equals(name.getKey()) && sink.indexOf(twin) >= 0) {
                sink.notes()
                        .add(
                                name.getValue(),
                                Notes.quote(name.getKey()) + " and '" + twin + "' are two vertices, as names are text");
                return;
            }
        }
        if (words > 0 && words <= FEW_WORDS && sink.vertexCount() - words >= MANY_NUMBERS) {
            sink.notes()
                    .add(
                            firstWordLine,
                            Notes.quote(firstWord) + " was read as a name, among names that are whole numbers");
        }
    }
}
