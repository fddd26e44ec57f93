/** Exactly uniform colorings of JGraphT graphs, and their number. */
module org.tincture.jgrapht {
    requires transitive org.jgrapht.core;
    requires transitive org.tincture.core;

    exports org.tincture.jgrapht;
}
