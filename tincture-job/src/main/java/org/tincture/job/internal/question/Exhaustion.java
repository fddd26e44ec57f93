package org.tincture.job.internal.question;

import java.time.Duration;
import java.util.Optional;
import org.tincture.Remedy;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.run.Run;

/**
 * The limit that cut a run short, for a message.
 *
 * @param what such as "the time ran out"
 * @param much the word for a high value of the setting, such as "long"
 * @param more the word for a higher one
 */
record Exhaustion(String what, String much, String more, Remedy remedy) {
    static Exhaustion of(Run run) {
        Optional<Duration> limit = run.deadline().limit();
        boolean isTimeUp = limit.isPresent() && run.deadline().elapsed().compareTo(limit.get()) >= 0;
        return run.job().has(Keys.EFFORT) && !isTimeUp
                ? new Exhaustion("the effort was spent", "large", "larger", Keys.EFFORT.give())
                : new Exhaustion("the time ran out", "long", "longer", Keys.TIMEOUT.give());
    }
}
