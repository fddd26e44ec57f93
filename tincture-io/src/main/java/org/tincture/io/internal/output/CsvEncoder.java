package org.tincture.io.internal.output;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.Snippet;
import org.tincture.io.internal.encoding.Utf8Output;

/** A header, then a row for each item of each sample. */
public final class CsvEncoder implements Encoder {
    private final ColoringProblem problem;
    private final NamePrinter names;
    private final ColorPrinter colors;
    private boolean hasHeader;

    public CsvEncoder(ColoringProblem problem, List<String> colorNames, boolean defuses) {
        UnaryOperator<String> escape = field -> Fields.csv(defuses ? Fields.defused(field) : field);
        this.problem = problem;
        this.names = new NamePrinter(problem.graph(), escape);
        this.colors = new ColorPrinter(",", colorNames, escape, "\n");
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        boolean edges = problem.colorsEdges();
        if (!hasHeader) {
            out.text(edges ? "sample,source,target,color\n" : "sample,vertex,color\n");
            hasHeader = true;
        }
        Snippet start = new Snippet(sample + ",");
        for (int item = 0, size = coloring.size(); item < size; item++) {
            out.put(start);
            if (edges) {
                names.print(problem.edgeSource(item), out).ascii(',');
            }
            names.print(edges ? problem.edgeTarget(item) : item, out);
            colors.print(coloring.color(item), out);
        }
    }
}
