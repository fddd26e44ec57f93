package org.tincture.cli.process;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Input that stays at its end. A terminal does not: each further read would wait for another Ctrl-D. */
final class EndingInput extends FilterInputStream {
    private boolean ended;

    EndingInput(InputStream in) {
        super(in);
    }

    @Override
    public int read() throws IOException {
        return ended ? -1 : noteEnd(in.read());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return ended ? -1 : noteEnd(in.read(bytes, offset, length));
    }

    private int noteEnd(int result) {
        ended = result < 0;
        return result;
    }
}
