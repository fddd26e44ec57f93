package org.tincture.web.portable;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tincture.io.internal.platform.XmlEvents;

/** A pull parser for well-formed XML 1.0. It stops at a DOCTYPE, and so never meets an entity's declaration. */
public final class XmlParser implements XmlEvents {
    /** Long text comes in pieces, as from the JDK's parser, since callers limit the length of an event. */
    private static final int LONGEST_PIECE = 1 << 13;

    private static final int MOST_ATTRIBUTES = 10_000;

    private final XmlScanner in;
    private final Deque<String> open = new ArrayDeque<>();
    private final List<String> attributes = new ArrayList<>();
    private final List<String> values = new ArrayList<>();
    private String name = "";
    private String text = "";
    private boolean isSelfClosing;
    private boolean hadRoot;
    private boolean isAtStart = true;

    public XmlParser(Reader characters) {
        in = new XmlScanner(characters);
    }

    @Override
    public Event next() throws IOException {
        if (isSelfClosing) {
            isSelfClosing = false;
            return Event.END;
        }
        if (open.isEmpty()) {
            isAtStart &= !in.skipBlanks();
            if (hadRoot && in.peek() == XmlScanner.END) {
                return Event.END_OF_DOCUMENT;
            }
        }
        Event event = in.takeIf('<') ? markup() : characters();
        isAtStart = false;
        return event;
    }

    private Event characters() throws IOException {
        StringBuilder piece = new StringBuilder();
        int brackets = 0;
        do {
            char next = in.take();
            if (open.isEmpty()) {
                throw in.fault("there is text outside the root element");
            } else if (next == '>' && brackets >= 2) {
                throw in.fault("']]>' ends no CDATA section");
            }
            brackets = next == ']' ? brackets + 1 : 0;
            append(next, piece);
        } while (in.peek() != '<' && piece.length() < LONGEST_PIECE);
        text = piece.toString();
        return Event.TEXT;
    }

    private void append(char next, StringBuilder target) throws IOException {
        if (next == '&') {
            target.appendCodePoint(in.reference());
        } else {
            target.append(next);
        }
    }

    private Event markup() throws IOException {
        if (in.takeIf('/')) {
            return endTag();
        } else if (in.takeIf('?')) {
            if (in.name().equalsIgnoreCase("xml") && !isAtStart) {
                throw in.fault("the XML declaration is not at the start");
            }
            in.until("?>");
            return Event.OTHER;
        } else if (!in.takeIf('!')) {
            return startTag();
        } else if (in.takeIf('-')) {
            in.expect("-");
            in.until("--");
            in.expect(">");
            return Event.OTHER;
        } else if (!hadRoot) {
            in.expect("DOCTYPE");
            return Event.DOCTYPE;
        }
        in.expect(open.isEmpty() ? "--" : "[CDATA[");
        text = in.until("]]>");
        return Event.TEXT;
    }

    private Event endTag() throws IOException {
        name = in.name();
        in.skipBlanks();
        in.expect(">");
        String started = open.poll();
        if (!name.equals(started)) {
            throw in.fault("</" + name + "> does not end " + (started == null ? "an element" : "<" + started + ">"));
        }
        return Event.END;
    }

    private Event startTag() throws IOException {
        if (hadRoot && open.isEmpty()) {
            throw in.fault("more follows the root element");
        }
        hadRoot = true;
        name = in.name();
        attributes.clear();
        values.clear();
        while (in.skipBlanks() && in.peek() != '/' && in.peek() != '>') {
            attribute();
        }
        isSelfClosing = in.takeIf('/');
        in.expect(">");
        if (!isSelfClosing) {
            open.push(name);
        }
        return Event.START;
    }

    private void attribute() throws IOException {
        String attribute = in.name();
        if (attributes.contains(attribute) || attributes.size() == MOST_ATTRIBUTES) {
            throw in.fault("<" + name + "> has the attribute " + attribute + " twice, or too many attributes");
        }
        in.skipBlanks();
        in.expect("=");
        in.skipBlanks();
        char quote = in.take();
        StringBuilder value = new StringBuilder();
        for (char next = in.take(); next != quote || (quote != '"' && quote != '\''); next = in.take()) {
            if (next == '<' || (quote != '"' && quote != '\'')) {
                throw in.fault("the value of " + attribute + " lacks a quotation mark, or holds a '<'");
            }
            append(next < ' ' ? ' ' : next, value);
        }
        attributes.add(attribute);
        values.add(value.toString());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public int attributeCount() {
        return attributes.size();
    }

    @Override
    public String attributePrefix(int index) {
        return attributes
                .get(index)
                .substring(0, Math.max(0, attributes.get(index).indexOf(':')));
    }

    @Override
    public String attributeName(int index) {
        return attributes.get(index).substring(attributes.get(index).indexOf(':') + 1);
    }

    @Override
    public String attributeValue(int index) {
        return values.get(index);
    }

    @Override
    public long line() {
        return in.line();
    }
}
