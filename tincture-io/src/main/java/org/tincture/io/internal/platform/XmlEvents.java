package org.tincture.io.internal.platform;

import java.io.IOException;
import org.tincture.io.internal.scan.BadInput;

/** A pull parser for XML that knows no namespaces, fetches nothing, and expands only the entities that XML predefines. */
public interface XmlEvents {
    enum Event {
        START,
        END,
        TEXT,
        DOCTYPE,
        /** A comment or an instruction. */
        OTHER,
        END_OF_DOCUMENT
    }

    /** Throws {@link BadInput#malformed} at a fault of the XML, and passes on what its reader throws. */
    Event next() throws IOException;

    /** The name of the element that starts or ends, with its prefix. */
    String name();

    String text();

    int attributeCount();

    /** Empty if it has none. */
    String attributePrefix(int index);

    /** Without its prefix. */
    String attributeName(int index);

    String attributeValue(int index);

    long line();
}
