package org.tincture.job.internal.question;

import java.util.Optional;
import org.tincture.io.ExportFormat;
import org.tincture.io.OutputFormat;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.description.Refusals;
import org.tincture.job.internal.description.Type;

/** Changes how a saved job's result looks, for whoever runs it again. */
public final class Presentation {
    private Presentation() {}

    /**
     * The job with another format, or with the one that the output's name stands for. The job's own format stays if that
     * name fits it: a roster may be written to a CSV file, and any text to a text file.
     */
    public static Description restyled(Description job, Optional<String> format, String outputName) {
        Optional<Key<?>> key = job.question().key("format");
        if (key.isEmpty() && format.isPresent()) {
            throw Questions.clash(
                    Keys.COLORINGS_FORMAT.omit(),
                    " does not go with ",
                    job.question().setting());
        } else if (key.isEmpty()) {
            return job;
        }
        String name = Output.fileName(outputName);
        Description changed = format.isPresent()
                ? with(job, key.get(), format.get())
                : fits(job, name) ? job : job.without(key.get());
        // What only the first run's output could show must not stand in the way of another.
        OutputFormat now = changed.find(Keys.COLORINGS_FORMAT)
                .or(() -> changed.find(Keys.TABLE_FORMAT))
                .or(() -> OutputFormat.fromFileName(name))
                .orElse(OutputFormat.CSV);
        boolean isChosen = format.isPresent() || OutputFormat.fromFileName(name).isPresent();
        Description plain = job.question() == Question.PROBABILITIES && isChosen ? changed.without(Keys.JSON) : changed;
        plain = Output.isPicture(now) ? plain : plain.without(Keys.GROUP_BY).without(Keys.TITLE);
        return job.question() == Question.PROBABILITIES || ColoringResults.namesColors(now)
                ? plain
                : plain.without(Keys.COLOR_COLUMN);
    }

    private static boolean fits(Description job, String name) {
        if (job.has(Keys.GRAPH_FORMAT)) {
            return ExportFormat.fromFileName(name).isEmpty() || name.endsWith(".txt");
        }
        OutputFormat saved = job.find(Keys.COLORINGS_FORMAT)
                .or(() -> job.find(Keys.TABLE_FORMAT))
                .orElse(OutputFormat.CSV);
        OutputFormat named = OutputFormat.fromFileName(name).orElse(saved);
        return name.isEmpty()
                || (saved != OutputFormat.NONE
                        && (named == saved
                                || (named == OutputFormat.CSV && saved == OutputFormat.ROSTER)
                                || (name.endsWith(".txt") && !saved.isBinary())));
    }

    private static <T> Description with(Description job, Key<T> key, String text) {
        try {
            return job.with(key, ((Type.Parsed<T>) key.type()).parse(text));
        } catch (IllegalArgumentException unknown) {
            throw Refusals.after(unknown, key.name(), ": ");
        }
    }
}
