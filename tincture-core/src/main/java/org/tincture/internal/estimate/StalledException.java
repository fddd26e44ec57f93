package org.tincture.internal.estimate;

import java.util.Locale;

/** A pass used up its steps. This depends on the instance and the seed alone, and proves nothing about the count. */
public final class StalledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StalledException(int reached, int vertices) {
        super(String.format(Locale.ROOT, "the recycler stalled, having colored at most %,d of %,d", reached, vertices));
    }
}
