package org.tincture.cli;

import java.util.Locale;
import java.util.Optional;

/** What a question found out about one graph. */
interface Answer extends JsonLine.Fields {
    /** The bare answer, with no line end, for a run over many graphs. */
    String line();

    /** The answer for people to read, with a line end. */
    default String text() {
        return line() + "\n";
    }

    /** Why it is less than was asked for. It is still printed, and the run exits with 3. */
    default Optional<String> shortfall() {
        return Optional.empty();
    }

    /** Labelled values for people to read, one a line. */
    final class LabelledRows {
        private final StringBuilder text = new StringBuilder();

        LabelledRows row(String label, Object value) {
            text.append(String.format(Locale.ROOT, "%-18s %s\n", label, value));
            return this;
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
