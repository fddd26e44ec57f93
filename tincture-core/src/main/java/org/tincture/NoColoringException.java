package org.tincture;

/** It is proved that the problem has no proper coloring. The message gives the reason. */
public final class NoColoringException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoColoringException(String reason) {
        super("no coloring exists: " + reason);
    }
}
