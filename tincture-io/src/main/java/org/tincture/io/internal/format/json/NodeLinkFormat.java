package org.tincture.io.internal.format.json;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** Lists of nodes and links. It takes all JSON that no other format claims. */
public final class NodeLinkFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        return head.isJson();
    }

    @Override
    public void read(Intake intake) throws IOException {
        NodeLinkParser.parse(intake);
    }
}
