package org.tincture.internal.schedule.counting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.peeling.Core;
import org.tincture.internal.peeling.Factors;
import org.tincture.internal.peeling.Peeling;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.schedule.Stalled;

/** Counts what peeling leaves of an instance, by a race on each component. */
final class ExactCounts {
    private final Core core;
    private final Factors factors;
    private final List<int[]> wide = new ArrayList<>();
    private final List<Race<BigInteger>> races = new ArrayList<>();

    /** The counts of the first wide components, which join the factors only once all are there. */
    private final List<BigInteger> lateCounts = new ArrayList<>();

    private @Nullable String method;

    ExactCounts(Instance instance, Watch watch) {
        Peeling peeling = new Peeling(instance, watch);
        factors = peeling.factors();
        core = new Core(instance, peeling.core());
    }

    /** Counts each component for which that is cheap. They share one patience, the smallest first. */
    void headStart(List<Method> methods, Watch watch) {
        long spent = 0;
        for (int[] vertices : core.components()) {
            Instance component = core.induced(vertices);
            Race<BigInteger> race = Race.of(methods, each -> each.count(component));
            try {
                Race.Result<BigInteger> count =
                        race.run(Patience.HEAD_START.less((double) spent).scaledTo(component), watch);
                factors.multiplyBy(count.value(), 1);
                method = count.method();
            } catch (Stalled stalled) {
                if (stalled.timedOut()) {
                    throw stalled;
                }
                wide.add(vertices);
                races.add(race);
            }
            spent += race.spent();
        }
    }

    boolean isComplete() {
        return factors.isZero() || lateCounts.size() == wide.size();
    }

    /** The components that the head start left. */
    Instance rest() {
        return core.induced(wide.stream().flatMapToInt(Arrays::stream).sorted().toArray());
    }

    /** Goes on with the rest, as a task whose result is the whole count. */
    Report<Counted> advance(long work, Watch watch) {
        long spent = 0;
        while (spent < work && !isComplete()) {
            Race<BigInteger> race = races.get(lateCounts.size());
            if (race.isOver(Patience.ENDLESS)) {
                return Report.unfit(spent, "");
            }
            long before = race.spent();
            Race.Result<BigInteger> count = race.step(watch);
            spent += race.spent() - before;
            if (count != null) {
                races.set(lateCounts.size(), new Race<>(Slices.USUAL)); // lets go of its tables
                lateCounts.add(count.value());
                method = count.method();
            }
        }
        if (isComplete()) {
            lateCounts.forEach(count -> factors.multiplyBy(count, 1));
            return Report.done(spent, counted());
        }
        double forecast = races.get(lateCounts.size()).forecast() * (wide.size() - lateCounts.size());
        return Report.notYet(spent, forecast, () -> "");
    }

    /** What is known for certain: the whole count if it is complete, and otherwise all but the rest. */
    Counted counted() {
        return new Counted(factors, null, method, false);
    }

    /** How the methods fared on the component that held them up. */
    List<Stalled.Attempt> attempts() {
        return races.get(lateCounts.size()).stalled(false).attempts();
    }
}
