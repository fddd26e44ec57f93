package org.tincture.io.internal.table.colors;

import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Ints;
import org.tincture.io.internal.scan.BadInput;

/** The colors that a file has given so far for one sample. Its memory follows the file, not the graph. */
public final class Draft {
    private final Items items;
    private final Colors colors;
    final Items.Repeats repeats;
    private long sample;
    private final long line;
    private final Ints givenItems = new Ints();
    private final Ints givenColors = new Ints();
    private long inOrder;
    private @Nullable String fault;

    Draft(Items items, Colors colors, long sample, long line) {
        this.items = items;
        this.colors = colors;
        this.sample = sample;
        this.line = line;
        repeats = items.new Repeats(true);
    }

    /** Gives a color to the next item in order. */
    void giveNext(int color, String text) throws BadInput {
        if (inOrder++ < items.size()) {
            give(givenItems.size(), color, text, line);
        }
    }

    /** The color is what {@link Colors#find} made of the text. */
    void give(int item, int color, String text, long at) throws BadInput {
        if (color == Colors.MALFORMED) {
            throw Colors.malformed(text, at);
        } else if (color == Colors.OUTSIDE) {
            blame(items.describe(item) + " has " + colors.describeOutside(text));
        }
        givenItems.add(item);
        givenColors.add(color);
    }

    void renumber(long number) {
        sample = number;
    }

    /** Records a fault, unless there is one already. */
    private void blame(String sentence) {
        fault = fault == null ? sentence : fault;
    }

    boolean isFull() {
        return givenItems.size() >= items.size();
    }

    public long sample() {
        return sample;
    }

    public long line() {
        return line;
    }

    /** The color of each item, with 0 where there is none. Call this before {@link #fault}. */
    public int[] assemble() {
        if (inOrder > items.size()) {
            blame("there are " + inOrder + " colors where " + items.size() + " are needed");
        }
        int[] coloring = new int[items.size()];
        for (int i = 0; i < givenItems.size(); i++) {
            int item = givenItems.get(i);
            if (coloring[item] != 0) {
                blame(items.describe(item) + " is given a color twice");
            }
            coloring[item] = givenColors.get(i);
        }
        for (int item = 0; item < coloring.length && fault == null; item++) {
            if (coloring[item] == 0) {
                blame(items.describe(item) + " has no color");
            }
        }
        return coloring;
    }

    public @Nullable String fault() {
        return fault;
    }
}
