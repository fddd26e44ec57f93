package org.tincture.io.internal.source;

import org.tincture.io.internal.scan.BadInput;

/** The limit on how far packed input may expand. */
final class Expansion {
    private static final long FREE_BYTES = 32 << 20;
    private static final int MAX_RATIO = 200;

    private Expansion() {}

    static void check(String what, long unpacked, long packed, String remedy) throws BadInput {
        if (unpacked > FREE_BYTES && unpacked > MAX_RATIO * packed) {
            throw new BadInput(0, what + " expands past the limit of " + MAX_RATIO + " times its size", remedy);
        }
    }
}
