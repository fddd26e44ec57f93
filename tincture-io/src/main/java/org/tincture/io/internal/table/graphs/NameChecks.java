package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;

import java.util.List;
import java.util.Set;
import org.tincture.Graph;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;

/** Looks among the names for the marks of a wrong split, and for those that are likely no names. */
final class NameChecks {
    private static final int LONGEST_PLACEHOLDER = "unknown".length();

    private final GraphSink sink;
    private final Graph graph;
    private final boolean literal;
    private final Set<String> vouched;
    private int lists;
    private int firstList;
    private int unbalanced;
    private int firstUnbalanced = -1;
    private long openLine = -1;
    private boolean cutInTwo;
    /** The names with a space, as long as each is a list of other names. */
    private int spacedLists;

    private NameChecks(Plan plan, GraphSink sink) {
        this.sink = sink;
        literal = plan.table().isLiteral();
        // A known header vouches for the names of the first ends, however odd they look.
        boolean known = plan.header() != null
                && plan.column(Role.OTHER_END) >= 0
                && plan.guesses().isEmpty();
        vouched = known ? new Columns(plan.body()).values(plan.column(Role.VERTEX)) : Set.of();
        graph = sink.build();
    }

    static void run(Plan plan, GraphSink sink) throws BadInput {
        new NameChecks(plan, sink).run();
    }

    private void run() throws BadInput {
        int spaced = -1;
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = graph.nameAsNumber(v) < 0 ? graph.name(v) : "";
            if (!name.isEmpty() && !isPlainWord(name)) {
                checkBrackets(v, name);
                checkOddities(v, name);
                if (spacedLists >= 0 && name.indexOf(' ') > 0) {
                    spacedLists = isList(name, ' ') ? spacedLists + 1 : -1;
                    spaced = spaced < 0 ? v : spaced;
                }
            }
        }
        // Among many names, a few such as "Paris, Texas" are no sign of anything.
        if (lists > 0) {
            object(firstList, "is a list of other names", 20 * lists > graph.vertexCount());
        } else if (spacedLists > 0) {
            object(spaced, "is a list of other names", spacedLists > 1);
        }
        if (unbalanced > 0) {
            object(firstUnbalanced, "has an unbalanced bracket", cutInTwo || 4 * unbalanced > graph.vertexCount() + 4);
        }
    }

    /** Most names of a large graph are such, and no check objects to one. */
    private static boolean isPlainWord(String name) {
        boolean plain = name.charAt(0) > '9'
                && (name.length() > LONGEST_PLACEHOLDER || Character.isDigit(name.charAt(name.length() - 1)));
        for (int i = 0; plain && i < name.length(); i++) {
            char c = name.charAt(i);
            plain = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '_' || c > '~';
        }
        return plain;
    }

    private void checkBrackets(int vertex, String name) {
        int depth = NameLists.depth(name);
        if (depth != 0 && name.chars().anyMatch(Character::isLetterOrDigit)) {
            firstUnbalanced = unbalanced++ == 0 ? vertex : firstUnbalanced;
            cutInTwo |= depth < 0 && sink.nodes().firstLine(vertex) == openLine;
            openLine = depth > 0 ? sink.nodes().firstLine(vertex) : openLine;
        }
    }

    private void checkOddities(int vertex, String name) throws BadInput {
        for (int i = 0; i < NameLists.SEPARATORS.length(); i++) {
            if (name.indexOf(NameLists.SEPARATORS.charAt(i)) > 0 && isList(name, NameLists.SEPARATORS.charAt(i))) {
                firstList = lists++ == 0 ? vertex : firstList;
            }
        }
        if (NameLists.isPlaceholder(name)
                && graph.degree(vertex) > 0
                && sink.notes().isNew("missing")) {
            note("placeholder", vertex, "was read as a name; if it stands for no value, empty those cells");
        } else if (NameLists.splitProse(name, part -> sink.indexOf(part) >= 0).size() > 1 && lists == 0) {
            object(vertex, "is a list of other names", false);
        } else if (name.charAt(0) <= '9') {
            String whole = Numbers.shortest(name);
            if (!whole.equals(name) && sink.indexOf(whole) >= 0 && sink.notes().isNew("decimal")) {
                note("similar-names", vertex, "and '" + whole + "' are two vertices, as names are text");
            }
        }
    }

    private boolean isList(String name, char separator) {
        List<String> parts = NameLists.split(name, separator);
        return (parts.size() > 1 || name.equals(parts.isEmpty() ? "" : parts.get(0) + separator))
                && all(parts, part -> sink.indexOf(part) >= 0);
    }

    private void object(int vertex, String fault, boolean grave) throws BadInput {
        if (grave && !literal && !vouched.contains(graph.name(vertex))) {
            throw new BadInput(
                    sink.nodes().firstLine(vertex),
                    "wrong-split",
                    Notes.quote(graph.name(vertex)) + " " + fault + ", as if the rows were split in the wrong places",
                    "write one edge in each row; only if that is truly a name, keep it with ",
                    Remedy.give(Settings.INPUT_FORMAT, "edgelist"));
        } else if (sink.notes().isNew(fault)) {
            note("possible-wrong-split", vertex, fault + ", and was read as one name");
        }
    }

    private void note(String code, int vertex, String text) {
        sink.notes()
                .addAbout(
                        graph.name(vertex),
                        sink.nodes().firstLine(vertex),
                        code,
                        Notes.quote(graph.name(vertex)) + " " + text);
    }
}
