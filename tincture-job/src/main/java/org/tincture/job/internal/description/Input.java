package org.tincture.job.internal.description;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A file that a job reads. It is at a path, which the front end knows how to open, or else embedded under a name.
 *
 * @param companions by extension, the files beside a shapefile that were read with it
 */
public record Input(String name, Content content, Map<String, Content> companions) {
    public static final Type<Input> TYPE = new Json();

    /**
     * What is known of some bytes.
     *
     * @param sha256 in hexadecimal; empty if they have not been read yet
     * @param bytes the bytes themselves, if they are embedded. Nobody may change them
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Content(String sha256, byte @Nullable [] bytes) {
        static final Content UNKNOWN = new Content("", null);

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Content that && sha256.equals(that.sha256) && Arrays.equals(bytes, that.bytes);
        }

        @Override
        public int hashCode() {
            return sha256.hashCode();
        }
    }

    public static Input at(String path) {
        return new Input(path, Content.UNKNOWN, Map.of());
    }

    public boolean isEmbedded() {
        return content.bytes() != null;
    }

    /** This input with its path changed, unless it is embedded. */
    public Input withPath(UnaryOperator<String> change) {
        return isEmbedded() ? this : new Input(change.apply(name), content, companions);
    }

    /** This input with only its checksums. */
    public Input withoutBytes() {
        Map<String, Content> known = new TreeMap<>();
        companions.forEach((extension, own) -> known.put(extension, new Content(own.sha256(), null)));
        return new Input(name, new Content(content.sha256(), null), known);
    }

    private static final class Json implements Type<Input> {
        @Override
        public Input read(Node node) {
            Content content = content(node.only(List.of("path", "name", "sha256", "text", "base64", "companions")));
            boolean isEmbedded = content.bytes() != null;
            if (node.find(isEmbedded ? "path" : "name").isPresent()) {
                throw node.refusal("give either a \"path\", or a \"name\" with \"text\" or \"base64\"");
            }
            Node name = node.get(isEmbedded ? "name" : "path");
            if (name.text().isEmpty()) {
                throw name.refusal("it is empty");
            }
            Map<String, Content> companions = new TreeMap<>();
            node.find("companions").map(Node::members).orElse(Map.of()).forEach((extension, own) -> {
                companions.put(extension, content(own.only(List.of("sha256", "text", "base64"))));
                if ((companions.get(extension).bytes() != null) != isEmbedded) {
                    throw own.refusal("embed a file and all its companions, or none of them");
                }
            });
            return new Input(name.text(), content, companions);
        }

        private static Content content(Node node) {
            Optional<Node> text = node.find("text");
            Optional<Node> base64 = node.find("base64");
            if (text.isPresent() && base64.isPresent()) {
                throw node.refusal("give \"text\" or \"base64\", not both");
            }
            return new Content(
                    node.find("sha256").map(sum -> sum.parsed(Json::checksum)).orElse(""),
                    text.map(own -> own.text().getBytes(UTF_8))
                            .or(() -> base64.map(own -> own.parsed(Json::decoded)))
                            .orElse(null));
        }

        private static String checksum(String text) {
            if (!text.matches("[0-9a-fA-F]{64}")) {
                throw new IllegalArgumentException("it must have 64 hexadecimal digits");
            }
            return text.toLowerCase(Locale.ROOT);
        }

        private static byte[] decoded(String text) {
            try {
                // Other programs break it into lines.
                return Base64.getDecoder().decode(text.replace("\n", "").replace("\r", ""));
            } catch (IllegalArgumentException malformed) {
                throw new IllegalArgumentException("it is not Base64", malformed);
            }
        }

        @Override
        public void write(Input input, JsonGenerator json) throws IOException {
            json.writeStartObject();
            json.writeStringField(input.isEmbedded() ? "name" : "path", input.name());
            write(input.content(), json);
            if (!input.companions().isEmpty()) {
                json.writeObjectFieldStart("companions");
                for (Map.Entry<String, Content> companion : new TreeMap<>(input.companions()).entrySet()) {
                    json.writeObjectFieldStart(companion.getKey());
                    write(companion.getValue(), json);
                    json.writeEndObject();
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        }

        private static void write(Content content, JsonGenerator json) throws IOException {
            if (!content.sha256().isEmpty()) {
                json.writeStringField("sha256", content.sha256());
            }
            byte[] bytes = content.bytes();
            if (bytes != null) {
                String text = new String(bytes, UTF_8);
                if (text.indexOf('\0') < 0 && Arrays.equals(text.getBytes(UTF_8), bytes)) {
                    json.writeStringField("text", text);
                } else {
                    json.writeStringField("base64", Base64.getEncoder().encodeToString(bytes));
                }
            }
        }

        @Override
        public Input withInputs(Input input, UnaryOperator<Input> change) {
            return change.apply(input);
        }
    }
}
