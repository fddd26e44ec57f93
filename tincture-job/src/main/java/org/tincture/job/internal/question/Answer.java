package org.tincture.job.internal.question;

import java.util.Optional;
import org.tincture.Diagnostic;
import org.tincture.job.internal.file.JsonText;

/** What a question found out about one graph. */
interface Answer extends JsonText.Fields {
    /** The bare answer, with no line end, for a run over many graphs. */
    String line();

    /** The answer for people to read, with a line end. */
    default String text() {
        return line() + "\n";
    }

    /** Why it is less than was asked for. It is still written, and the run has given up. */
    default Optional<Diagnostic> shortfall() {
        return Optional.empty();
    }

    /** Labelled values for people to read, one a line. */
    final class LabelledRows {
        private static final int LABEL_WIDTH = 18;

        private final StringBuilder text = new StringBuilder();

        LabelledRows row(String label, Object value) {
            text.append(label).append(" ".repeat(Math.max(0, LABEL_WIDTH - label.length()) + 1));
            text.append(value).append('\n');
            return this;
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
