package org.tincture.io.internal.output;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tincture.io.internal.encoding.Snippet;
import org.tincture.io.internal.encoding.Utf8Output;

/** Prints colors between two fixed texts: by their names or, if the list of names is empty, by their numbers. */
final class ColorPrinter {
    /** Colors are random, so a branch on their number of digits would often be mispredicted; a table has none. */
    private static final int NUMBERS_IN_TABLE = 255;

    private final Snippet before;
    private final Snippet after;
    private final Snippet[] table;

    ColorPrinter(String before, List<String> names, UnaryOperator<String> escape, String after) {
        this.before = new Snippet(before);
        this.after = new Snippet(after);
        table = new Snippet[names.isEmpty() ? NUMBERS_IN_TABLE : names.size()];
        for (int i = 0; i < table.length; i++) {
            String color = names.isEmpty() ? Integer.toString(i + 1) : escape.apply(names.get(i));
            table[i] = new Snippet(before + color + after);
        }
    }

    void print(int color, Utf8Output out) {
        if (color <= table.length) {
            out.put(table[color - 1]);
        } else {
            out.put(before).number(color).put(after);
        }
    }
}
