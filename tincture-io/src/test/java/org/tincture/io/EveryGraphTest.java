package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EveryGraphTest {
    private static List<String> each(String text) throws InputException {
        List<String> seen = new ArrayList<>();
        GraphReader.create().readEach(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "in", entry -> {
            assertThat(entry.number()).isEqualTo(seen.size() + 1);
            try {
                seen.add(Reading.describe(entry.file().graph()));
            } catch (InputException fault) {
                seen.add("line " + fault.line());
            }
        });
        return seen;
    }

    @Test
    void aBadLineDoesNotEndTheRun() throws InputException {
        assertThat(each("A_\nno graph!\nBw\nD?\n:An\n"))
                .containsExactly("0 1: 0-1", "line 2", "0 1 2: 0-1 0-2 1-2", "line 4", "0 1: 0-1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph { 0 -- 1 } digraph { 0 }",
                "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ] graph [ node [ id 0 ] ]",
                "<graphml><graph><edge source='0' target='1'/></graph><graph><node id='0'/></graph></graphml>",
                "*Network a\n*Vertices 2\n1 0\n2 1\n*Edges\n1 2\n*Vector v\n*Vertices 1\n1\n*Network b\n*Vertices 1\n1 0\n",
                "{\"edges\":[[0,1]]}\n{\"nodes\":[0],\"edges\":[]}",
                "{\"0\":[1],\"1\":[0]}\n{\"0\":[]}",
                "Graph 1, order 2.\n0 : 1;\n1 : 0;\n\nGraph 2, order 1.\n0 : ;\n"
            })
    void everyFormatWithSeveralGraphsHandsOverAll(String text) throws InputException {
        assertThat(each(text)).containsExactly("0 1: 0-1", "0:");
    }

    @Test
    void aFileWithOneGraphIsOneEntry() throws InputException {
        assertThat(each("p edge 2 1\ne 1 2\n")).containsExactly("1 2: 1-2");
        assertThat(each("source,target\na,b\n")).containsExactly("a b: a-b");
    }

    @Test
    void aLineOfGraph6IsHandedOverBeforeTheNextHasCome() throws InputException {
        List<GraphEntry> seen = new ArrayList<>();
        InputStream generator = new InputStream() {
            private int sent;

            @Override
            public int read() {
                assertThat(seen).hasSizeGreaterThanOrEqualTo(sent / 3);
                return sent == 9 ? -1 : "Bw\n".charAt(sent++ % 3);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                int next = read();
                bytes[offset] = (byte) next;
                return next < 0 ? -1 : 1;
            }
        };
        GraphReader.create().readEach(generator, "in", seen::add);
        assertThat(seen).hasSize(3);
    }
}
