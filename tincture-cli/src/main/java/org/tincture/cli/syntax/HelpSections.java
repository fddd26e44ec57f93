package org.tincture.cli.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Sorts a command's options under the headings of its help. */
final class HelpSections {
    /** These come first and in this order, wherever they were declared: a heading, then the options under it. */
    private static final List<List<String>> LEADING = List.of(
            List.of("Most used", "--colors", "--samples", "--limit", "--seed", "--output", "--lists"),
            List.of("What to color", "--color-names", "--edges", "--distance", "--up-to-renaming", "--each"),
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

    /** Hands each option to the command, once. */
    void addTo(CommandSpec command) {
        List<List<String>> sections = new ArrayList<>(LEADING);
        sections.addAll(declared);
        for (List<String> section : sections) {
            ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading("%n" + section.get(0) + ":%n");
            for (String name : section.subList(1, section.size())) {
                if (byName.containsKey(name)) {
                    group.addArg(byName.remove(name));
                }
            }
            if (!group.args().isEmpty()) {
                command.addArgGroup(group.build());
            }
        }
    }
}
