package org.tincture.web;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tincture.Diagnostic;

/** Words a diagnostic for somebody who puts people in groups. The user's own text stays as it is. */
final class GroupWords {
    /** Unicode keeps these three for a program's own marks. */
    static final char START = '\ufdd0';

    private static final char END = '\ufdd1';

    /** Stands for a setting that the user cannot change. The advice that names it is left out. */
    static final String NOT_OFFERED = "\ufdd2";

    /** Such advice, and the list of how far each method came. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "(?:; |\n)[^;\n]*" + NOT_OFFERED + "[^\n]*|^[^;\n]*" + NOT_OFFERED + "[^\n]*|\n[^\n]*:(?:\n  [^\n]*)+");

    /** Each term and the words for it. The first that fits at a place is taken. */
    private static final List<String> TERMS = List.of(
            "no coloring exists", "no grouping keeps all the rules",
            "cannot be colored with", "cannot be placed in",
            "after coloring", "after placing",
            "proper colorings", "groupings",
            "proper coloring", "grouping",
            "colorings", "groupings",
            "coloring", "grouping",
            "must differ, and both have color", "must be apart, and both are in group",
            "has color", "is in group",
            "both have color", "both are in group",
            "have color", "are in group",
            "and the colors", "and are in the groups",
            "and color", "and are in group",
            "effort", "time",
            "makes it the number of colors", "makes the number of groups",
            "wishes", "preferences",
            "wish", "preference",
            "they have the colors", "they are in the groups",
            "gives them one color", "puts them in one group",
            "must differ", "must be apart",
            "things to color", "people",
            "thing to color", "person",
            "nothing to color", "nobody to place",
            "colored", "placed",
            "colors", "groups",
            "color", "group",
            "vertices", "people",
            "a vertex", "a person",
            "of vertex", "of person",
            "no vertex", "no person",
            "each vertex", "each person",
            "vertex", "person",
            "items", "people",
            "item", "person",
            "no edge or rule", "no rule",
            "edges", "pairs to keep apart",
            "an edge", "a pair to keep apart",
            "edge", "pair",
            "a clique", "a set",
            "graph", "problem",
            "roster", "list",
            "k =", "this many groups:",
            "Markov chain", "random walk");

    static final Pattern TERM = Pattern.compile(IntStream.range(0, TERMS.size() / 2)
            .mapToObj(i -> TERMS.get(2 * i))
            .collect(Collectors.joining("|", "(?i)(?<![a-z0-9_])(?:", ")(?![a-z0-9_])")));

    /** What the wording has marked, and what stands in quotation marks. */
    private static final Pattern QUOTED =
            Pattern.compile(START + "[^" + END + "]*" + END + "|\"[^\"]*\"|(?<![\\w'])'(?:[^']|'(?=\\w))*'");

    private final Supplier<UsersText> usersText;

    GroupWords(Supplier<UsersText> usersText) {
        this.usersText = usersText;
    }

    static String marked(String text) {
        return START + text + END;
    }

    String text(Diagnostic diagnostic) {
        String whole = diagnostic.message().text(PageWording.GROUPS);
        String text = LEFT_OUT.matcher(whole).replaceAll("");
        return inOwnTerms(text.isEmpty() ? diagnostic.message().text(PageWording.GRAPH) : text);
    }

    private String inOwnTerms(String text) {
        StringBuilder worded = new StringBuilder();
        int copied = 0;
        Matcher term = TERM.matcher(text);
        BitSet users = term.find() ? usersIn(text) : new BitSet();
        for (int from = 0; from < text.length() && term.find(from); ) {
            int firstOfUser = users.nextSetBit(term.start());
            if (firstOfUser >= 0 && firstOfUser < term.end()) {
                from = term.start() + 1;
            } else {
                worded.append(text, copied, term.start()).append(wordsFor(term.group()));
                from = copied = term.end();
            }
        }
        return unmarked(worded + text.substring(copied));
    }

    static String unmarked(String text) {
        return text.replace(String.valueOf(START), "").replace(String.valueOf(END), "");
    }

    private BitSet usersIn(String text) {
        BitSet users = usersText.get().placesIn(text);
        for (Matcher quoted = QUOTED.matcher(text); quoted.find(); ) {
            users.set(quoted.start(), quoted.end());
        }
        return users;
    }

    private static String wordsFor(String term) {
        int index = 0;
        while (!TERMS.get(index).equalsIgnoreCase(term)) {
            index += 2;
        }
        String words = TERMS.get(index + 1);
        return Character.isUpperCase(term.charAt(0))
                        && !Character.isUpperCase(TERMS.get(index).charAt(0))
                ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
                : words;
    }
}
