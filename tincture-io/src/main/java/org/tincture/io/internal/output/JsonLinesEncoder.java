package org.tincture.io.internal.output;

import java.util.List;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Utf8Output;

/** A line for each sample, with one JSON object. */
public final class JsonLinesEncoder implements Encoder {
    private static final byte[] SAMPLE = Utf8Output.encode("{\"sample\":");
    private static final byte[] COLORS = Utf8Output.encode(",\"colors\":{");
    private static final byte[] EDGES = Utf8Output.encode(",\"edges\":[");
    private static final byte[] SOURCE = Utf8Output.encode("{\"source\":\"");
    private static final byte[] TARGET = Utf8Output.encode("\",\"target\":\"");
    private static final byte[] COLOR = Utf8Output.encode("\",\"color\":");

    private final ColoringProblem problem;
    private final NamePrinter names;
    private final ColorPrinter colors;

    public JsonLinesEncoder(ColoringProblem problem, List<String> colorNames) {
        this.problem = problem;
        this.names = new NamePrinter(problem.graph(), Escapes::json);
        this.colors = new ColorPrinter(colorNames, name -> '"' + Escapes.json(name) + '"');
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        boolean edges = problem.colorsEdges();
        out.bytes(SAMPLE).number(sample).bytes(edges ? EDGES : COLORS);
        for (int item = 0, size = coloring.size(); item < size; item++) {
            if (item > 0) {
                out.ascii(',');
            }
            if (edges) {
                names.print(problem.edgeSource(item), out.bytes(SOURCE));
                names.print(problem.edgeTarget(item), out.bytes(TARGET));
                colors.print(coloring.color(item), out.bytes(COLOR)).ascii('}');
            } else {
                names.print(item, out.ascii('"')).ascii('"').ascii(':');
                colors.print(coloring.color(item), out);
            }
        }
        out.ascii(edges ? ']' : '}').ascii('}').ascii('\n');
    }
}
