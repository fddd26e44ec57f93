package org.tincture.io.internal.format.map;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.JsonOutline;
import org.tincture.io.internal.scan.Head;

/** TopoJSON, in which geometries are made of shared arcs, and grouped into named objects. */
public final class TopoJsonFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        if (!head.isJson()) {
            return false;
        }
        JsonOutline top = JsonOutline.of(head);
        // The type may come after a list that is longer than the head.
        boolean untyped = top.type().isEmpty() && !top.hasNodeLinkKey() && !head.whole();
        return top.type().equals("Topology")
                || (untyped
                        && (top.hasArray("arcs") || top.hasObject("objects"))
                        && head.text().contains("\"arcs\""));
    }

    @Override
    public void read(Intake intake) throws IOException {
        TopoJsonParser.parse(intake);
    }
}
