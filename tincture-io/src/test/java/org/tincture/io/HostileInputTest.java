package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.Limits;

class HostileInputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "p edge 2000000000 1\n",
                "p tw 5 9000000000\n",
                "%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n",
                "%%MatrixMarket matrix coordinate pattern general\n99999999999999999999 5 1\n",
                "*Vertices 2000000000\n",
                ":~~~~~~~~\n",
                "p edge 900000000 1\n"
            })
    void aHeaderCannotClaimTooMuch(String text) {
        assertThatThrownBy(Reading.of(text)::read)
                .isInstanceOf(InputException.class)
                .hasMessageMatching("in:[12]: .*(limit|heap).*");
    }

    @Test
    void norCanOneWithoutASignature() {
        Reading.of("g.graph", "2000000000 1\n2\n1\n").isRefused(1, "limit");
        Reading.of("g.gal", "2000000000\n1 0\n").isRefused(1, "limit");
    }

    @Test
    void nestingIsLimited() {
        int depth = 200_000;
        Reading.of("graph " + "{".repeat(depth)).isRefused(1, "nesting");
        Reading.of("graph [" + " a [".repeat(depth)).isRefused(1, "nesting");
        Reading.of("[".repeat(depth)).isRefused(1, "nesting");
        Reading.of("{\"graph\":".repeat(depth)).isRefused(1, "nesting");
        Reading.of("<graphml><graph>" + "<edge source='a' target='b'><graph>".repeat(depth))
                .isRefused(1, "nesting");
        Reading.of("<gexf><graph>" + "<nodes>".repeat(depth)).isRefused(1, "nesting");
    }

    @Test
    void entitiesAreNeverExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY e 'expanded'>");
        String body = "<graphml><graph><node id='a&e;'/></graph></graphml>";
        Reading.of("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + body)
                .isRefused(1, "entit");
        Reading.of("<!DOCTYPE graphml [<!ENTITY e 'inner'>]>" + body).isRefused(1, "entit");
        Reading.of("<!DOCTYPE graphml SYSTEM '" + other.toUri() + "'>" + body).isRefused(1, "entit");
    }

    @Test
    void namesAndWordsAreLimited() {
        Reading.of("a b\nb " + "x".repeat(Limits.maxNameLength() + 1)).isRefused(2, "limit");
        Reading.of("a b\nb " + "x".repeat(17 << 20)).isRefused(2, "limit");
        Reading.of("<graphml><!--" + "x".repeat(17 << 20)).isRefused(1, "limit");
    }

    @Test
    @Tag("slow")
    void gzipCannotExpandWithoutEnd() {
        byte[] member =
                Reading.gzip(("#" + " ".repeat(1000) + "\n").repeat(1000).getBytes(StandardCharsets.UTF_8));
        InputStream members =
                new SequenceInputStream(Collections.enumeration(Stream.generate(() -> new ByteArrayInputStream(member))
                        .limit(1000)
                        .toList()));
        assertThatThrownBy(() -> GraphReader.create().read(members, "in"))
                .hasMessageContaining("expands past the limit");
    }
}
