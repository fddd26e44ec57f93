package org.tincture.cli.packaged;

import java.util.ArrayList;
import java.util.List;

/** A fenced block of a Markdown page, and the line of its opening fence. */
record CodeBlock(int line, String language, List<String> lines) {
    private static final String FENCE = "```";

    /** The blocks of a page, less those with {@code <!-- not run: REASON -->} above them. */
    static List<CodeBlock> runnableIn(List<String> page) {
        List<CodeBlock> blocks = new ArrayList<>();
        String above = "";
        int next = 0;
        while (next < page.size()) {
            String line = page.get(next++).strip();
            if (line.startsWith(FENCE)) {
                int opening = next;
                while (!page.get(next).strip().equals(FENCE)) {
                    next++;
                }
                if (!above.startsWith("<!-- not run:")) {
                    List<String> body = String.join("\n", page.subList(opening, next))
                            .stripIndent()
                            .lines()
                            .toList();
                    blocks.add(new CodeBlock(
                            opening, line.substring(FENCE.length()).strip(), body));
                }
                next++;
            }
            above = line.isEmpty() ? above : line;
        }
        return blocks;
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }
}
