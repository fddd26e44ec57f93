package org.tincture.web.portable;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.platform.XmlEvents;
import org.tincture.io.internal.scan.BadInput;

class XmlParserTest {
    private static final String DOCUMENT = """
            <!-- a note --><g:root a="1 &amp; &#x32;" viz:b='x\ty'>\r
            <node id="Zoë"/>text &lt;&#128512;<![CDATA[<raw> ]] ]]><?do this?>
            <edge
               source = "a" ></edge ></g:root>
            """;

    /** The events with their lines. Texts that follow each other are joined. */
    private static String events(XmlEvents xml) {
        StringBuilder seen = new StringBuilder();
        try {
            for (XmlEvents.Event event; (event = xml.next()) != XmlEvents.Event.END_OF_DOCUMENT; ) {
                switch (event) {
                    case START -> {
                        seen.append("{").append(xml.name()).append('@').append(xml.line());
                        for (int i = 0; i < xml.attributeCount(); i++) {
                            seen.append(List.of(xml.attributePrefix(i), xml.attributeName(i), xml.attributeValue(i)));
                        }
                    }
                    case END -> seen.append(xml.name()).append("}");
                    case TEXT -> seen.append(xml.text());
                    default -> {}
                }
            }
            return seen.toString();
        } catch (IOException fault) {
            return ((BadInput) fault).code();
        }
    }

    private static String own(String document) {
        return events(new XmlParser(new StringReader(document)));
    }

    private static String jdks(String document) throws IOException {
        return events(Platform.xml(new StringReader(document)));
    }

    @Test
    void aDocumentGivesTheJdksEvents() throws IOException {
        String declared = "<?xml version='1.0'?>" + DOCUMENT;

        assertThat(own(declared)).contains("[viz, b, x y]", "text <😀<raw> ]] ").isEqualTo(jdks(declared));
    }

    @Test
    void aDocumentThatIsCutOrLacksACharacterIsJudgedAsByTheJdk() throws IOException {
        for (int at = 1; at < DOCUMENT.length(); at++) {
            for (String damaged :
                    List.of(DOCUMENT.substring(0, at), DOCUMENT.substring(0, at) + DOCUMENT.substring(at + 1))) {
                // The JDK holds attributes to the rules of namespaces even when it is told not to.
                if (!damaged.contains("viz:=")) {
                    assertThat(own(damaged)).as(damaged).isEqualTo(jdks(damaged));
                }
            }
        }
    }

    @Test
    void noEntityIsEverDeclared() throws IOException {
        assertThat(new XmlParser(new StringReader("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>")).next())
                .isEqualTo(XmlEvents.Event.DOCTYPE);
        assertThat(List.of(
                        "<a>&b;</a>",
                        "<a>&#0;</a>",
                        "<a>&#99999999999;</a>",
                        "<a b='1' b='2'/>",
                        "<a/><b/>",
                        "<a>\1</a>"))
                .allMatch(document -> own(document).equals("malformed"));
    }
}
