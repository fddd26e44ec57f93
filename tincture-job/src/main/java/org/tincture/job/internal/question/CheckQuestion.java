package org.tincture.job.internal.question;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.RefusedException;
import org.tincture.io.ByteSource;
import org.tincture.io.ColoringEntry;
import org.tincture.io.ColoringReader;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.ColorReaders;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Printable;
import org.tincture.job.internal.run.Run;

/** Checks that every coloring in a file is proper, and keeps the rules. */
final class CheckQuestion {
    private static final int FAULTS_SHOWN = 10;

    private final Run run;
    private final List<String> firstFaults = new ArrayList<>();
    private long checked;
    private long faulty;

    CheckQuestion(Run run) {
        this.run = run;
    }

    Outcome answer() throws IOException {
        Input colorings = run.job()
                .find(Keys.COLORINGS)
                .orElseThrow(() -> new RefusedException(
                        "no-colorings", "there is nothing to check; give ", Keys.COLORINGS.give()));
        Output output = Output.open(run);
        ProblemBuilder builder = ProblemBuilder.load(run);
        ColoringProblem problem = builder.problemWithAnyColors();
        ColoringReader reader = ColorReaders.forColorings(problem, builder.loaded(), run.job());
        List<Diagnostic> notes =
                run.read(colorings, (source, progress) -> reader.read(source, entry -> check(entry, problem, source)));
        run.show(notes);
        try {
            output.writeAll(Printable.of(verdict(!builder.rules().isEmpty())));
        } catch (IOException failure) {
            // The outcome is the answer, whether or not anybody reads on.
            if (!run.host().isClosedPipe(failure)) {
                throw failure;
            }
        }
        return faulty == 0 ? Outcome.DONE : Outcome.REFUTED;
    }

    private void check(ColoringEntry entry, ColoringProblem problem, ByteSource source) {
        List<String> names = run.job().all(Keys.COLOR_NAMES);
        IntFunction<String> colorName = names.isEmpty() ? Integer::toString : color -> names.get(color - 1);
        checked++;
        entry.fault().or(() -> problem.findFault(entry.colors(), colorName)).ifPresent(fault -> {
            if (++faulty <= FAULTS_SHOWN) {
                firstFaults.add(
                        source.name() + ":" + entry.line() + ": sample " + entry.sample() + ": " + fault + "\n");
            }
        });
    }

    private String verdict(boolean hasRules) {
        if (faulty == 0) {
            return checked == 1
                    ? "The coloring is proper" + (hasRules ? ", and keeps the rules" : "") + ".\n"
                    : String.format(
                            Locale.ROOT,
                            "All %,d colorings are proper%s.\n",
                            checked,
                            hasRules ? ", and keep the rules" : "");
        }
        String summary = checked == 1
                ? "The coloring has a fault.\n"
                : String.format(
                        Locale.ROOT,
                        "%,d of %,d colorings %s a fault.\n",
                        faulty,
                        checked,
                        faulty == 1 ? "has" : "have");
        return String.join("", firstFaults) + summary;
    }
}
