package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.platform.XmlEvents;
import org.tincture.io.internal.platform.XmlEvents.Event;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Bytes;
import org.tincture.io.internal.scan.Nesting;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Text;
import org.tincture.io.internal.scan.Token;

/** Walks the elements of an XML document. It fetches nothing and expands no entity. */
public final class XmlWalker {
    private final XmlCharacters characters;
    private final XmlEvents xml;
    private String ownPrefix = "";
    private int depth;
    private int openAlternatives;

    /** Work on a document, starting at its root element. */
    public interface Body {
        void read(XmlWalker xml) throws IOException;
    }

    private XmlWalker(Source source) throws IOException {
        characters = new XmlCharacters(source);
        xml = Platform.xml(characters);
    }

    /** With no name given, the root may be any element. */
    public static void parse(Source source, @Nullable String root, Body body) throws IOException {
        XmlWalker walker = new XmlWalker(source);
        if (!walker.nextChild() || (root != null && !walker.isExtension(root))) {
            throw new BadInput(
                    walker.line(),
                    "unsupported-format",
                    "the root element is " + Notes.quote(walker.name()) + ", not '" + root + "'",
                    "of the XML formats, GraphML and GEXF can be read");
        }
        walker.ownPrefix = walker.prefix();
        body.read(walker);
        walker.nextChild();
    }

    /** Moves to the next child of the current element; false once that element has ended. */
    public boolean nextChild() throws IOException {
        while (true) {
            Event event = next();
            if (event == Event.START) {
                return true;
            } else if (event == Event.END || event == Event.END_OF_DOCUMENT) {
                return false;
            }
        }
    }

    /** Hands over each child of this name, to be read to its end, and skips the others. */
    public void forEach(String name, Body body) throws IOException {
        while (nextChild()) {
            if (is(name)) {
                body.read(this);
            } else {
                skip();
            }
        }
    }

    /** Moves past the end of the current element. */
    public void skip() throws IOException {
        int outer = depth - 1;
        while (depth > outer) {
            next();
        }
    }

    /** The text directly inside the current element. Moves past its end. */
    public String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Event event = next(); event != Event.END; event = next()) {
            if (event == Event.START) {
                skip();
            } else if (event == Event.TEXT) {
                text.append(xml.text());
            }
            if (text.length() > Token.MAX_BYTES) {
                throw Token.tooLong(line());
            }
        }
        return text.toString();
    }

    /** Whether the current element has this name, in any letter case, and no prefix but the root's. */
    public boolean is(String wanted) {
        return isExtension(wanted) && (prefix().isEmpty() || prefix().equals(ownPrefix));
    }

    /** The same with any prefix, for the elements that other vocabularies add. */
    public boolean isExtension(String wanted) {
        return name().equalsIgnoreCase(wanted);
    }

    private String name() {
        String name = xml.name();
        return name.substring(name.indexOf(':') + 1);
    }

    private String prefix() {
        String name = xml.name();
        return name.substring(0, Math.max(name.indexOf(':'), 0));
    }

    /** An attribute with another prefix than the root's, such as y:id, belongs to another vocabulary. */
    public @Nullable String attribute(String name) {
        for (int i = 0; i < xml.attributeCount(); i++) {
            String prefix = xml.attributePrefix(i);
            if (xml.attributeName(i).equals(name) && (prefix.isEmpty() || prefix.equals(ownPrefix))) {
                return xml.attributeValue(i);
            }
        }
        return null;
    }

    /** An attribute with any prefix, or an empty string. */
    String extensionAttribute(String name) {
        for (int i = 0; i < xml.attributeCount(); i++) {
            if (xml.attributeName(i).equals(name)) {
                return xml.attributeValue(i);
            }
        }
        return "";
    }

    public String required(String name) throws BadInput {
        String value = attribute(name);
        if (value == null) {
            throw new BadInput(
                    line(), "missing-attribute", "<" + name() + "> has no attribute '" + name + "'", "give it one");
        }
        return value;
    }

    public long line() {
        return xml.line();
    }

    /** Of the alternatives that Office files offer (ECMA-376, part 3), the fallback stands in place of them all. */
    private Event next() throws IOException {
        while (true) {
            Event event = nextAsWritten();
            boolean isTag = event == Event.START || event == Event.END;
            if (isTag && xml.name().endsWith(":AlternateContent")) {
                openAlternatives += event == Event.START ? 1 : -1;
            } else if (!isTag || openAlternatives == 0 || !(isExtension("Choice") || isExtension("Fallback"))) {
                return event;
            } else if (isExtension("Choice")) {
                for (int outer = depth - 1; depth > outer; ) {
                    nextAsWritten();
                }
            }
        }
    }

    private Event nextAsWritten() throws IOException {
        Event event;
        try {
            characters.startEvent();
            event = xml.next();
        } catch (IOException e) {
            throw characters.isOverlong() ? Token.tooLong(line()) : e;
        }
        if (event == Event.START) {
            if (++depth > Nesting.MAX_DEPTH) {
                Nesting.check(depth, line());
            }
        } else if (event == Event.END) {
            depth--;
        } else if (event == Event.DOCTYPE) {
            throw XmlCharacters.unreadDoctype(line());
        }
        return event;
    }

    /**
     * The characters that the XML parser gets to see. The DOCTYPE is blanked out, since a parser that knows of an unread DTD
     * drops unknown entities in silence. And since the parser gathers a whole tag or comment before it reports one, their
     * size is bounded here.
     */
    private static final class XmlCharacters extends InputStreamReader {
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
                Bytes.take(source.text(), (int) position);
            }
            Matcher first = Pattern.compile("<!DOCTYPE|<\\w").matcher(head);
            doctypeStart = first.find() && first.group().startsWith("<!") ? first.start() : -1;
            doctypeEnd = doctypeStart < 0 ? -1 : endOfDoctype(head, doctypeStart);
        }

        private static int endOfDoctype(String head, int start) throws BadInput {
            Matcher doctype = Pattern.compile("(?s)[^\\[>]*+(\\[.*?]\\s*+)?>")
                    .matcher(head)
                    .region(start, head.length());
            if (!doctype.lookingAt() || doctype.group().contains("<!ENTITY")) {
                throw unreadDoctype(Text.lines(head.substring(0, start + 1)).count());
            }
            return doctype.end();
        }

        static BadInput unreadDoctype(long line) {
            return new BadInput(
                    line,
                    "entities",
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
}
