package org.tincture.io.internal.format;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tincture.io.internal.scan.Text;

/** The character entities with which GML and Pajek write quotes and letters outside ASCII. */
final class Entities {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,6});");
    private static final Map<String, Character> MARKUP =
            Map.of("quot", '"', "amp", '&', "lt", '<', "gt", '>', "apos", '\'');

    /** HTML's names for the characters from U+00C0 to U+00FF. */
    private static final List<String> LATIN_LETTERS = List.of("""
            Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
            ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
            agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
            eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
            """.split("\\s"));

    private Entities() {}

    /** Anything that is no known entity stays as it is. */
    static String decode(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return Text.replace(text, ENTITY, entity -> {
            int c = codePoint(entity.group(1));
            return Character.isValidCodePoint(c) ? Text.of(c) : entity.group();
        });
    }

    private static int codePoint(String name) {
        if (name.startsWith("#")) {
            boolean hexadecimal = Character.isLetter(name.charAt(1));
            return Integer.parseInt(name.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10);
        }
        Character markup = MARKUP.get(name);
        if (markup != null) {
            return markup;
        }
        int letter = LATIN_LETTERS.indexOf(name);
        return letter < 0 ? -1 : 0xc0 + letter;
    }
}
