package org.tincture.cli;

import java.util.Locale;

/** Labelled values for people to read, one a line. */
final class LabelledRows {
    private final StringBuilder text = new StringBuilder();

    public LabelledRows row(String label, Object value) {
        text.append(String.format(Locale.ROOT, "%-18s %s\n", label, value));
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
