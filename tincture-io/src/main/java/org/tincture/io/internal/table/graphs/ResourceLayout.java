package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.any;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Ints;
import org.tincture.io.internal.collect.NameNormalizer;
import org.tincture.io.internal.collect.SharedValues;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.platform.Unicode;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;

/** The user's groups: the vertices in one column must differ if they share a value in another. */
final class ResourceLayout extends GraphRows {

    private static final int MOST_SPLIT_AT_SPACES = 5000;
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|0\\d:\\d\\d");
    private static final Pattern OTHER_DATE = Pattern.compile("\\d+[/.]\\d+[/.]\\d+.*|\\d:\\d\\d|\\d{5}");

    /** A resource's column, then its vertices' column, and so on. */
    private final List<Integer> pairs;

    private final Columns body;
    private final SecondTable secondTable;
    /** For each column its distinct cells, each of which is kept once. */
    private final Map<Integer, Map<String, String>> distinct = new TreeMap<>();

    /** Kept to the end, since only a whole column shows whether it holds lists. */
    private final List<String> cells = new ArrayList<>();

    private final Ints lines = new Ints();
    private final Map<Integer, Map<String, List<String>>> lists = new LinkedHashMap<>();
    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final Map<String, String> anyCase = new LinkedHashMap<>();

    private ResourceLayout(Plan plan, GraphSink sink, List<Integer> pairs, Columns body) {
        super(plan, sink);
        this.pairs = pairs;
        this.body = body;
        secondTable = new SecondTable(table, plan.header());
        sink.listsBothEnds();
    }

    static @Nullable Candidate propose(InputTable table) throws IOException {
        if (table.options.groups().isEmpty()) {
            return null;
        } else if (table.options.sides() || !table.options.columns().isEmpty()) {
            throw new BadInput(
                    0,
                    "conflicting-settings",
                    Message.of(
                            Remedy.omit(Settings.GROUPS),
                            " does not go with ",
                            Remedy.omit(Settings.COLUMNS),
                            " or ",
                            Remedy.omit(Settings.SIDES)),
                    "leave one out");
        }
        Plan plan = Top.find(table, table.options.groups(), Role.DETAIL);
        Row header = plan.header();
        Columns body = new Columns(plan.body());
        List<Integer> pairs = Columns.resolve(table.options.groups(), header, body.widthUnder(header));
        for (int i = 0; i < pairs.size(); i++) {
            plan = plan.with(pairs.get(i), i % 2 == 0 ? Role.RESOURCE : Role.MEMBER);
        }
        SecondTable.refuseAmong(body.rows, table, header);
        Row strange = table.strangeRow();
        if (header == null && strange != null && body.rows.size() > 1) {
            plan = plan.noting(
                    strange.line(),
                    "possible-header",
                    strange.quoted() + " was read as data; if it is a header, use ",
                    Remedy.give(Settings.HEADER, true));
        }
        return new Candidate(plan, (chosen, sink) -> new ResourceLayout(chosen, sink, pairs, body));
    }

    @Override
    void add(Row row) throws BadInput {
        // A delimiter inside a name pushes the last column of its row past the header.
        int last = plan.header() == null || table.isTyped()
                ? body.width - 1
                : plan.header().fields() - 1;
        String past = row.cell(last + 1);
        if (!past.isEmpty()
                && !table.isTyped()
                && (table.hasBlanks()
                        || !past.contains(" ")
                        || body.values(last).contains(row.last()))) {
            throw Executor.tooManyCells(row, null);
        }
        secondTable.see(row);
        lines.addLine(row.line());
        for (int column : pairs) {
            cells.add(distinct.computeIfAbsent(column, absent -> new LinkedHashMap<>())
                    .computeIfAbsent(row.cell(column), cell -> cell));
        }
    }

    @Override
    public boolean isName(String cell) {
        return any(distinct.values(), values -> values.containsKey(cell));
    }

    @Override
    public void finish(long lastLine) throws BadInput {
        secondTable.refuseIf(row -> Columns.all(
                pairs,
                column -> Collections.frequency(cells, row.cell(column)) == Collections.frequency(pairs, column)));
        distinct.forEach((column, values) -> {
            lists.put(column, split(column, values.keySet()));
            noteMixedDates(values.keySet());
        });
        // By the resource's column, as room 1 is not teacher 1.
        Map<Integer, Map<String, Set<Integer>>> sharers = new LinkedHashMap<>();
        for (int at = 0; at < cells.size(); at += 2) {
            sink.at(lines.get(at / pairs.size()));
            int column = pairs.get(at % pairs.size());
            Map<String, Set<Integer>> byValue = sharers.computeIfAbsent(column, absent -> new LinkedHashMap<>());
            List<String> resources = values(at);
            for (String member : values(at + 1)) {
                int vertex = sink.vertex(member);
                for (String resource : resources) {
                    String key = byValue.containsKey(resource) ? resource : key(resource);
                    byValue.computeIfAbsent(key, absent -> new LinkedHashSet<>())
                            .add(vertex);
                }
                if (resources.isEmpty()) {
                    noteEmpty(member, column, "ties it to no other");
                }
            }
            if (cells.get(at + 1).isEmpty() && !resources.isEmpty() && pairs.size() == 2) {
                noteEmpty(cells.get(at), pairs.get(1), "adds nothing");
            }
        }
        Map<String, Map<String, Set<Integer>>> byHeading = new LinkedHashMap<>();
        sharers.forEach((column, byValue) -> {
            byValue.values().forEach(this::join);
            String stem = Headings.stem(heading(column));
            byHeading.forEach((other, values) -> {
                boolean shares = !Collections.disjoint(values.keySet(), byValue.keySet());
                if (shares && !stem.isEmpty() && stem.equals(Headings.stem(other))) {
                    noteOnce(
                            "columns-kept-apart",
                            other,
                            "is kept apart from the other such columns; to join them, list all in one cell");
                }
            });
            byHeading.put(heading(column), byValue);
        });
        sink.setSharedValues(new SharedValues(
                byHeading.containsKey(heading(pairs.get(1))) ? "name" : heading(pairs.get(1)), byHeading));
    }

    private void noteEmpty(String cell, int column, String effect) {
        noteOnce(
                "empty-cell",
                cell,
                "has nothing in column " + (column + 1) + ", so this row " + effect
                        + "; an empty cell does not repeat the one above");
    }

    private String heading(int column) {
        return plan.heading(column).isEmpty() ? Integer.toString(column + 1) : plan.heading(column);
    }

    /** Splits the cells of a column if they are lists, and says so if they only may be. */
    private Map<String, List<String>> split(int column, Set<String> values) {
        if (values.size() > MOST_SPLIT_AT_SPACES && !any(values, NameLists::hasConjunction)) {
            return Map.of();
        }
        // Under "Students", "Stone, Ada" is still one name if each student has a row.
        boolean plural = Headings.isPlural(plan.heading(column))
                && any(pairs, other -> other != column && !body.hasRepeats(other));
        char found = plural ? NameLists.separatorOfLists(values, Set.of()) : NameLists.separatorOf(values, Set.of());
        boolean marked = NameLists.SEPARATORS.indexOf(found) >= 0;
        Set<String> names = new LinkedHashSet<>();
        values.forEach(cell -> names.addAll(marked ? NameLists.split(cell, found) : List.of(cell)));
        // A vertex may well be called "Art & Design", beside "Art" and "Design".
        boolean splits = marked || plan.role(column) == Role.RESOURCE;
        Map<String, List<String>> parts = new LinkedHashMap<>();
        Set<String> read = new LinkedHashSet<>();
        for (String cell : values) {
            List<String> list = splits ? NameLists.split(cell, marked ? found : NameLists.NONE, names) : List.of(cell);
            parts.put(cell, marked || list.size() > 1 ? list : List.of(cell));
            read.addAll(list);
        }
        String list = first(values, cell -> parts.getOrDefault(cell, List.of()).size() > 1);
        if (!list.isEmpty()) {
            notes.add(
                    0,
                    "cells-split",
                    "the cells of column " + (column + 1) + " were read as lists, such as " + Notes.quote(list));
        }
        String doubtful = NameLists.findDoubtful(read, plural || found == ' ');
        if (!doubtful.isEmpty()) {
            notes.add(
                    0,
                    "possible-list",
                    Notes.quote(doubtful) + " was read as one value; if it is several, give each a row");
        }
        return parts;
    }

    /** A sheet's dates come as 2024-01-31, and those that were typed as text do not. */
    private void noteMixedDates(Set<String> values) {
        String iso = first(values, cell -> ISO_DATE.matcher(cell).matches());
        String other = iso.isEmpty()
                ? ""
                : first(values, cell -> OTHER_DATE.matcher(cell).matches());
        if (!other.isEmpty()) {
            String both = Notes.quote(iso) + " and " + Notes.quote(other);
            notes.add(
                    0,
                    "mixed-dates",
                    both + " are dates or times in two forms, which never match; write all in one form");
        }
    }

    private static String first(Set<String> values, Predicate<String> test) {
        return values.stream().filter(test).min(Comparator.naturalOrder()).orElse("");
    }

    private List<String> values(int at) {
        String cell = cells.get(at);

        return cell.isEmpty() || isMissing(cell)
                ? List.of()
                : lists.getOrDefault(pairs.get(at % pairs.size()), Map.of()).getOrDefault(cell, List.of(cell));
    }

    /** Resources are compared as the names of vertices are. */
    private String key(String resource) {
        String plain = NameNormalizer.plain(resource);
        String folded = Platform.unicode()
                .normalize(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain, Unicode.Form.NFKC);
        String first = spellings.computeIfAbsent(Numbers.shortest(folded).toLowerCase(Locale.ROOT), absent -> plain);
        boolean byCase = first.equalsIgnoreCase(plain);
        if (NameLists.isPlaceholder(plain)) {
            noteOnce(
                    "placeholder",
                    plain,
                    "was read as a value that its rows share; if it is none, correct those cells");
        } else if (!first.equals(plain) && !(byCase && sink.options().graph().ignoreCase())) {
            Object how = byCase
                    ? Message.of("case, and were kept apart; ", Remedy.give(Settings.IGNORE_CASE, true), " joins them")
                    : "zeros or spelling, and were kept apart";
            notes.addOnce(
                    sink.line(),
                    "similar-values",
                    Notes.quote(first) + " and " + Notes.quote(plain) + " differ only in ",
                    how);
        }
        return sink.options().graph().ignoreCase()
                ? anyCase.computeIfAbsent(plain.toLowerCase(Locale.ROOT), absent -> plain)
                : plain;
    }
}
