package org.tincture.io.internal.table.colors;

import static org.tincture.io.internal.table.Columns.all;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Text;
import org.tincture.io.internal.scan.Token;
import org.tincture.io.internal.table.RowSplitter;

/** A line for each color, "red: a, b", and a blank line between samples. An edge is "a -- b". */
final class ClassesParser {
    private ClassesParser() {}

    /** Rows such as "1: 2" may just as well be a vertex and its color, and stay so. */
    static boolean holds(Head head, Items items, Colors colors, Notes notes) throws IOException {
        Cursor in = new Cursor(new ByteArrayInputStream(head.text().getBytes(StandardCharsets.UTF_8)));
        String label;
        try {
            label = in.skipToContent("#") ? name(in, ':', false) : "";
        } catch (BadInput cutShort) {
            return false;
        }
        if (in.read() != ':' || in.peek() > ' ' || colors.find(label) <= 0) {
            return false;
        }
        List<String> lines = Text.lines(head.text().strip())
                .filter(line -> !line.startsWith("#"))
                .toList();
        boolean pairs = items.width() == 1
                && items.has(label)
                && all(lines, line -> {
                    String rest = line.substring(line.indexOf(':') + 1).strip();
                    return Numbers.isDigits(rest) || colors.find(rest) > 0;
                });
        if (pairs && lines.size() == colors.count()) {
            notes.add(
                    0,
                    "read-as-pairs",
                    "each row was read as a vertex and its color, though it could be a color and its vertex");
        }
        return !pairs;
    }

    static void read(Cursor in, Items items, Colors colors, Consumer<Draft> receiver) throws IOException {
        long samples = 0;
        while (in.skipToContent("#")) {
            Draft draft = new Draft(items, colors, ++samples, in.line());
            for (; in.hasWord(); in.skipLine()) {
                if (in.peek() != '#') {
                    readLine(in, items, colors, draft);
                }
            }
            receiver.accept(draft);
        }
    }

    private static void readLine(Cursor in, Items items, Colors colors, Draft draft) throws IOException {
        long line = in.line();
        String color = name(in, ':', false);
        expect(in, ":");
        while (in.hasWord()) {
            String first = name(in, ',', items.width() == 2);
            if (items.width() == 2) {
                expect(in, "--");
            }
            String second = items.width() == 2 ? name(in, ',', false) : "";
            draft.give(items.find(first, second, false, line, draft.repeats), colors.find(color), color, line);
            if (in.hasWord()) {
                expect(in, ",");
            }
        }
    }

    private static void expect(Cursor in, String mark) throws IOException {
        if (!in.hasWord() || !in.lookingAt(mark)) {
            throw new BadInput(
                    in.line(),
                    "unexpected-text",
                    "expected '" + mark + "' in this line",
                    "write each as COLOR: name, name, and quote a name with a comma or a colon");
        }
        for (int i = 0; i < mark.length(); i++) {
            in.read();
        }
    }

    private static String name(Cursor in, char end, boolean endsAtDashes) throws IOException {
        Token name = new Token(in);
        if (in.hasWord() && in.peek() == '"') {
            RowSplitter.readQuoted(in, name);
            return name.text();
        }
        while (in.peek() != end && !Cursor.endsLine(in.peek()) && !(endsAtDashes && in.lookingAt(" -- "))) {
            name.append(in.read());
        }
        name.trimEnd();
        return name.text();
    }
}
