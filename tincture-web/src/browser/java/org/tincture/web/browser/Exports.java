package org.tincture.web.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import org.tincture.web.Engine;

/** What the worker calls. */
public final class Exports {
    private static final Engine ENGINE = new Engine();

    @JSFunctor
    public interface Progress extends JSObject {
        void hear(String stage, double done, double total);
    }

    private Exports() {}

    /** Returns the reply's JSON and its bytes. */
    @JSExport
    public static JSObject call(String name, String job, String arguments, Progress progress) {
        Engine.Reply reply =
                ENGINE.call(name, job, arguments, (stage, done, total) -> progress.hear(stage, done, total));
        return pair(reply.json(), Int8Array.copyFromJavaArray(reply.output()));
    }

    @JSBody(
            params = {"json", "output"},
            script = "return {json: json, output: output};")
    private static native JSObject pair(String json, Int8Array output);
}
