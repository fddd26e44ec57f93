package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Token;

/**
 * The characters that the XML parser gets to see. The DOCTYPE is blanked out, since a parser that knows of an unread DTD
 * drops unknown entities in silence. And since the parser gathers a whole tag or comment before it reports one, their
 * size is bounded here.
 */
final class XmlCharacters extends InputStreamReader {
    private final int doctypeStart;
    private final int doctypeEnd;
    private long position;
    private long lastEvent;

    XmlCharacters(Source source) throws IOException {
        super(source.text(), StandardCharsets.UTF_8);
        String head = source.head().text();
        // XML forbids blanks before its declaration, but pasted files have them.
        if (head.trim().startsWith("<?xml")) {
            position = head.indexOf('<');
            source.text().skipNBytes(position);
        }
        Matcher first = Pattern.compile("<!DOCTYPE|<\\w").matcher(head);
        doctypeStart = first.find() && first.group().startsWith("<!") ? first.start() : -1;
        doctypeEnd = doctypeStart < 0 ? -1 : endOfDoctype(head, doctypeStart);
    }

    private static int endOfDoctype(String head, int start) throws BadInput {
        Matcher doctype =
                Pattern.compile("(?s)[^\\[>]*+(\\[.*?]\\s*+)?>").matcher(head).region(start, head.length());
        if (!doctype.lookingAt() || doctype.group().contains("<!ENTITY")) {
            throw unreadDoctype(head.substring(0, start + 1).lines().count());
        }
        return doctype.end();
    }

    static BadInput unreadDoctype(long line) {
        return new BadInput(
                line,
                "the DOCTYPE is malformed or declares entities, which are never expanded",
                "delete it, and write out the text of any entities");
    }

    void startEvent() {
        lastEvent = position;
    }

    boolean isOverlong() {
        return position - lastEvent > Token.MAX_BYTES;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (isOverlong()) {
            throw Token.tooLong(0);
        }
        int count = super.read(target, offset, length);
        for (int i = 0; i < count && position + i < doctypeEnd; i++) {
            if (position + i >= doctypeStart && target[offset + i] > ' ') {
                target[offset + i] = ' ';
            }
        }
        position += Math.max(count, 0);
        return count;
    }
}
