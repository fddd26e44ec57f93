package org.tincture.job.internal.question;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.RefusedException;
import org.tincture.Rule;
import org.tincture.io.ColoringEntry;
import org.tincture.io.ColoringReader;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.file.JsonText;
import org.tincture.job.internal.problem.ColorReaders;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Printable;
import org.tincture.job.internal.run.Run;

/** Checks that every coloring in a file is proper, and keeps the rules. */
final class CheckQuestion {
    /** In text, only so many faulty colorings are spelled out. */
    private static final int COLORINGS_SHOWN = 10;

    /** One color on a large graph breaks millions of edges. */
    private static final int MOST_BREACHES = 10_000;

    private final Run run;
    private final Description job;
    private final StringBuilder report = new StringBuilder();
    private long checked;
    private long faulty;
    private boolean hasReader = true;

    CheckQuestion(Run run) {
        this.run = run;
        job = run.job();
    }

    Outcome answer() throws IOException {
        Input colorings = job.find(Keys.COLORINGS)
                .orElseThrow(() -> new RefusedException(
                        "no-colorings", "there is nothing to check; give ", Keys.COLORINGS.give()));
        Output output = Output.open(run);
        ProblemBuilder builder = ProblemBuilder.load(run);
        ColoringProblem problem = builder.problemWithAnyColors();
        ColoringReader reader = ColorReaders.forColorings(problem, builder.loaded(), job);
        try (OutputStream out = output.stream()) {
            List<Diagnostic> notes = run.read(
                    colorings,
                    (source, progress) -> reader.read(source, entry -> check(entry, problem, source.name(), out)));
            run.show(notes);
            if (!job.has(Keys.JSON)) {
                write(Printable.of(report + verdict(builder.rules())), out);
            }
        }
        output.commit();
        return faulty == 0 ? Outcome.DONE : Outcome.REFUTED;
    }

    private void check(ColoringEntry entry, ColoringProblem problem, String file, OutputStream out) {
        boolean isShown = job.has(Keys.JSON) || faulty < COLORINGS_SHOWN;
        List<Diagnostic> breaches = breaches(entry, problem, isShown ? MOST_BREACHES + 1 : 1);
        checked++;
        faulty += breaches.isEmpty() ? 0 : 1;
        if (job.has(Keys.JSON)) {
            write(JsonText.line(json -> writeFields(entry, problem, breaches, json)) + "\n", out);
        } else if (isShown) {
            for (int i = 0; i < breaches.size(); i++) {
                report.append(file + ":" + entry.line() + ": sample " + entry.sample() + ": ")
                        .append(
                                i < MOST_BREACHES
                                        ? breaches.get(i).text(run.host().wording())
                                        : "and more")
                        .append('\n');
            }
            if (problem.hasWishes() && checked <= COLORINGS_SHOWN && breaches.isEmpty()) {
                report.append(file + ":" + entry.line() + ": sample " + entry.sample() + ": the cost is ")
                        .append(problem.cost(entry.colors()))
                        .append('\n');
            }
        }
    }

    private List<Diagnostic> breaches(ColoringEntry entry, ColoringProblem problem, int most) {
        if (entry.fault().isPresent()) {
            return List.of(Diagnostic.error("incomplete-coloring", entry.fault().get()));
        }
        return problem.breaches(entry.colors(), colorNames(job)).limit(most).toList();
    }

    /** The names of the colors, for the words of a breach. */
    static IntFunction<String> colorNames(Description job) {
        List<String> names = job.all(Keys.COLOR_NAMES);
        return names.isEmpty() ? Integer::toString : color -> names.get(color - 1);
    }

    /** Whether every item has one of the colors, so that it can be scored. */
    private static boolean isWhole(ColoringEntry entry, ColoringProblem problem) {
        return entry.fault().isEmpty()
                && Arrays.stream(entry.colors()).allMatch(color -> color >= 1 && color <= problem.colors());
    }

    private void writeFields(
            ColoringEntry entry, ColoringProblem problem, List<Diagnostic> breaches, JsonGenerator json)
            throws IOException {
        json.writeNumberField("sample", entry.sample());
        json.writeBooleanField("valid", breaches.isEmpty());
        if (problem.imbalance().isPresent()) {
            if (isWhole(entry, problem)) {
                json.writeNumberField("imbalance", problem.imbalance().get().of(entry.colors()));
            }
            json.writeNumberField("max_imbalance", problem.imbalance().get().limit());
        }
        writeBreaches("breaches", breaches, json);
        if (problem.hasWishes() && isWhole(entry, problem)) {
            json.writeNumberField("cost", problem.cost(entry.colors()));
            List<Diagnostic> broken = problem.brokenWishes(entry.colors(), colorNames(job))
                    .limit(MOST_BREACHES + 1)
                    .toList();
            writeBreaches("broken_wishes", broken, json);
        }
    }

    private void writeBreaches(String field, List<Diagnostic> breaches, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (Diagnostic breach : breaches.subList(0, Math.min(breaches.size(), MOST_BREACHES))) {
            json.writeStartObject();
            json.writeStringField("code", breach.code());
            if (breach.rule().isPresent()) {
                json.writeStringField("rule", breach.rule().get().toString());
            }
            json.writeStringField("message", breach.text(run.host().wording()));
            json.writeEndObject();
        }
        json.writeEndArray();
        if (breaches.size() > MOST_BREACHES) {
            json.writeBooleanField("more_" + field, true);
        }
    }

    /** The outcome is the answer, whether or not anybody reads on. */
    private void write(String text, OutputStream out) {
        try {
            if (hasReader) {
                out.write(text.getBytes(UTF_8));
            }
        } catch (IOException failure) {
            if (!run.host().isClosedPipe(failure)) {
                throw new UncheckedIOException(failure);
            }
            hasReader = false;
        }
    }

    private String verdict(List<Rule> rules) {
        boolean hasRules = !rules.isEmpty();
        if (faulty > 0) {
            return checked == 1
                    ? "The coloring has a fault.\n"
                    : String.format(
                            Locale.ROOT,
                            "%,d of %,d colorings %s a fault.\n",
                            faulty,
                            checked,
                            faulty == 1 ? "has" : "have");
        }
        if (rules.stream().anyMatch(rule -> rule.kind() == Rule.Kind.EDGES)) {
            return checked == 1
                    ? "The coloring keeps the rules.\n"
                    : String.format(Locale.ROOT, "All %,d colorings keep the rules.\n", checked);
        }
        return checked == 1
                ? "The coloring is proper" + (hasRules ? ", and keeps the rules" : "") + ".\n"
                : String.format(
                        Locale.ROOT,
                        "All %,d colorings are proper%s.\n",
                        checked,
                        hasRules ? ", and keep the rules" : "");
    }
}
