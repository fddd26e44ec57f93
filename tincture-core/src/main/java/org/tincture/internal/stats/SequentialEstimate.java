package org.tincture.internal.stats;

import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;

/** Independent runs, to which more are added until their interval is as narrow as was asked. */
public interface SequentialEstimate {
    /** Adds the next runs and returns true, or returns false if there are enough. */
    boolean extend(RunContext context);

    /** Whether the runs so far give an interval that can be trusted. */
    boolean hasInterval();

    Estimate estimate();

    /** Runs to the end or, if the time runs out when there is an interval, until then. */
    default Estimate finish(RunContext context) {
        try {
            while (extend(context)) {
                context.check();
            }
        } catch (TimeUp timeUp) {
            if (!hasInterval()) {
                throw timeUp;
            }
        }
        return estimate();
    }
}
