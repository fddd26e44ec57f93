package org.tincture.io.internal.scan;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.tincture.Remedy;

/**
 * The start of an input, from which its format and layout are worked out.
 *
 * @param text the start, decoded
 * @param whole whether the input ends there
 * @param worksheet whether the input is a workbook, which has rows and no text
 */
public record Head(String text, boolean whole, boolean worksheet) {
    public Head(String text, boolean whole) {
        this(text, whole, false);
    }

    /** The first lines, stripped, that are not blank and start with none of the given characters. */
    public List<String> lines(String commentMarks, int most) {
        List<String> found = new ArrayList<>();
        Iterator<String> lines = Text.lines(text).iterator();
        while (found.size() < most && lines.hasNext()) {
            String line = lines.next().trim();
            if (!line.isEmpty() && commentMarks.indexOf(line.charAt(0)) < 0) {
                found.add(line);
            }
        }
        return found;
    }

    /** The first of {@link #lines}, or an empty string. */
    public String firstLine(String commentMarks) {
        List<String> lines = lines(commentMarks, 1);
        return lines.isEmpty() ? "" : lines.get(0);
    }

    /** A cursor over the complete lines. */
    public Cursor cursor() {
        int end = whole ? text.length() : Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        return new Cursor(new ByteArrayInputStream(text.substring(0, end).getBytes(StandardCharsets.UTF_8)));
    }

    /** Whether this is the start of a JSON object or array, perhaps below comments. */
    public boolean isJson() {
        String rest = text.stripLeading();
        while (rest.startsWith("//") || rest.startsWith("/*")) {
            int end = rest.startsWith("//") ? rest.indexOf('\n') : rest.indexOf("*/") + 1;
            rest = end <= 0 ? "" : rest.substring(end + 1).stripLeading();
        }
        String next = rest.isEmpty() ? "" : rest.substring(1).stripLeading();
        String followers = rest.startsWith("{") ? "\"'}{/" : rest.startsWith("[") ? "[]{" : "";
        return !followers.isEmpty() && (next.isEmpty() || followers.indexOf(next.charAt(0)) >= 0);
    }

    /** Refuses input with nothing in it, or with more control characters than text has. */
    public void requireText(InputKind kind) throws BadInput {
        if (whole && text.isBlank() && !worksheet) {
            throw new BadInput(0, "empty", "the file is empty", "check the step that wrote it");
        }
        int length = Math.min(text.length(), 4096);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < ' ' && !Character.isWhitespace(c)) {
                controls++;
            }
        }
        if (controls > 2 + length / 25) {
            throw new BadInput(
                    0,
                    "binary",
                    "this is binary data in no known format",
                    "if it is text, ",
                    kind.onEncoding("name its ", Remedy.give(Settings.ENCODING)));
        }
    }
}
