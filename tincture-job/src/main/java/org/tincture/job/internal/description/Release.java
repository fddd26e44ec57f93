package org.tincture.job.internal.description;

/** This release of Tincture. */
public final class Release {
    /** A constant, since a browser has no manifest to read it from. A test holds it to the build's. */
    public static final String VERSION = "0.4.0";

    public static final String NAME = "tincture " + VERSION;

    private Release() {}
}
