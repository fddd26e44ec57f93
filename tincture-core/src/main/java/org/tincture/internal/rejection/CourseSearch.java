package org.tincture.internal.rejection;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.rejection.plan.CoursePlanner;
import org.tincture.internal.rejection.plan.VertexBounds;
import org.tincture.internal.rejection.step.Course;
import org.tincture.internal.run.Watch;

/** Runs the planners one after another, and offers each course that is cheaper than those before it. */
final class CourseSearch implements Task<Survey> {
    private final VertexBounds bounds;
    private final Deque<CoursePlanner> planners;
    private long surveyWork;

    /** The least bound that the planner in hand has reached. */
    private double lnLeast = Double.POSITIVE_INFINITY;

    private @Nullable Survey best;

    CourseSearch(Instance instance) {
        bounds = new VertexBounds(instance);
        planners = new ArrayDeque<>(CoursePlanner.all(instance, bounds));
    }

    @Override
    public Report<Survey> advance(long work, Watch watch) {
        long before = spent();
        Course promising = null;
        while (!planners.isEmpty() && spent() - before < work) {
            watch.check();
            CoursePlanner planner = planners.getFirst();
            Course course = planner.isDone() ? null : planner.step();
            if (course != null && course.lnBound() < lnLeast) {
                promising = course;
                lnLeast = course.lnBound();
            }
            if (planner.isDone()) {
                planners.removeFirst();
                lnLeast = Double.POSITIVE_INFINITY;
                if (promising != null) {
                    break;
                }
            }
        }
        if (promising != null && promising.lnBound() == Double.NEGATIVE_INFINITY) {
            return Report.impossible(spent() - before);
        }
        Survey better = promising == null ? null : surveyIfBetter(promising, watch);
        Report.State state = planners.isEmpty() ? Report.State.ENDED : Report.State.GOING;
        return new Report<>(state, Math.max(1, spent() - before), better, Report.UNKNOWN, this::account);
    }

    private @Nullable Survey surveyIfBetter(Course course, Watch watch) {
        // No trial is quicker than one unit of work, so this much is known without a survey.
        if (best != null && course.lnBound() > best.lnScore()) {
            return null;
        }
        Survey survey = Survey.of(course, watch);
        surveyWork += survey.work();
        if (best != null && survey.lnScore() >= best.lnScore()) {
            return null;
        }
        best = survey;
        return survey;
    }

    private String account() {
        return best == null ? "it was still ordering the vertices" : best.odds().account();
    }

    private long spent() {
        return bounds.work() + surveyWork;
    }
}
