package org.tincture.internal.estimate;

import java.util.Locale;
import org.tincture.internal.method.Estimation;

/** A pass used up its patience. This depends on the instance and the seed alone, and proves nothing about the count. */
final class PassStalled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** In the recycler's units. */
    final long work;

    PassStalled(int reached, int vertices, long work) {
        super(String.format(Locale.ROOT, "the recycler stalled, having colored at most %,d of %,d", reached, vertices));
        this.work = work;
    }

    Estimation.Abandoned ofEstimation() {
        return new Estimation.Abandoned(String.valueOf(getMessage()));
    }
}
