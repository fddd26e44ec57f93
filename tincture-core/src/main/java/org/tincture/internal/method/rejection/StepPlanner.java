package org.tincture.internal.method.rejection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.model.Instance;

/** Looks for sequences of one kind, a little at a time. It depends on the component alone. */
public interface StepPlanner {
    /** Does a bit of work, and returns a sequence if that finished one. */
    @Nullable
    StepSequence step();

    /** Whether it has no more sequences to give, or none that promise to be better. */
    boolean isDone();

    /** One planner of each kind. They share the bounds, whose work is theirs. */
    static List<StepPlanner> all(Instance component, VertexBounds bounds) {
        return List.of(
                new ColorPlanner(component, bounds),
                new VertexPlanner(component, bounds),
                new CliquePlanner(component, bounds));
    }
}
