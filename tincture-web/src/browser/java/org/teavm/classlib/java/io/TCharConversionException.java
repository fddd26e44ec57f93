package org.teavm.classlib.java.io;

import java.io.IOException;

/** Jackson needs this class, which TeaVM lacks. TeaVM finds it by its package and the T. */
public class TCharConversionException extends IOException {
    private static final long serialVersionUID = 1;

    public TCharConversionException(String message) {
        super(message);
    }
}
