package org.tincture.io.internal.output;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tincture.io.internal.encoding.Utf8Output;

/** Prints colors by their names or, if the list of names is empty, by their numbers. */
final class ColorPrinter {
    private final byte[][] encoded;

    ColorPrinter(List<String> names, UnaryOperator<String> escape) {
        encoded = new byte[names.size()][];
        for (int i = 0; i < encoded.length; i++) {
            encoded[i] = Utf8Output.encode(escape.apply(names.get(i)));
        }
    }

    Utf8Output print(int color, Utf8Output out) {
        return encoded.length == 0 ? out.number(color) : out.bytes(encoded[color - 1]);
    }
}
