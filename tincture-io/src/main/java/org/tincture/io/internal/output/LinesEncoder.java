package org.tincture.io.internal.output;

import java.util.List;
import org.tincture.Coloring;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.Utf8Output;

/** A line for each sample, with its colors separated by spaces. */
public final class LinesEncoder implements Encoder {
    private final ColorPrinter first;
    private final ColorPrinter others;

    public LinesEncoder(List<String> colorNames) {
        first = new ColorPrinter("", colorNames, Fields::spaced, "");
        others = new ColorPrinter(" ", colorNames, Fields::spaced, "");
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        for (int item = 0, size = coloring.size(); item < size; item++) {
            (item == 0 ? first : others).print(coloring.color(item), out);
        }
        out.ascii('\n');
    }
}
