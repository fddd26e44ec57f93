package org.tincture.internal.schedule;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.run.Effort;

/** A drawn coloring, and what it took. Nothing writes to it once the scheduler has returned it. */
public final class Sample {
    final ColorArray colors;

    /** Where each vertex stands in {@link #colors}; null if it stands at its own number. */
    private final int @Nullable [] position;

    private final long number;
    private final String firstMethod;
    private final Effort effort;
    private String method;
    private long steps;
    private long repairs;
    private long randomBits;
    private ComponentSample.@Nullable Mixing mixing;

    /** The inverse of {@link #position}, once a trace has needed it. */
    private int @Nullable [] vertexAt;

    Sample(ColorArray colors, int @Nullable [] position, long number, String firstMethod, Effort effort) {
        this.effort = effort;
        this.number = number;
        this.colors = colors;
        this.position = position;
        this.firstMethod = firstMethod;
        method = firstMethod;
    }

    /** A coloring that was found, and not drawn. */
    public static Sample found(int[] colors, long number) {
        ColorArray array =
                new ColorArray(colors.length, Arrays.stream(colors).max().orElse(1));
        for (int v = 0; v < colors.length; v++) {
            array.set(v, colors[v]);
        }
        return new Sample(array, null, number, "auto", Effort.NONE);
    }

    public long number() {
        return number;
    }

    public int size() {
        return colors.size();
    }

    public int color(int v) {
        return colors.get(position == null ? v : position[v]);
    }

    /** If several methods had a part: the approximate one, or else the last one that was not the first to try. */
    public String method() {
        return method;
    }

    /** What it was charged, if its run has a limit of effort. */
    public Effort effort() {
        return effort;
    }

    public long steps() {
        return steps;
    }

    public long repairs() {
        return repairs;
    }

    /** 0 unless its draws were watched. */
    public long randomBits() {
        return randomBits;
    }

    /** What is known of the approximate parts; null if there are none. */
    public ComponentSample.@Nullable Mixing mixing() {
        return mixing;
    }

    /** Whether the check for mixing names this vertex as one on which the chains disagree. */
    public boolean isDisputed(int v) {
        return mixing != null && mixing.diagnostics().disputed().contains(position == null ? v : position[v]);
    }

    /** @param place where each vertex of the part stands in {@link #colors} */
    void credit(String by, ComponentSample part, IntUnaryOperator place) {
        ComponentSample.Mixing more = part.mixing();
        if (more != null || (mixing == null && !by.equals(firstMethod))) {
            method = by;
        }
        if (more != null) {
            more = new ComponentSample.Mixing(more.diagnostics().renumbered(place), more.visits());
            mixing = mixing == null ? more : mixing.and(more);
        }
        addSteps(part.steps(), part.repairs());
    }

    /** The vertex that stands at this place in {@link #colors}. */
    int vertexAt(int place) {
        if (vertexAt == null && position != null) {
            vertexAt = new int[position.length];
            for (int v = 0; v < position.length; v++) {
                vertexAt[position[v]] = v;
            }
        }
        return vertexAt == null ? place : vertexAt[place];
    }

    void setRandomBits(long bits) {
        randomBits = bits;
    }

    void addSteps(long moreSteps, long moreRepairs) {
        steps += moreSteps;
        repairs += moreRepairs;
    }
}
