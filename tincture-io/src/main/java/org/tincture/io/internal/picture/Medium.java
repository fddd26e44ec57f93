package org.tincture.io.internal.picture;

import java.util.Locale;
import org.tincture.LimitException;

/** The kinds of picture file. */
public enum Medium {
    SVG,
    PNG;

    static void requireAtMost(long count, int limit, String things, String wayOut) {
        if (count > limit) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "the graph is too large to draw: it has %,d %s, and this picture holds %,d; %s",
                    count,
                    things,
                    limit,
                    wayOut));
        }
    }
}
