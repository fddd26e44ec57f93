package org.tincture.cli.options;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tincture.ProgressListener;
import org.tincture.cli.process.Session;

/** Where the work on one graph shows its progress, and how long it may take. */
public interface Pacing {
    ProgressListener stage(String label);

    /** The time that is left, if there is a limit, for work that will stop by itself when it is up. */
    Optional<Duration> timeLeft();

    /** Whether other graphs are worked on at the same time, so that this one should keep to its thread. */
    boolean isOneOfMany();

    /** The settings with the time that is left applied by their {@code withTimeout}. */
    default <S> S limit(S settings, BiFunction<S, Duration, S> withTimeout) {
        return timeLeft().map(time -> withTimeout.apply(settings, time)).orElse(settings);
    }

    /** For the one graph of a run. */
    static Pacing of(Session session) {
        return new Pacing() {
            @Override
            public ProgressListener stage(String label) {
                return session.console().stage(label);
            }

            @Override
            public Optional<Duration> timeLeft() {
                return session.deadline().handOver();
            }

            @Override
            public boolean isOneOfMany() {
                return false;
            }
        };
    }

    /** For one graph of many, whose clock starts now. */
    static Pacing amongMany(Optional<Duration> limit) {
        long started = System.nanoTime();
        return new Pacing() {
            @Override
            public ProgressListener stage(String label) {
                return (done, total) -> {};
            }

            @Override
            public Optional<Duration> timeLeft() {
                return limit.map(time -> time.minusNanos(System.nanoTime() - started))
                        .map(left -> left.isNegative() || left.isZero() ? Duration.ofNanos(1) : left);
            }

            @Override
            public boolean isOneOfMany() {
                return true;
            }
        };
    }
}
