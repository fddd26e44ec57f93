package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;

/**
 * Shares one thread among tasks with the same goal, in slices, giving more to those whose forecast is good. Its choices
 * depend on the reports alone. So if each task's result is independent of its reports, who wins says nothing about what
 * is returned.
 */
public final class Race<T> {
    /** Forecasts can be far off, so the worst entrant still gets this much for each unit that the best gets. */
    private static final double LEAST_SHARE = 1.0 / 64;

    /** Forecasts past this, and past some multiple of the work so far, are all equally hopeless. */
    private static final double HORIZON = 120.0 * SECOND;

    /** A task that can tell that it needs this much has no luck to hope for. */
    public static final double AGES = 1e7 * SECOND;

    private static final int HORIZON_FACTOR = 10;
    private static final int PROGRESS_STEPS = 1000;

    private final List<Entrant<T>> entrants = new ArrayList<>();
    private final Slices slices;
    private long spent;

    /** What a method yielded. */
    public record Result<T>(String method, T value) {}

    public Race(Slices slices) {
        this.slices = slices;
    }

    /** The race of one task of each method that accepts the instance. The earlier ones start first. */
    public static <T> Race<T> of(List<Method> methods, Instance instance, BiFunction<Method, Instance, Task<T>> task) {
        Race<T> race = new Race<>(Slices.USUAL);
        for (Method method : methods) {
            if (method.accepts(instance)) {
                race.enter(method.name(), task.apply(method, instance), false, method.headStart(instance));
            }
        }
        return race;
    }

    /** Adds a task. A guaranteed one keeps a full share whatever its forecast, and the race never gives up on it. */
    public void enter(String method, Task<T> task, boolean guaranteed) {
        enter(method, task, guaranteed, 0);
    }

    /** The same, with so much work before the others get any. */
    void enter(String method, Task<T> task, boolean guaranteed, long headStart) {
        entrants.add(new Entrant<>(method, new SlicedTask<>(task, slices), guaranteed, headStart));
    }

    /**
     * Runs to the next result. After a stall that is not a timeout it can be run again, with a larger budget.
     *
     * @throws Stalled if the budget or the time runs out, or every task has ended
     * @throws Impossible if a task proves that there is no coloring
     */
    public Result<T> run(WorkBudget budget, RunContext context) {
        while (true) {
            if (isOver(budget)) {
                throw stalled(false);
            }
            Result<T> result = step(context);
            if (result != null) {
                return result;
            }
            double forecast = forecast();
            boolean isInSight = forecast < horizon();
            context.progress(
                    isInSight ? (long) (PROGRESS_STEPS * (spent / (spent + forecast + 1))) : 0, PROGRESS_STEPS);
        }
    }

    /** Gives one slice to the task whose turn it is, if one is going. It throws as {@link #run} does. */
    public @Nullable Result<T> step(RunContext context) {
        Entrant<T> entrant = next(any -> true);
        return entrant == null ? null : advance(entrant, context);
    }

    /** This race as one task of another, with the first result as its own. */
    public Task<T> asTask() {
        return (work, context) -> {
            long before = spent;
            try {
                do {
                    Result<T> result = step(context);
                    if (result != null) {
                        return Report.done(spent - before, result.value());
                    }
                    if (isOver(WorkBudget.ENDLESS)) {
                        return Report.unfit(
                                spent - before, stalled(false).attempts().get(0).account());
                    }
                } while (spent - before < work);
            } catch (Impossible proved) {
                return Report.impossible(spent - before);
            } catch (Stalled timedOut) {
                throw new TimeUp();
            }
            return Report.notYet(
                    spent - before,
                    forecast(),
                    () -> stalled(false).attempts().get(0).account());
        };
    }

    public boolean isOver(WorkBudget budget) {
        boolean going = false;
        for (Entrant<T> entrant : entrants) {
            if (entrant.isGoing() && (entrant.guaranteed || entrant.spent() == 0)) {
                return false;
            }
            going |= entrant.isGoing();
        }
        return !going || budget.isOver(spent, forecast());
    }

    public long spent() {
        return spent;
    }

    /** The least work that any task still needs. */
    public double forecast() {
        double least = Report.HOPELESS;
        for (Entrant<T> entrant : entrants) {
            least = entrant.isGoing() ? Math.min(least, entrant.forecast()) : least;
        }
        return least;
    }

    /** What each task has to say for itself. */
    public Stalled stalled(boolean timedOut) {
        return new Stalled(entrants.stream().map(Entrant::attempt).toList(), timedOut);
    }

    /** The admitted entrant that has had the least for its share, or null if none is going. */
    @Nullable
    Entrant<T> next(Predicate<Entrant<T>> admitted) {
        double best = Math.min(forecast(), horizon()) + 1;
        Entrant<T> chosen = null;
        double least = Double.POSITIVE_INFINITY;
        for (Entrant<T> entrant : entrants) {
            boolean isRuledOut = Double.isFinite(entrant.forecast()) && entrant.forecast() > AGES;
            double ratio =
                    entrant.guaranteed ? 1 : isRuledOut ? 0 : best / (Math.min(entrant.forecast(), horizon()) + 1);
            double due =
                    entrant.spent() < entrant.headStart ? -1 : entrant.spent() / Math.max(LEAST_SHARE, ratio * ratio);
            if (entrant.isGoing() && due < least && admitted.test(entrant)) {
                chosen = entrant;
                least = due;
            }
        }
        return chosen;
    }

    @Nullable
    Result<T> advance(Entrant<T> entrant, RunContext context) {
        Report<T> report;
        try {
            context.check();
            context.effort().check();
            report = entrant.advance(context.silent().uncounted());
        } catch (TimeUp timeUp) {
            throw stalled(true);
        } catch (OutOfMemoryError full) {
            entrants.clear(); // makes room for the message
            throw new HeapTooSmallException(full);
        }
        spent += report.work();
        context.effort().spend(report.work());
        if (report.state() == Report.State.IMPOSSIBLE) {
            throw Impossible.counted(entrant.method);
        }
        T value = report.result();
        return value == null ? null : new Result<>(entrant.method, value);
    }

    private double horizon() {
        return Math.max(HORIZON, (double) HORIZON_FACTOR * spent);
    }

    /** One task in a {@link Race}, and what it has reported. */
    static final class Entrant<T> {
        /** A task that cannot tell is taken to need this many times what it has had. */
        private static final int UNKNOWN_FACTOR = 30;

        private static final double MOST_GROWTH = 1.6;
        private static final long LEAST_EVIDENCE = SECOND / 10;

        final String method;
        final boolean guaranteed;
        final long headStart;
        private final SlicedTask<T> task;
        private Report<T> last = Report.notYet(0, Report.UNKNOWN);

        // The forecast of all the work, at the last two times that the work doubled.
        private long spentAtMark;
        private double neededAtMark = Report.UNKNOWN;
        private double neededEarlier = Report.UNKNOWN;

        Entrant(String method, SlicedTask<T> task, boolean guaranteed, long headStart) {
            this.method = method;
            this.headStart = headStart;
            this.task = task;
            this.guaranteed = guaranteed;
        }

        Report<T> advance(RunContext context) {
            last = task.advance(context);
            if (spent() >= 2 * spentAtMark) {
                neededEarlier = neededAtMark;
                neededAtMark = needed();
                spentAtMark = spent();
            }
            return last;
        }

        boolean isGoing() {
            return last.state() == Report.State.GOING;
        }

        long spent() {
            return task.spent();
        }

        /** The work still needed, guessed if the task cannot tell. */
        double forecast() {
            return Double.isNaN(last.forecast()) ? (double) UNKNOWN_FACTOR * spent() : last.forecast();
        }

        Stalled.Attempt attempt() {
            // A forecast that grows as fast as the work is only a sign of a stall. So may an early one be, of an easy
            // start.
            boolean recedes =
                    neededAtMark > MOST_GROWTH * neededEarlier || (spent() < LEAST_EVIDENCE && needed() < AGES);
            return new Stalled.Attempt(method, last.account().get(), isGoing(), recedes ? Report.UNKNOWN : needed());
        }

        private double needed() {
            return spent() + last.forecast();
        }
    }
}
