package org.tincture;

import static org.tincture.internal.method.Task.SECOND;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.ColorTrials;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.schedule.WorkBudget;

/**
 * What a few short runs find out about a problem on which the methods have stalled.
 *
 * @param hasColoring false if that is not known
 * @param workingColors a larger number of colors with which a short run finished
 */
record AfterStall(boolean hasColoring, OptionalInt workingColors) {
    /** The nanoseconds for each vertex and edge that pass before a search can look at the clock. */
    private static final long SET_UP_PER_UNIT = 1000;

    /** Throws {@link NoColoringException} if a last search for any coloring proves that there is none. */
    static AfterStall of(ColoringProblem problem, MethodSet methods, Stalled stalled, RunContext settings) {
        boolean hasColoring = problem.fitsTables() && findsColoring(problem, stalled, settings.overtime(SECOND));
        // Trials with more colors would not keep the rules.
        boolean triesMore = !stalled.timedOut() && !methods.exact().isEmpty() && !problem.hasRules();
        return new AfterStall(hasColoring, triesMore ? moreColors(problem, methods, settings) : OptionalInt.empty());
    }

    /** The search of the fewest colors and of listing, which may settle at once what sampling and counting cannot. */
    private static boolean findsColoring(ColoringProblem problem, Stalled stalled, RunContext overtime) {
        if (stalled.timedOut()
                && overtime.limit() <= SET_UP_PER_UNIT * problem.instance().units()) {
            return false;
        }
        try {
            Instance instance = Pins.propagate(problem.instance());
            new WitnessSearch(instance, Methods.ALL)
                    .run(
                            WorkBudget.HEAD_START.scaledTo(instance),
                            overtime.start().silent());
            return true;
        } catch (Impossible proved) {
            throw Refutation.of(problem, proved, overtime);
        } catch (Stalled | TimeUp | HeapTooSmallException unsettled) {
            return false;
        }
    }

    private static OptionalInt moreColors(ColoringProblem problem, MethodSet methods, RunContext settings) {
        try {
            IntFunction<Instance> withColors = k -> problem.withMoreColors(k).instance();
            return new ColorTrials(
                            problem.instance(),
                            withColors,
                            methods,
                            settings.start().silent())
                    .workingColors(Limits.maxColors());
        } catch (TimeUp timeUp) {
            return OptionalInt.empty();
        }
    }
}
