package org.tincture.io.internal.scan;

/** The limit on how deep brackets, subgraphs and elements may nest. */
public final class Nesting {
    public static final int MAX_DEPTH = 500;

    private Nesting() {}

    public static void check(int depth, long line) throws BadInput {
        if (depth > MAX_DEPTH) {
            throw new BadInput(
                    line,
                    "nested-too-deep",
                    "nesting passes the limit of " + MAX_DEPTH + " levels",
                    "flatten the file");
        }
    }
}
