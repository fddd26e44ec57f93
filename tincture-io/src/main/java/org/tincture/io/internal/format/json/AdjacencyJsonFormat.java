package org.tincture.io.internal.format.json;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.JsonOutline;
import org.tincture.io.internal.scan.Head;

/** An object that maps each name to a list of its neighbors, or to an object with them as its keys. */
public final class AdjacencyJsonFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        if (!head.isJson()) {
            return false;
        }
        JsonOutline top = JsonOutline.of(head);
        return !top.inArray()
                && !top.members().isEmpty()
                && !top.hasNodeLinkKey()
                && top.members().keySet().stream().allMatch(key -> top.hasArray(key) || top.hasObject(key));
    }

    @Override
    public void read(Intake intake) throws IOException {
        AdjacencyJsonParser.parse(intake);
    }
}
