package org.tincture.io.internal.format.gml;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** GML, told by keys and values up to the opening of a graph. */
public final class GmlFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        return GmlParser.fits(head);
    }

    @Override
    public void read(Intake intake) throws IOException {
        GmlParser.parse(intake);
    }
}
