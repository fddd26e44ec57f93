package org.tincture.io.internal.output;

import java.util.List;
import org.tincture.Coloring;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.Utf8Output;

/** A line for each row of a two-dimensional family, and a blank line between samples. */
public final class GridEncoder implements Encoder {
    private final int columns;
    private final ColorPrinter inner;
    private final ColorPrinter last;
    private boolean follows;

    public GridEncoder(int columns, List<String> colorNames) {
        this.columns = columns;
        inner = new ColorPrinter("", colorNames, Fields::spaced, " ");
        last = new ColorPrinter("", colorNames, Fields::spaced, "\n");
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        if (follows) {
            out.ascii('\n');
        }
        follows = true;
        for (int start = 0, size = coloring.size(); start < size; start += columns) {
            for (int v = start; v < start + columns - 1; v++) {
                inner.print(coloring.color(v), out);
            }
            last.print(coloring.color(start + columns - 1), out);
        }
    }
}
