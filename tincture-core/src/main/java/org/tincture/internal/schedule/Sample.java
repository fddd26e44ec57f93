package org.tincture.internal.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.model.ColorArray;

/** A drawn coloring, and what it took. Nothing writes to it once the scheduler has returned it. */
public final class Sample {
    final ColorArray colors;

    /** Where each vertex stands in {@link #colors}; null if it stands at its own number. */
    private final int @Nullable [] position;

    private final long number;
    private final String firstMethod;
    private String method;
    private long steps;
    private long repairs;
    private ComponentSample.@Nullable Mixing mixing;

    Sample(ColorArray colors, int @Nullable [] position, long number, String firstMethod) {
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
        return new Sample(array, null, number, "auto");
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

    public long steps() {
        return steps;
    }

    public long repairs() {
        return repairs;
    }

    /** What is known of the approximate parts; null if there are none. */
    public ComponentSample.@Nullable Mixing mixing() {
        return mixing;
    }

    void credit(String by, ComponentSample part) {
        ComponentSample.Mixing more = part.mixing();
        if (more != null || (mixing == null && !by.equals(firstMethod))) {
            method = by;
        }
        if (more != null) {
            mixing = mixing == null
                    ? more
                    : new ComponentSample.Mixing(mixing.passed() && more.passed(), mixing.visits() + more.visits());
        }
        addSteps(part.steps(), part.repairs());
    }

    void addSteps(long moreSteps, long moreRepairs) {
        steps += moreSteps;
        repairs += moreRepairs;
    }
}
