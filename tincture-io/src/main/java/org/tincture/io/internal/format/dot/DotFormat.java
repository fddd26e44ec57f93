package org.tincture.io.internal.format.dot;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** DOT, told by the title of its first graph. */
public final class DotFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        return DotParser.fits(head);
    }

    @Override
    public void read(Intake intake) throws IOException {
        DotParser.parse(intake);
    }
}
