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
            List.of("Most used", "--colors", "--samples", "--limit", "--seed", "--output", "--lists"),
            List.of(
                    "What to color",
                    "--color-names",
                    "--edges",
                    "--distance",
                    "--up-to-renaming",
                    "--each",
                    "--timeout-each"),
            List.of("Output", "--format", "--json", "--notation", "--raw-names", "--stats"));

    private final Map<String, OptionSpec> byName = new HashMap<>();
    private final Deque<List<String>> declared = new ArrayDeque<>();

    /** Starts a section, which stands above those that were started before it. */
    void start(String heading) {
        declared.addFirst(new ArrayList<>(List.of(heading)));
    }

    void add(OptionSpec option) {
        byName.put(option.longestName(), option);
        declared.getFirst().add(option.longestName());
    }

    @Override
    public String render(Help help) {
        List<List<String>> sections = new ArrayList<>(LEADING);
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
