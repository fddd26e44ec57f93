package org.tincture.internal.method;

import java.math.BigInteger;
import java.util.Optional;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.stats.EstimateRequest;

/**
 * One way to sample, count or find colorings. It answers the questions that it can, and declines the others.
 *
 * <p>Each call only sets up a {@link Task}, and costs next to nothing. A component is connected, by edges or constraints, and has a vertex; every
 * vertex has a color in its list. It may be huge, and so may k.
 */
public interface Method {
    /** The name that users see, in lower case. */
    String name();

    /**
     * Whether it may be asked about this instance at all. A method that ignored a constraint would be wrong and still claim to
     * be exact, so it gets an instance with constraints only if it says here that it keeps them.
     */
    default boolean accepts(Instance instance) {
        return !instance.hasConstraints();
    }

    /**
     * Prepares to sample. The task depends on the component alone, and all samples and threads share its results. It
     * may offer several samplers in turn, each expected to be cheaper than the last.
     */
    default Task<Sampler> prepare(Instance component) {
        return Task.declined();
    }

    /** Counts exactly. */
    default Task<BigInteger> count(Instance component) {
        return Task.declined();
    }

    /** Runs the pilots of an estimate, on an instance that may have several components. */
    default Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        return Task.declined();
    }

    /** Works out all probabilities of one sort at once, on an instance that may have several components. */
    default Task<Marginals> marginals(Instance instance, boolean ofPairs) {
        return Task.declined();
    }

    /** Looks for any one coloring, with no promise about its law. The task depends on the component alone. */
    default Task<int[]> find(Instance component) {
        return Task.declined();
    }

    /** Whether the expected work of a sample is proved linear here. The scheduler then never gives up. */
    default boolean isGuaranteed(Instance component) {
        return false;
    }

    /**
     * The work that it may do before its rivals start, where it is likely to win soon. To start a method at all takes a fresh
     * JVM some tens of milliseconds.
     */
    default long headStart(Instance component) {
        return 0;
    }

    /** Whether it reports its steps to the listener of {@link WatchedDraws}. Asked for by name, its bits are counted. */
    default boolean isWatchable() {
        return false;
    }

    /** This method as it works when it is asked for by name, and cannot leave a problem to a rival. */
    default Method alone() {
        return this;
    }

    /** A drawer of all components in turn, for a method that needs no preparation for each. */
    default Optional<BlockSampler> newBlockSampler(OrderedInstance ordered) {
        return Optional.empty();
    }
}
