package org.tincture.io.internal.format;

import java.io.IOException;
import org.tincture.io.internal.scan.Head;

/** A file format with a specification: how to tell it, and how to read it. It holds no state. */
public interface Format {
    /** Whether the start of a file announces this format. That outweighs the file's name. */
    default boolean isSigned(Head head) {
        return false;
    }

    /** Whether the rows have the shape of this format, if it can lack a signature. The name may suggest it too. */
    default boolean hasShape(Head head, boolean named) throws IOException {
        return false;
    }

    /** Whether its rows could pass for a table's, so that neither name nor shape is proof. */
    default boolean resemblesATable() {
        return false;
    }

    /** Whether it is anything but text. */
    default boolean isBinary() {
        return false;
    }

    void read(Intake intake) throws IOException;
}
