package org.tincture.io.internal.format.xml;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** GraphML. It takes all XML but GEXF, and refuses what has another root. */
public final class GraphmlFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        return XmlSignature.isXml(head) && !XmlSignature.isGexf(head);
    }

    @Override
    public void read(Intake intake) throws IOException {
        GraphmlParser.parse(intake);
    }
}
