package org.tincture.io.internal.platform;

import java.io.IOException;
import java.io.Reader;

/**
 * The only class that names the JDK's implementations. A build for a browser puts its own in the place of this one, and
 * then reaches none of them. The limits on input are kept by the callers, so they hold on every platform.
 */
public final class Platform {
    private Platform() {}

    public static XmlEvents xml(Reader characters) throws IOException {
        return new JdkXml(characters);
    }

    public static Archives archives() {
        return new JdkArchives();
    }

    public static Unicode unicode() {
        return JdkUnicode.INSTANCE;
    }

    /** A picture of so many pixels, with this many for each unit of length, and this point at its top left. */
    public static Raster raster(int width, int height, int zoom, int left, int top) {
        return new JdkRaster(width, height, zoom, left, top);
    }

    /** Starts some work on another core, if there is one. */
    public static Background start(Runnable work) {
        return new JdkBackground(work);
    }

    /** The most memory that a run can have. */
    public static long heapBytes() {
        return Runtime.getRuntime().maxMemory();
    }
}
