package org.tincture.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;

/** One JSON object on one line. */
final class JsonLine {
    /** JDK 17 and later JDKs print some doubles differently; Jackson's own printer gives the same text on all. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private JsonLine() {}

    public interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** The object's text, with no line end. */
    public static String of(Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        }
        return text.toString();
    }
}
