package org.tincture.internal.method;

import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.Estimate;

/**
 * An estimate whose pilots are done. The scheduler picks one by its cost and then runs it to the end on fresh
 * randomness, so the choice does not bias it.
 */
public interface Estimation {
    /** The work that {@link #run} is expected to take, on all threads together. */
    double cost();

    /**
     * Runs until the interval is as narrow as was asked, or the time runs out.
     *
     * @throws TimeUp if the time runs out before there is any interval
     * @throws Abandoned if it turns out that there will be none that can be trusted
     */
    Estimate run(RunContext context);

    /** An estimate that looked within reach was not. */
    final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final transient Account account;

        public Abandoned(String why) {
            this(Account.of(why));
        }

        public Abandoned(Account account) {
            super(account.text());
            this.account = account;
        }
    }
}
