package org.tincture.io.internal.platform;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tincture.io.internal.scan.BadInput;

/** The JDK's StAX parser. */
final class JdkXml implements XmlEvents {
    private final XMLStreamReader xml;

    JdkXml(Reader characters) throws IOException {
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
        try {
            xml = factory.createXMLStreamReader(characters);
        } catch (XMLStreamException e) {
            throw translate(e);
        }
    }

    @Override
    public Event next() throws IOException {
        try {
            return switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> Event.START;
                case XMLStreamConstants.END_ELEMENT -> Event.END;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> Event.TEXT;
                case XMLStreamConstants.DTD -> Event.DOCTYPE;
                case XMLStreamConstants.END_DOCUMENT -> Event.END_OF_DOCUMENT;
                default -> Event.OTHER;
            };
        } catch (XMLStreamException e) {
            throw translate(e);
        }
    }

    @Override
    public String name() {
        return xml.getLocalName();
    }

    @Override
    public String text() {
        return xml.getText();
    }

    @Override
    public int attributeCount() {
        return xml.getAttributeCount();
    }

    @Override
    public String attributePrefix(int index) {
        return Objects.toString(xml.getAttributePrefix(index), "");
    }

    @Override
    public String attributeName(int index) {
        return xml.getAttributeLocalName(index);
    }

    @Override
    public String attributeValue(int index) {
        return xml.getAttributeValue(index);
    }

    @Override
    public long line() {
        return xml.getLocation().getLineNumber();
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
