package org.tincture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.IntList;

/** One column of a roster that a rule speaks of. It gives its messages their places. */
final class RosterColumn {
    final RosterColumns all;
    final String heading;

    private final Roster roster;
    private final int index;
    private @Nullable Map<String, Group> found;

    RosterColumn(RosterColumns all, String heading) {
        this.all = all;
        this.heading = heading;
        roster = all.roster;
        index = roster.usableColumn(heading);
        for (int row = 0; row < roster.size(); row++) {
            if (cell(row).isMissing()) {
                tell(Diagnostic.note(
                        "missing-values", "in column ", heading, ", a bare ", text(row), " counts as an empty cell"));
                break;
            }
        }
    }

    RosterCell cell(int row) {
        return roster.cellAt(row, index);
    }

    String text(int row) {
        return cell(row).text();
    }

    List<String> values(int row) {
        return cell(row).values();
    }

    /** For each value, in the order of first appearance, the items that have it. The caller may change the map. */
    Map<String, Group> groups() {
        if (found == null) {
            found = findGroups();
        }
        return new LinkedHashMap<>(found);
    }

    private Map<String, Group> findGroups() {
        Map<String, IntList> holders = new LinkedHashMap<>();
        for (int row = 0; row < roster.size(); row++) {
            for (String value : values(row)) {
                holders.computeIfAbsent(value, any -> new IntList()).add(all.item(row));
            }
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        holders.forEach((value, items) -> groups.put(value, Group.counted(heading + " " + value, items.toArray())));
        return groups;
    }

    Group group(String value) {
        Map<String, Group> groups = groups();
        Group group = groups.get(value);
        if (group == null) {
            throw new RefusedException(
                    Roster.noSuchValue(Diagnostic.error("unknown-value"), heading, value, groups.keySet()));
        }
        return group;
    }

    /** Tells the user something about the whole column. */
    void tell(Diagnostic note) {
        all.notes.add(placed(note));
    }

    Diagnostic placed(Diagnostic diagnostic) {
        return diagnostic.at(new Diagnostic.Place("", 0, heading, ""));
    }

    /** The diagnostic, after words that say which cell has this text. */
    Diagnostic about(int row, String text, Diagnostic diagnostic) {
        return roster.about(row, index, text, diagnostic);
    }

    RefusedException refusal(String code, int row, String text, Object... parts) {
        return new RefusedException(about(row, text, Diagnostic.error(code, parts)));
    }
}
