package org.tincture.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.assign.Colors;
import org.tincture.io.internal.assign.Items;

/** What the readers of lists and of colorings know before they open a file. */
record ColorContext(
        ColoringProblem problem,
        List<String> colorNames,
        @Nullable Charset encoding) {

    static ColorContext of(ColoringProblem problem) {
        return new ColorContext(Objects.requireNonNull(problem), List.of(), null);
    }

    ColorContext withColorNames(List<String> names) {
        return new ColorContext(problem, Colors.checkedNames(names, problem.colors()), encoding);
    }

    ColorContext withEncoding(Charset charset) {
        return new ColorContext(problem, colorNames, Objects.requireNonNull(charset));
    }

    /** A fresh one for each file, since it learns how the file spells names. */
    Items items() {
        return new Items(problem);
    }

    Colors colors() {
        return new Colors(problem.colors(), colorNames);
    }
}
