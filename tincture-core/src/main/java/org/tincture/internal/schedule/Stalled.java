package org.tincture.internal.schedule;

import java.util.List;
import java.util.stream.Stream;
import org.tincture.internal.method.Account;
import org.tincture.internal.run.TimeUp;

/** No method finished. This proves nothing about the colorings. */
public final class Stalled extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Attempt> attempts;
    private final boolean timedOut;

    /**
     * How one method fared.
     *
     * @param going whether it could have gone on
     * @param needed its forecast of all the work that it needs, which is not finite if it has none
     */
    public record Attempt(String method, Account account, boolean going, double needed) {}

    public Stalled(List<Attempt> attempts, boolean timedOut) {
        super("stalled", null, false, false);
        this.attempts = attempts;
        this.timedOut = timedOut;
    }

    /** The failure itself or, for a {@link TimeUp} outside any race, a stall without attempts. */
    public static Stalled of(RuntimeException failure) {
        return failure instanceof Stalled stalled ? stalled : new Stalled(List.of(), true);
    }

    public List<Attempt> attempts() {
        return attempts;
    }

    /** The attempts that have something to say. */
    public Stream<Attempt> told() {
        return attempts.stream().filter(attempt -> !attempt.account().isEmpty());
    }

    /** False if every method has ended, or forecasts that it would take ages. */
    public boolean mayFinish() {
        return attempts.isEmpty() || attempts.stream().anyMatch(each -> each.going() && !(each.needed() > Race.AGES));
    }

    public boolean timedOut() {
        return timedOut;
    }

    /** This stall, with attempts that came before it. */
    public Stalled after(List<Attempt> earlier) {
        return new Stalled(Stream.concat(earlier.stream(), attempts.stream()).toList(), timedOut);
    }
}
