package org.tincture.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Markdown file whose measured parts stand between markers. Everything else in it is left as it is. */
public record Page(Path file) {
    /** Fails now if {@link #replace} would fail later, so that no measurement is lost. */
    public void requireSection(String name) throws IOException {
        replaced(name, "");
    }

    public void replace(String name, String content) throws IOException {
        Files.writeString(file, replaced(name, content));
    }

    private String replaced(String name, String content) throws IOException {
        String text = Files.readString(file);
        String opening = "<!-- begin " + name + " -->";
        String closing = "<!-- end " + name + " -->";
        int from = text.indexOf(opening);
        int to = text.indexOf(closing, from);
        if (from < 0 || to < 0) {
            throw new IOException(file + " lacks the markers " + opening + " and " + closing);
        }
        return text.substring(0, from) + opening + "\n\n" + content.strip() + "\n\n" + text.substring(to);
    }
}
