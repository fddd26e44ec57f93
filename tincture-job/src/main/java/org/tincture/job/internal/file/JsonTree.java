package org.tincture.job.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.RefusedException;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.description.Node;

/** Reads JSON into {@link Node}s that know their lines. */
public final class JsonTree {
    private static final int MOST_BYTES = 1 << 30;
    private static final int DEEPEST = 16;
    private static final int LONGEST_KEY = 200;

    private final JsonParser parser;
    private final String name;

    private JsonTree(JsonParser parser, String name) {
        this.parser = parser;
        this.name = name;
    }

    /** Throws {@link RefusedException} unless the source holds one JSON object. */
    public static Node read(ByteSource source) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(MOST_BYTES)
                        .maxStringLength(MOST_BYTES)
                        .maxNestingDepth(DEEPEST)
                        .maxNameLength(LONGEST_KEY)
                        .build())
                .build();
        try (InputStream in = source.open();
                JsonParser parser = factory.createParser(in)) {
            return new JsonTree(parser, source.name()).whole();
        }
    }

    private Node whole() throws IOException {
        try {
            if (firstToken() != JsonToken.START_OBJECT) {
                throw new RefusedException(
                        Diagnostic.error("not-a-job", "this is no job file, which is a JSON object in { }")
                                .at(Diagnostic.Place.in(name, 0)));
            }
            Node root = value("");
            if (parser.nextToken() != null) {
                throw refusal(parser.currentTokenLocation(), "more follows the end of the job");
            }
            return root;
        } catch (JsonEOFException early) {
            throw refusal(parser.currentLocation(), "the file ends before the job does; get a complete copy");
        } catch (StreamConstraintsException vast) {
            throw refusal(
                    parser.currentLocation(),
                    "a key, a number or the file is too long, or values are nested too deeply, for a job");
        } catch (JsonProcessingException malformed) {
            // What Jackson adds is about its own settings.
            String reason = malformed.getOriginalMessage().replaceAll("(?s)( \\(for |: enable `| \\(not recog).*", "");
            throw refusal(parser.currentLocation(), "malformed JSON: " + reason);
        } catch (CharConversionException | NumberFormatException malformed) {
            throw refusal(parser.currentLocation(), "malformed JSON: " + malformed.getMessage());
        }
    }

    private @Nullable JsonToken firstToken() throws IOException {
        try {
            return parser.nextToken();
        } catch (JsonProcessingException notJson) {
            return null;
        }
    }

    private Node value(String path) throws IOException {
        Diagnostic.Place place =
                Diagnostic.Place.in(name, parser.currentTokenLocation().getLineNr());
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> members(path);
            case START_ARRAY -> items(path);
            case VALUE_STRING -> text(path, place);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new BigDecimal(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> throw new Node("", place, path).refusal("null is no value; leave it out");
        };
        return new Node(value, place, path);
    }

    private String text(String path, Diagnostic.Place place) throws IOException {
        String text = parser.getText();
        if (!new String(text.getBytes(UTF_8), UTF_8).equals(text)) {
            throw new Node("", place, path).refusal("it has half of a character, which is no text");
        }
        return text;
    }

    private Map<String, Node> members(String path) throws IOException {
        Map<String, Node> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            Node member = value(path.isEmpty() ? key : path + "." + key);
            if (members.put(key, member) != null) {
                throw member.refusal("the key is given twice");
            }
        }
        return members;
    }

    private List<Node> items(String path) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(path + "[" + items.size() + "]"));
        }
        return items;
    }

    private RefusedException refusal(JsonLocation where, String why) {
        return new RefusedException(
                Diagnostic.error("bad-job", why).at(Diagnostic.Place.in(name, Math.max(0, where.getLineNr()))));
    }
}
