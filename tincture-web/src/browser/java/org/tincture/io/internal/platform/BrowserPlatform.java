package org.tincture.io.internal.platform;

import java.io.Reader;
import org.tincture.web.browser.Browser;
import org.tincture.web.browser.BrowserUnicode;
import org.tincture.web.browser.CanvasRaster;
import org.tincture.web.portable.PlainArchives;
import org.tincture.web.portable.XmlParser;

/** Stands in for {@link Platform}. */
public final class BrowserPlatform {
    private BrowserPlatform() {}

    public static XmlEvents xml(Reader characters) {
        return new XmlParser(characters);
    }

    public static Archives archives() {
        return new PlainArchives();
    }

    public static Unicode unicode() {
        return new BrowserUnicode();
    }

    public static Raster raster(int width, int height, int zoom, int left, int top) {
        return new CanvasRaster(width, height, zoom, left, top);
    }

    public static Background start(Runnable work) {
        return new Background() {
            private boolean isDone;

            @Override
            public boolean isDone() {
                return isDone;
            }

            @Override
            public void help() {
                await();
            }

            @Override
            public void await() {
                if (!isDone) {
                    isDone = true;
                    work.run();
                }
            }
        };
    }

    public static long heapBytes() {
        return Browser.HEAP_BYTES;
    }
}
