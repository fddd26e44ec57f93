/** Job files: a question about colorings with its inputs and settings, and running it. */
module org.tincture.job {
    requires transitive org.tincture.io;
    requires com.fasterxml.jackson.core;

    exports org.tincture.job;
}
