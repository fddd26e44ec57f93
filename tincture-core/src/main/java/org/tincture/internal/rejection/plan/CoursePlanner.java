package org.tincture.internal.rejection.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.rejection.step.Course;

/** Looks for courses of one kind, a little at a time. It depends on the component alone. */
public interface CoursePlanner {
    /** Does a bit of work, and returns a course if that finished one. */
    @Nullable
    Course step();

    /** Whether it has no more courses to give, or none that promise to be better. */
    boolean isDone();

    /** One planner of each kind. They share the bounds, whose work is theirs. */
    static List<CoursePlanner> all(Instance component, VertexBounds bounds) {
        return List.of(
                new ColorPlanner(component, bounds),
                new VertexPlanner(component, bounds),
                new CliquePlanner(component, bounds));
    }
}
