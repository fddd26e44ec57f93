package org.tincture.internal.method.paper;

import org.tincture.internal.method.StepListener;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.util.IntList;

/**
 * The colors, and the condition of each vertex: ignored, unrestricted, forbidden or frozen. Each change takes constant
 * time. The order of the three lists decides what is repaired next, so it is part of the index.
 */
final class PaperIndex implements StepListener.Conditions {
    static final int NO_COLOR = 0;

    private static final int UNLISTED = 0;
    private static final int FROZEN = -1;

    final IntList forbidden = new IntList();
    final IntList frozen = new IntList();

    /** The ignored vertices below {@link #reached}. */
    final IntList ignored = new IntList();

    /** An ignored vertex has {@link #NO_COLOR}: its color is independent of all else, so it is drawn when needed. */
    private final ColorArray colors;

    /** For a forbidden vertex its position in {@link #forbidden} plus one; else {@link #FROZEN} or {@link #UNLISTED}. */
    private final int[] listing;

    /** The vertices from this one on have been ignored since the start. */
    private int reached;

    private int forbiddenColor;

    PaperIndex(int vertices, int k) {
        colors = new ColorArray(vertices, k);
        listing = new int[vertices];
    }

    /** Makes every vertex ignored. */
    void clear() {
        while (!forbidden.isEmpty()) {
            takeForbidden();
        }
        while (!frozen.isEmpty()) {
            takeFrozen();
        }
        for (int v = 0; v < reached; v++) {
            colors.set(v, NO_COLOR);
        }
        ignored.clear();
        reached = 0;
        forbiddenColor = NO_COLOR;
    }

    @Override
    public int color(int v) {
        return colors.get(v);
    }

    void setColor(int v, int color) {
        colors.set(v, color);
    }

    int forbiddenColor() {
        return forbiddenColor;
    }

    int reached() {
        return reached;
    }

    int unrestrictedCount() {
        return reached - ignored.size() - forbidden.size() - frozen.size();
    }

    @Override
    public int forbiddenTo(int v) {
        return listing[v] > UNLISTED ? forbiddenColor : NO_COLOR;
    }

    @Override
    public boolean isFrozen(int v) {
        return listing[v] == FROZEN;
    }

    /** Tells whether v is unrestricted or forbidden. */
    boolean isFree(int v) {
        return color(v) != NO_COLOR && !isFrozen(v);
    }

    /** Returns an ignored vertex, which the caller must color or {@link #ignore} again. */
    int takeIgnored() {
        return ignored.isEmpty() ? reached++ : ignored.removeLast();
    }

    /** Makes the vertex frozen last unrestricted, and returns it. */
    int takeFrozen() {
        int v = frozen.removeLast();
        listing[v] = UNLISTED;
        return v;
    }

    /** Makes the last forbidden vertex unrestricted, and returns it. */
    int takeForbidden() {
        int v = forbidden.removeLast();
        listing[v] = UNLISTED;
        return v;
    }

    /** Ignores an unrestricted vertex. */
    void ignore(int v) {
        colors.set(v, NO_COLOR);
        ignored.add(v);
    }

    /** Forbids a color to a free vertex. While any vertex is forbidden, it must be that same color. */
    void forbid(int v, int color) {
        forbiddenColor = color;
        if (listing[v] == UNLISTED) {
            forbidden.add(v);
            listing[v] = forbidden.size();
        }
    }

    /** Freezes a free vertex at the color it has. */
    void freeze(int v) {
        if (listing[v] != UNLISTED) {
            int last = takeForbidden();
            if (last != v) {
                forbidden.set(listing[v] - 1, last);
                listing[last] = listing[v];
            }
        }
        listing[v] = FROZEN;
        frozen.add(v);
    }
}
