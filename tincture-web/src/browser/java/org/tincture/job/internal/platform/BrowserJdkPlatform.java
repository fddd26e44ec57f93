package org.tincture.job.internal.platform;

import java.nio.charset.Charset;
import org.tincture.web.browser.Browser;
import org.tincture.web.browser.BrowserUnicode;
import org.tincture.web.portable.Sha256;

/** Stands in for {@link JdkPlatform}. */
public final class BrowserJdkPlatform {
    private BrowserJdkPlatform() {}

    public static long heapBytes() {
        return Browser.HEAP_BYTES;
    }

    public static Charset charset(String name) {
        return new BrowserUnicode().charset(name);
    }

    public static Digest sha256() {
        return new Sha256();
    }

    public static long freshSeed() {
        return ((long) Browser.randomInt() << 32 | (Browser.randomInt() & 0xffffffffL)) & Long.MAX_VALUE;
    }
}
