package org.tincture.job.internal.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The text of one JSON object. */
public final class JsonText {
    /** JDK 17 and later JDKs print some doubles differently; Jackson's own printer gives the same text on all. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** The members of an object. */
    public interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private JsonText() {}

    /** On one line, with no line end. */
    public static String line(Fields fields) {
        return of(fields, false);
    }

    /** For people to read and edit, with a line end. */
    static String indented(Fields fields) {
        return of(fields, true) + "\n";
    }

    private static String of(Fields fields, boolean isIndented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (isIndented) {
                json.setPrettyPrinter(new Layout());
            }
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Gives a line to each member of the outer object, and to each object in a list. */
    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        private boolean isListOfObjects;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            JsonStreamContext outer = json.getOutputContext().getParent();
            isListOfObjects |= outer.inArray() && outer.getNestingDepth() == 2;
            json.writeRaw(outer.inArray() && outer.getNestingDepth() == 2 ? "\n    {" : "{");
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(depth(json) == 1 ? "\n  " : "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(depth(json) == 1 ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int members) throws IOException {
            json.writeRaw(depth(json) == 1 ? "\n}" : "}");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(isListOfObjects && depth(json) == 2 ? "," : ", ");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int items) throws IOException {
            json.writeRaw(isListOfObjects && depth(json) == 2 ? "\n  ]" : "]");
            isListOfObjects &= depth(json) != 2;
        }

        private static int depth(JsonGenerator json) {
            return json.getOutputContext().getNestingDepth();
        }
    }
}
