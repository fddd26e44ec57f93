package org.tincture.io.internal.format.pajek;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** Pajek, told by its first section. */
public final class PajekFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        return PajekParser.isSection(head.firstLine("%#"));
    }

    @Override
    public void read(Intake intake) throws IOException {
        PajekParser.parse(intake);
    }
}
