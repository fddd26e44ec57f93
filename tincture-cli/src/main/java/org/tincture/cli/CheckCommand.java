package org.tincture.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.tincture.ColoringProblem;
import org.tincture.Limits;
import org.tincture.cli.process.Console;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Failures;
import org.tincture.cli.process.Session;
import org.tincture.io.ColoringEntry;
import org.tincture.io.ColoringReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "tincture check GRAPH FILE [OPTIONS]",
        description = {"Check that every coloring in a file is proper.", "Without -k, any number of colors is allowed."
        },
        footer = {
            "",
            "Examples:",
            "  tincture sample petersen -k 3 -n 100 | tincture check petersen - -k 3",
            "  tincture sample complete:6 -k 5 --edges | tincture check complete:6 - --edges"
        })
final class CheckCommand extends GraphCommand {
    private static final int FAULTS_SHOWN = 10;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "Colorings as sample writes them in csv, lines or jsonl, or - for standard input.")
    Path file = Path.of("-");

    @Mixin
    ProblemOptions constraints = new ProblemOptions();

    private final List<String> firstFaults = new ArrayList<>();
    private long checked;
    private long faulty;

    @Override
    ExitCode execute(Session session) throws IOException {
        Source.requireOneStandardInput(Path.of(graphArgument), constraints.lists, file);
        int colors = constraints.colorCount().orElse(Limits.maxColors());
        ColoringProblem problem = constraints.problem(loadGraph(session).graph(), colors, session);
        checkAll(problem, session);
        try {
            session.print(Console.printable(verdict()));
        } catch (IOException failure) {
            // The exit code is the answer, whether or not anybody reads on.
            if (!Failures.isClosedPipe(failure)) {
                throw failure;
            }
        }
        return faulty == 0 ? ExitCode.DONE : ExitCode.REFUTED;
    }

    private void checkAll(ColoringProblem problem, Session session) throws IOException {
        List<String> names = constraints.colorNames();
        IntFunction<String> colorName = names.isEmpty() ? Integer::toString : color -> names.get(color - 1);
        ColoringReader reader = names.isEmpty()
                ? ColoringReader.of(problem)
                : ColoringReader.of(problem).withColorNames(names);
        Source source = new Source(file);
        source.startReading(session);
        List<String> notes = source.isStandardInput()
                ? reader.read(session.streams().in(), Source.STANDARD_INPUT, entry -> check(entry, problem, colorName))
                : reader.read(file, entry -> check(entry, problem, colorName));
        notes.forEach(session.console()::note);
    }

    private void check(ColoringEntry entry, ColoringProblem problem, IntFunction<String> colorName) {
        checked++;
        entry.fault().or(() -> problem.findFault(entry.colors(), colorName)).ifPresent(fault -> {
            if (++faulty <= FAULTS_SHOWN) {
                String place = Source.isDash(file) ? Source.STANDARD_INPUT : file.toString();
                firstFaults.add(place + ":" + entry.line() + ": sample " + entry.sample() + ": " + fault + "\n");
            }
        });
    }

    private String verdict() {
        if (faulty == 0) {
            return checked == 1
                    ? "The coloring is proper.\n"
                    : String.format(Locale.ROOT, "All %,d colorings are proper.\n", checked);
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
