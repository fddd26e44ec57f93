package org.tincture.io.internal.format.gal;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** GAL, told by the way its lines alternate. */
public final class GalFormat implements Format {
    @Override
    public boolean hasShape(Head head, boolean named) {
        return GalParser.fits(head, named);
    }

    @Override
    public boolean resemblesATable() {
        return true;
    }

    @Override
    public void read(Intake intake) throws IOException {
        GalParser.parse(intake.source(), intake.sink());
    }
}
