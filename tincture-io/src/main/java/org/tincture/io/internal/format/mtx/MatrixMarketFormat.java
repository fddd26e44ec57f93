package org.tincture.io.internal.format.mtx;

import java.io.IOException;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.Head;

/** Matrix Market, told by its banner. */
public final class MatrixMarketFormat implements Format {
    @Override
    public boolean isSigned(Head head) {
        return MatrixMarketParser.isBanner(head.firstLine(""));
    }

    @Override
    public void read(Intake intake) throws IOException {
        MatrixMarketParser.parse(intake.source(), intake.sink());
    }
}
