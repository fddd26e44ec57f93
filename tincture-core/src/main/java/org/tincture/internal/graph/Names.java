package org.tincture.internal.graph;

import org.tincture.internal.util.TextMap;

/**
 * The names of a graph's vertices. A name that is a plain decimal number is kept as that number, so that the large
 * graphs, which nearly all have such names, hold no text.
 */
public final class Names {
    /** The names 1, 2, 3 and so on. */
    public static final Names COUNTING = new Names(new int[0], new byte[0]);

    /** For each vertex its number, or the complement of its place in {@link #texts}; empty when counting. */
    private final int[] codes;

    /** The pool of a {@link TextMap}. */
    private final byte[] texts;

    Names(int[] codes, byte[] texts) {
        this.codes = codes;
        this.texts = texts;
    }

    public String text(int v) {
        int number = number(v);
        return number >= 0 ? Integer.toString(number) : TextMap.textAt(texts, ~codes[v]);
    }

    /** The number whose decimal form is the name of v, or -1. */
    public int number(int v) {
        return codes.length == 0 ? v + 1 : Math.max(codes[v], -1);
    }

    public boolean isCounting() {
        return codes.length == 0;
    }

    /** The int that prints as exactly this text, with no sign and no leading zero, or -1. */
    public static int parse(String name) {
        int length = name.length();
        if (length == 0 || length > 10 || (length > 1 && name.charAt(0) == '0')) {
            return -1;
        }
        long number = 0;
        for (int i = 0; i < length; i++) {
            int digit = name.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number <= Integer.MAX_VALUE ? (int) number : -1;
    }
}
