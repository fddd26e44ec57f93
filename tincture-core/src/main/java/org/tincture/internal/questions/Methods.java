package org.tincture.internal.questions;

import java.util.List;
import java.util.stream.Stream;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.boltzmann.Boltzmann;
import org.tincture.internal.method.chain.ChainMethod;
import org.tincture.internal.method.completion.Completion;
import org.tincture.internal.method.dealing.Dealing;
import org.tincture.internal.method.elimination.Elimination;
import org.tincture.internal.method.heuristic.HeuristicMethod;
import org.tincture.internal.method.paper.PaperMethod;
import org.tincture.internal.method.recycler.Contraction;
import org.tincture.internal.method.rejection.Rejection;
import org.tincture.internal.method.rerandomization.Rerandomization;
import org.tincture.internal.method.search.SearchMethod;
import org.tincture.internal.method.thinning.Thinning;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Slices;

/** The one list of methods. Each answers the questions that it can. */
public final class Methods {
    private static final Method ELIMINATION = new Elimination();

    /** Those that know nothing of quotas. In a race the earlier ones start first, so those that are quickest on easy problems come first. */
    private static final List<Method> PLAIN = List.of(
            new Contraction(),
            PaperMethod.symmetric(),
            new SearchMethod(),
            ELIMINATION,
            new Elimination.Joined(),
            new Rejection(),
            new Thinning(),
            new HeuristicMethod());

    /** Those that answer. */
    public static final List<Method> SOLVERS = Stream.concat(
                    PLAIN.stream(),
                    Stream.of(
                            new Boltzmann(),
                            new Rerandomization(),
                            new Dealing(),
                            new Completion(new MethodSet(PLAIN, null, ELIMINATION.name(), Slices.USUAL))))
            .toList();

    public static final List<Method> ALL =
            Stream.concat(SOLVERS.stream(), Stream.of(new Disproof(SOLVERS))).toList();

    /** All of them. Peeling is the first part of elimination, so it goes by that name. */
    public static final MethodSet AUTOMATIC = new MethodSet(ALL, null, ELIMINATION.name(), Slices.USUAL);

    private Methods() {}

    /** All methods for "auto", else the exact one with this name and no help for it, if there is one. */
    public static MethodSet named(String name) {
        if (name.equals("auto")) {
            return AUTOMATIC;
        }
        List<Method> named = Stream.concat(ALL.stream(), Stream.of(PaperMethod.paper()))
                .filter(method -> method.name().equals(name))
                .limit(1)
                .map(Method::alone)
                .toList();
        return new MethodSet(named, null, null, Slices.USUAL);
    }

    /** The method that gets what the others leave, if the user allows it. */
    public static Method approximate(long seed, int threads) {
        return new ChainMethod(seed, threads);
    }
}
