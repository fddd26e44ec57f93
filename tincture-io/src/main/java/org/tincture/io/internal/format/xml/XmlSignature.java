package org.tincture.io.internal.format.xml;

import org.tincture.io.internal.scan.Head;

/** Tells XML from a table whose first name starts with an angle bracket, without loading a parser. */
final class XmlSignature {
    private XmlSignature() {}

    static boolean isXml(Head head) {
        String first = head.firstLine("");
        return first.startsWith("<") && first.matches("(?is)<(\\?xml|!|(\\w+:)?(graphml|gexf|graph|html|svg)\\b).*");
    }

    static boolean isGexf(Head head) {
        return head.text().matches("(?is).*<(\\w+:)?gexf\\b.*");
    }
}
