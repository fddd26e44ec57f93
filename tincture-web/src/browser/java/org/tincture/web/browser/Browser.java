package org.tincture.web.browser;

import org.teavm.jso.JSBody;

/** What the browser provides. */
public final class Browser {
    /** A browser does not tell. This much fits in a tab, and is the same everywhere, so that refusals are. */
    public static final long HEAP_BYTES = 1L << 30;

    private Browser() {}

    @JSBody(script = "return crypto.getRandomValues(new Int32Array(1))[0];")
    public static native int randomInt();
}
