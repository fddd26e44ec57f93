package org.tincture.web;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.RefusedException;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.io.RosterPreview;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.RosterLoader;

/** The names, headings and values of a job that hold one of the terms which {@link GroupWords} would change. */
final class UsersText {
    private final Set<String> phrases = new LinkedHashSet<>();

    /** It reads a roster once, and only if a message has a term. */
    static final class Cache {
        private List<Object> source = List.of();
        private UsersText known = new UsersText();

        UsersText of(@Nullable Description job) {
            List<Object> own = job == null
                    ? List.of()
                    : List.of(
                            job.find(Keys.ROSTER),
                            job.find(Keys.ROSTER_SHEET),
                            job.find(Keys.NAME_COLUMN),
                            job.all(Keys.COLOR_NAMES));
            if (job != null && !own.equals(source)) {
                source = own;
                known = new UsersText();
                known.collect(job);
            }
            return known;
        }
    }

    private void collect(Description job) {
        job.all(Keys.COLOR_NAMES).forEach(name -> add(name, "color "));
        Input roster = job.find(Keys.ROSTER).orElse(null);
        byte[] bytes = roster == null ? null : roster.content().bytes();
        if (roster == null || bytes == null) {
            return;
        }
        add(roster.name(), "");
        try {
            collect(RosterLoader.reader(job).preview(ByteSource.of(roster.name(), bytes)));
        } catch (InputException | RefusedException unread) {
            // A reader's refusal has the user's text in quotation marks.
        }
    }

    private void collect(RosterPreview table) {
        Set<String> seen = new LinkedHashSet<>();
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            Stream.of("column ", "total of ", "mean of ").forEach(before -> add(heading, before));
            boolean isHeadingTerm = GroupWords.TERM.matcher(heading).find();
            seen.clear();
            for (RosterPreview.Row row : table.rows()) {
                String cell = row.cells().get(column);
                for (String value : seen.add(cell) ? cell.split("[;,]", -1) : new String[0]) {
                    add(value.strip(), heading + " ");
                    // A message tells of the rows with a value as in "color red".
                    if (isHeadingTerm && !value.isBlank()) {
                        phrases.add(heading + " " + value.strip());
                    }
                }
            }
        }
        table.rows().forEach(row -> add(row.name(), "("));
    }

    /** A term in small letters, with nothing else, is the user's only after the words that bring it in. */
    private void add(String text, String before) {
        Matcher term = GroupWords.TERM.matcher(text);
        if (term.find()) {
            boolean isBare = term.group().equals(text) && text.equals(text.toLowerCase(Locale.ROOT));
            phrases.add(isBare ? before + GroupWords.marked(text) : text);
        }
    }

    /** The characters of a message that are the user's. */
    BitSet placesIn(String message) {
        BitSet places = new BitSet();
        for (String phrase : phrases) {
            String plain = GroupWords.unmarked(phrase);
            int lead = Math.max(0, phrase.indexOf(GroupWords.START));
            for (int at = message.indexOf(plain); at >= 0; at = message.indexOf(plain, at + 1)) {
                places.set(at + lead, at + plain.length());
            }
        }
        return places;
    }
}
