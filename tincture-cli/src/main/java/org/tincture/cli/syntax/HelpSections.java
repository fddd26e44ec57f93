package org.tincture.cli.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Sorts a command's options under the headings of its help. As picocli's groups, they would slow every start. */
final class HelpSections implements IHelpSectionRenderer {
    /** These come first and in this order, wherever they were declared: a heading, then the options under it. */
    private static final List<List<String>> LEADING = List.of(
            List.of(
                    "Most used",
                    "--colors",
                    "--pairs",
                    "--of",
                    "--samples",
                    "--limit",
                    "--seed",
                    "--output",
                    "--roster"),
            List.of(
                    "What to color",
                    "--color-names",
                    "--lists",
                    "--lists-sheet",
                    "--edges",
                    "--distance",
                    "--up-to-renaming",
                    "--each",
                    "--timeout-each"),
            List.of(
                    "Output",
                    "--format",
                    "--json",
                    "--notation",
                    "--color-column",
                    "--raw-names",
                    "--group-by",
                    "--title",
                    "--stats",
                    "--trace",
                    "--save-job",
                    "--embed-inputs"));

    private final Map<String, OptionSpec> byName = new HashMap<>();
    private final Deque<List<String>> declared = new ArrayDeque<>();

    /** Starts or resumes a section, which then stands above the others. */
    void start(String heading) {
        List<String> section = new ArrayList<>(List.of(heading));
        for (List<String> earlier : declared) {
            section = earlier.get(0).equals(heading) ? earlier : section;
        }
        declared.remove(section);
        declared.addFirst(section);
    }

    void add(OptionSpec option) {
        byName.put(option.longestName(), option);
        declared.getFirst().add(option.longestName());
    }

    @Override
    public String render(Help help) {
        List<List<String>> sections = new ArrayList<>(LEADING);
        if (!byName.containsKey("--format")) {
            // Then -o names no result, and stays beside the options that it belongs to.
            sections.set(
                    0,
                    LEADING.get(0).stream()
                            .filter(name -> !name.equals("--output"))
                            .toList());
        }
        sections.addAll(declared);
        Map<String, OptionSpec> left = new HashMap<>(byName);
        StringBuilder text = new StringBuilder();
        for (List<String> section : sections) {
            List<OptionSpec> options = section.stream()
                    .skip(1)
                    .filter(left::containsKey)
                    .map(byName::get)
                    .toList();
            section.forEach(left::remove);
            if (!options.isEmpty()) {
                text.append(help.createHeading("%n" + section.get(0) + ":%n"));
                text.append(help.optionListExcludingGroups(options));
            }
        }
        return text.toString();
    }
}
