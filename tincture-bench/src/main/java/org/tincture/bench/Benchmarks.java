package org.tincture.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tincture.bench.report.Machine;
import org.tincture.bench.report.Page;

/** The {@code ./benchmark} command. It runs in the root of the checkout. */
public final class Benchmarks {
    private static final Path PAGE = Path.of("docs", "performance.md");
    private static final String MACHINE = "machine";
    private static final Path DRAFTS = Path.of("tincture-bench", "target", "draft");
    private static final String USAGE =
            """
            usage: ./benchmark [--draft | --smoke] [SECTION...]
                   ./benchmark jmh [JMH OPTION...]

            Measures the sections named, or all, and rewrites their part of docs/performance.md.
              --draft  write to tincture-bench/target/draft, and leave docs/ as it is
              --smoke  the same with small graphs and no warm-up, only to see that everything runs
              jmh      run JMH itself, for one case or a profiler

            sections:\s""" + Arrays.stream(Section.values()).map(Section::word).collect(Collectors.joining(" "));

    private Benchmarks() {}

    public static void main(String[] args) throws IOException {
        List<String> words = new ArrayList<>(List.of(args));
        if (words.indexOf("jmh") == 0) {
            org.openjdk.jmh.Main.main(Arrays.copyOfRange(args, 1, args.length));
            return;
        }
        if (words.contains("--help")) {
            System.out.println(USAGE);
            return;
        }
        boolean smoke = words.remove("--smoke");
        boolean draft = words.remove("--draft") || smoke;
        boolean all = words.isEmpty();
        List<Section> sections = new ArrayList<>();
        for (Section section : Section.values()) {
            if (words.removeIf(section.word()::equals) || all) {
                sections.add(section);
            }
        }
        if (!words.isEmpty()) {
            System.err.println("benchmark: unknown argument " + words.get(0) + "\n" + USAGE);
            System.exit(2);
        }
        Path file = draft ? copyOfPage() : PAGE;
        run(sections, smoke ? Setting.smoke(DRAFTS) : Setting.full(file.resolveSibling("")), new Page(file));
    }

    private static Path copyOfPage() throws IOException {
        Files.createDirectories(DRAFTS);
        return Files.copy(PAGE, DRAFTS.resolve(PAGE.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }

    private static void run(List<Section> sections, Setting setting, Page page) throws IOException {
        for (Section section : sections) {
            page.requireSection(section.word());
        }
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (Section section : sections) {
            long started = System.nanoTime();
            String content = section.measure(setting);
            page.replace(section.word(), content);
            long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
            out.println("\n## " + section.word() + " (" + seconds + " s)\n\n" + content.strip() + "\n");
        }
        page.replace(MACHINE, Machine.describe());
        System.err.println("wrote " + page.file());
    }
}
