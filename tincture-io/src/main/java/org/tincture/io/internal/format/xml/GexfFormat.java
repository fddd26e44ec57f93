package org.tincture.io.internal.format.xml;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** GEXF, told by its root element. */
public final class GexfFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        return XmlSignature.isXml(head) && XmlSignature.isGexf(head);
    }

    @Override
    public void read(Intake intake) throws IOException {
        GexfParser.parse(intake);
    }
}
