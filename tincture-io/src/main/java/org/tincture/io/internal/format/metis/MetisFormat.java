package org.tincture.io.internal.format.metis;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** METIS and Chaco, told by the symmetry of their lines. */
public final class MetisFormat implements Format {
    @Override
    public boolean hasShape(Head head, boolean named) throws IOException {
        return MetisEvidence.fits(head, named);
    }

    @Override
    public boolean resemblesATable() {
        return true;
    }

    @Override
    public void read(Intake intake) throws IOException {
        MetisParser.parse(intake.source(), intake.sink());
    }
}
