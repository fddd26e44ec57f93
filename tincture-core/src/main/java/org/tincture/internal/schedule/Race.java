package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/**
 * Shares one thread among tasks with the same goal, in slices, giving more to those whose forecast is good. Its choices
 * depend on the reports alone. So if each task's result is independent of its reports, who wins says nothing about what
 * is returned.
 */
public final class Race<T> {
    /** Forecasts can be far off, so the worst lane still gets this much for each unit that the best gets. */
    private static final double LEAST_SHARE = 1.0 / 64;

    /** Forecasts past this, and past some multiple of the work so far, are all equally hopeless. */
    private static final double HORIZON = 120.0 * SECOND;

    /** A task that can tell that it needs this much has no luck to hope for. */
    public static final double AGES = 1e7 * SECOND;

    private static final int HORIZON_FACTOR = 10;
    private static final int PROGRESS_STEPS = 1000;

    private final List<Lane<T>> lanes = new ArrayList<>();
    private final Slices slices;
    private long spent;

    /** What a method yielded. */
    public record Result<T>(String method, T value) {}

    public Race(Slices slices) {
        this.slices = slices;
    }

    /** The race of one task of each method. The earlier ones start first. */
    public static <T> Race<T> of(List<Method> methods, Function<Method, Task<T>> task) {
        Race<T> race = new Race<>(Slices.USUAL);
        for (Method method : methods) {
            race.enter(method.name(), task.apply(method), false);
        }
        return race;
    }

    /** Adds a task. A guaranteed one keeps a full share whatever its forecast, and the race never gives up on it. */
    public void enter(String method, Task<T> task, boolean guaranteed) {
        lanes.add(new Lane<>(method, new Sliced<>(task, slices), guaranteed));
    }

    /**
     * Runs to the next result. After a stall that is not a timeout it can be run again, with more patience.
     *
     * @throws Stalled if the patience or the time runs out, or every task has ended
     * @throws Impossible if a task proves that there is no coloring
     */
    public Result<T> run(Patience patience, Watch watch) {
        while (true) {
            if (isOver(patience)) {
                throw stalled(false);
            }
            Result<T> result = step(watch);
            if (result != null) {
                return result;
            }
            double forecast = forecast();
            boolean isInSight = forecast < horizon();
            watch.progress(isInSight ? (long) (PROGRESS_STEPS * (spent / (spent + forecast + 1))) : 0, PROGRESS_STEPS);
        }
    }

    /** Gives one slice to the task whose turn it is, if one is going. It throws as {@link #run} does. */
    public @Nullable Result<T> step(Watch watch) {
        Lane<T> lane = next(any -> true);
        return lane == null ? null : advance(lane, watch);
    }

    public boolean isOver(Patience patience) {
        boolean going = false;
        for (Lane<T> lane : lanes) {
            if (lane.isGoing() && (lane.guaranteed || lane.spent() == 0)) {
                return false;
            }
            going |= lane.isGoing();
        }
        return !going || patience.isOver(spent, forecast());
    }

    public long spent() {
        return spent;
    }

    /** The least work that any task still needs. */
    public double forecast() {
        double least = Report.HOPELESS;
        for (Lane<T> lane : lanes) {
            least = lane.isGoing() ? Math.min(least, lane.forecast()) : least;
        }
        return least;
    }

    /** What each task has to say for itself. */
    public Stalled stalled(boolean timedOut) {
        return new Stalled(lanes.stream().map(Lane::attempt).toList(), timedOut);
    }

    /** The admitted lane that has had the least for its share, or null if none is going. */
    @Nullable
    Lane<T> next(Predicate<Lane<T>> admitted) {
        double best = Math.min(forecast(), horizon()) + 1;
        Lane<T> chosen = null;
        double least = Double.POSITIVE_INFINITY;
        for (Lane<T> lane : lanes) {
            boolean isRuledOut = Double.isFinite(lane.forecast()) && lane.forecast() > AGES;
            double ratio = lane.guaranteed ? 1 : isRuledOut ? 0 : best / (Math.min(lane.forecast(), horizon()) + 1);
            double due = lane.spent() / Math.max(LEAST_SHARE, ratio * ratio);
            if (lane.isGoing() && due < least && admitted.test(lane)) {
                chosen = lane;
                least = due;
            }
        }
        return chosen;
    }

    @Nullable
    Result<T> advance(Lane<T> lane, Watch watch) {
        Report<T> report;
        try {
            watch.check();
            report = lane.advance(watch.silent());
        } catch (TimeUp timeUp) {
            throw stalled(true);
        } catch (OutOfMemoryError full) {
            lanes.clear(); // makes room for the message
            throw new HeapTooSmallException(full);
        }
        spent += report.work();
        if (report.state() == Report.State.IMPOSSIBLE) {
            throw new Impossible(null, lane.method);
        }
        T value = report.result();
        return value == null ? null : new Result<>(lane.method, value);
    }

    private double horizon() {
        return Math.max(HORIZON, (double) HORIZON_FACTOR * spent);
    }
}
