package org.tincture.io.internal.output;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Snippet;
import org.tincture.io.internal.encoding.Utf8Output;

/** A line for each sample, with one JSON object. */
public final class JsonLinesEncoder implements Encoder {
    private static final Snippet SAMPLE = new Snippet("{\"sample\":");
    private static final Snippet COLORS = new Snippet(",\"colors\":{");
    private static final Snippet EDGES = new Snippet(",\"edges\":[");
    private static final Snippet SOURCE = new Snippet("{\"source\":\"");
    private static final Snippet TARGET = new Snippet("\",\"target\":\"");

    private final ColoringProblem problem;
    private final NamePrinter names;
    private final ColorPrinter colors;

    public JsonLinesEncoder(ColoringProblem problem, List<String> colorNames) {
        this.problem = problem;
        this.names = new NamePrinter(problem.graph(), Escapes::json);
        UnaryOperator<String> quote = name -> '"' + Escapes.json(name) + '"';
        this.colors = problem.colorsEdges()
                ? new ColorPrinter("\",\"color\":", colorNames, quote, "}")
                : new ColorPrinter("\":", colorNames, quote, "");
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        boolean edges = problem.colorsEdges();
        out.put(SAMPLE).number(sample).put(edges ? EDGES : COLORS);
        for (int item = 0, size = coloring.size(); item < size; item++) {
            if (item > 0) {
                out.ascii(',');
            }
            if (edges) {
                names.print(problem.edgeSource(item), out.put(SOURCE));
                names.print(problem.edgeTarget(item), out.put(TARGET));
            } else {
                names.print(item, out.ascii('"'));
            }
            colors.print(coloring.color(item), out);
        }
        out.ascii(edges ? ']' : '}').ascii('}').ascii('\n');
    }
}
