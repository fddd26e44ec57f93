package org.tincture.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class EndingInputTest {
    @Test
    void oneEndOfInputIsEnough() throws IOException {
        ByteArrayInputStream terminal = new ByteArrayInputStream(new byte[] {7, 8});
        InputStream in = new EndingInput(terminal);
        assertThat(in.readAllBytes()).containsExactly(7, 8);
        terminal.reset();
        assertThat(in.read()).isEqualTo(-1);
        assertThat(in.read(new byte[2])).isEqualTo(-1);
    }
}
