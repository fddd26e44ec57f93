package org.tincture.io.internal.scan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Jackson's streaming parser, with this module's limits and messages. Its classes load only when JSON is read. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            // A record separator starts each value of a sequence (RFC 7464).
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            // Keys may be the names of millions of vertices, too many for a symbol table.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Nesting.MAX_DEPTH)
                    .maxStringLength(Token.MAX_BYTES)
                    .build())
            .build();

    private Json() {}

    /** Work on a parser. */
    public interface Body {
        void read(JsonParser json) throws IOException;
    }

    public static void parse(InputStream utf8, Body body) throws IOException {
        try (JsonParser json = FACTORY.createParser(new InputStreamReader(utf8, StandardCharsets.UTF_8))) {
            try {
                body.read(json);
            } catch (JsonProcessingException e) {
                long line = json.currentLocation().getLineNr();
                Nesting.check(json.getParsingContext().getNestingDepth(), line);
                // What Jackson adds in brackets is about its own settings.
                String reason = e.getOriginalMessage().replaceAll("(?s)( \\(start marker| \\(for |, from `).*", "");
                throw BadInput.malformed(line, "JSON", reason);
            }
        }
    }

    /** The text of a JSON string, or null if it is none. */
    public static @Nullable String unquote(String literal) throws IOException {
        try (JsonParser json = FACTORY.createParser(literal)) {
            return json.nextTextValue();
        } catch (JsonProcessingException notJson) {
            return null;
        }
    }

    public static long line(JsonParser json) {
        return json.currentTokenLocation().getLineNr();
    }

    /** Moves to the value of an object's next member; false at the end of the object. */
    public static boolean nextMember(JsonParser json) throws IOException {
        return json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() != null;
    }

    /** Moves to an array's next element; false at the end of the array. */
    public static boolean nextElement(JsonParser json) throws IOException {
        return json.nextToken() != JsonToken.END_ARRAY;
    }
}
