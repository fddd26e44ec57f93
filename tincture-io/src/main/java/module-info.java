/** Reads graphs, lists and colorings, and writes colorings as text and as pictures. */
module org.tincture.io {
    requires transitive org.tincture.core;
    requires com.fasterxml.jackson.core;
    requires java.desktop;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.locationtech.jts;

    exports org.tincture.io;
}
