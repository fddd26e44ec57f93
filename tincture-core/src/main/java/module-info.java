/** Graphs, exactly uniform proper colorings of them, and the number of those colorings. */
// Commons RNG declares its module names in its manifests only.
@SuppressWarnings("requires-automatic")
module org.tincture.core {
    requires static transitive org.jspecify;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;

    exports org.tincture;
}
