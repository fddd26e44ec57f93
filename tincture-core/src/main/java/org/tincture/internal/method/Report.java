package org.tincture.internal.method;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What came of one slice of a {@link Task}.
 *
 * @param work what the slice spent
 * @param result what it yielded, if anything
 * @param forecast the work still needed for a result or a better one: {@link #UNKNOWN}, or {@link #HOPELESS}
 * @param account how far it has got. It may be asked for later
 */
public record Report<T>(State state, long work, @Nullable T result, double forecast, Supplier<Account> account) {
    public static final double UNKNOWN = Double.NaN;
    public static final double HOPELESS = Double.POSITIVE_INFINITY;

    /** Whether the task can go on. */
    public enum State {
        GOING,
        ENDED,
        /** It has proved that there is no coloring. */
        IMPOSSIBLE
    }

    public static <T> Report<T> notYet(long work, double forecast, Supplier<Account> account) {
        return new Report<>(State.GOING, work, null, forecast, account);
    }

    /** No result yet, and nothing to say. */
    public static <T> Report<T> notYet(long work, double forecast) {
        return notYet(work, forecast, () -> Account.NONE);
    }

    /** A result that more work may better. */
    public static <T> Report<T> offer(long work, T result, double forecast) {
        return new Report<>(State.GOING, work, result, forecast, () -> Account.NONE);
    }

    public static <T> Report<T> done(long work, T result) {
        return new Report<>(State.ENDED, work, result, 0, () -> Account.NONE);
    }

    /** The method is not for this problem, or has nothing better than it has offered. */
    public static <T> Report<T> unfit(long work, String why) {
        return unfit(work, Account.of(why));
    }

    public static <T> Report<T> unfit(long work, Account why) {
        return new Report<>(State.ENDED, work, null, HOPELESS, () -> why);
    }

    public static <T> Report<T> impossible(long work) {
        return new Report<>(State.IMPOSSIBLE, work, null, 0, () -> Account.NONE);
    }

    /** The same report, of a slice that spent this much. */
    public Report<T> withWork(long spent) {
        return new Report<>(state, spent, result, forecast, account);
    }

    /** The same news, as the report of a task that this one is only a part of. */
    public <U> Report<U> withoutResult() {
        return new Report<>(state, work, null, forecast, account);
    }

    public <U> Report<U> map(Function<T, U> mapper) {
        return new Report<>(state, work, result == null ? null : mapper.apply(result), forecast, account);
    }
}
