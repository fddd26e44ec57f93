package org.tincture.io.internal.source;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Nesting;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Token;

/** Walks the elements of an XML document with the JDK's StAX parser. It fetches nothing and expands no entity. */
public final class XmlWalker {
    private final XmlCharacters characters;
    private final XMLStreamReader xml;
    private String ownPrefix = "";
    private int depth;

    /** Work on a document, starting at its root element. */
    public interface Body {
        void read(XmlWalker xml) throws IOException;
    }

    private XmlWalker(Source source) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Files often use the viz: prefix without declaring it.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // These defaults differ between JDKs, and the last two count every &amp; of a large file.
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        characters = new XmlCharacters(source);
        try {
            xml = factory.createXMLStreamReader(characters);
        } catch (XMLStreamException e) {
            throw translate(e);
        }
    }

    /** With no name given, the root may be any element. */
    public static void parse(Source source, @Nullable String root, Body body) throws IOException {
        XmlWalker walker = new XmlWalker(source);
        if (!walker.nextChild() || (root != null && !walker.isExtension(root))) {
            throw new BadInput(
                    walker.line(),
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
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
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
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                skip();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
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
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private String prefix() {
        String name = xml.getLocalName();
        return name.substring(0, Math.max(name.indexOf(':'), 0));
    }

    /** An attribute with another prefix than the root's, such as y:id, belongs to another vocabulary. */
    public @Nullable String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = Objects.toString(xml.getAttributePrefix(i), "");
            if (xml.getAttributeLocalName(i).equals(name) && (prefix.isEmpty() || prefix.equals(ownPrefix))) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    /** An attribute with any prefix, or an empty string. */
    String extensionAttribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    public String required(String name) throws BadInput {
        String value = attribute(name);
        if (value == null) {
            throw new BadInput(line(), "<" + name() + "> has no attribute '" + name + "'", "give it one");
        }
        return value;
    }

    public long line() {
        return xml.getLocation().getLineNumber();
    }

    private int next() throws IOException {
        int event;
        try {
            characters.startEvent();
            event = xml.next();
        } catch (XMLStreamException e) {
            throw characters.isOverlong() ? Token.tooLong(line()) : translate(e);
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            if (++depth > Nesting.MAX_DEPTH) {
                Nesting.check(depth, line());
            }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.DTD) {
            throw XmlCharacters.unreadDoctype(line());
        }
        return event;
    }

    private static IOException translate(XMLStreamException e) {
        Location place = e.getLocation();
        long line = place == null ? 0 : Math.max(place.getLineNumber(), 0);
        if (e.getNestedException() instanceof IOException cause) {
            return cause;
        }
        return BadInput.malformed(line, "XML", String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""));
    }
}
