/** Graphs, exactly uniform proper colorings of them, and the number of those colorings. */
// Commons RNG declares its module names in its manifests only. The modules that get the arithmetic are built later.
@SuppressWarnings({"requires-automatic", "module"})
module org.tincture.core {
    requires static transitive org.jspecify;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;

    exports org.tincture;
    exports org.tincture.internal.math to
            org.tincture.io,
            org.tincture.job;
}
