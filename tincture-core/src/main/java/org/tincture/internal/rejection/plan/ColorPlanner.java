package org.tincture.internal.rejection.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.rejection.step.Course;
import org.tincture.internal.rejection.step.MatchingStep;
import org.tincture.internal.rejection.step.Step;

/** One color a step, for a component whose colors must each be a perfect matching of a {@link RootGraph}. */
final class ColorPlanner implements CoursePlanner {
    private final Instance component;
    private final VertexBounds bounds;
    private boolean isDone;

    ColorPlanner(Instance component, VertexBounds bounds) {
        this.component = component;
        this.bounds = bounds;
    }

    @Override
    public boolean isDone() {
        return isDone;
    }

    @Override
    public @Nullable Course step() {
        isDone = true;
        int[][] root = RootGraph.of(component, bounds);
        if (root == null) {
            return null;
        }
        List<Step> steps = new ArrayList<>();
        for (int color = 1; color <= component.colors(); color++) {
            steps.add(new MatchingStep(root, color, component.lists(), bound(root, color)));
        }
        return new Course(steps, component.size());
    }

    /** Each earlier color has used one edge at every root vertex. */
    private long bound(int[][] root, int color) {
        int left = component.colors() - color + 1;
        int[] degrees = new int[root.length];
        Arrays.setAll(
                degrees,
                end -> Math.min(left, Long.bitCount(MatchingStep.partners(root[end], color, component.lists()))));
        return Bregman.perfectMatchings(degrees);
    }
}
