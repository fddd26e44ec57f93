package org.tincture.io.internal.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.BlockStream;

/** Unpacks gzip of one or more members. The JDK's stream would end in silence at a member whose header is cut. */
final class Gunzip extends BlockStream {
    private final BufferedInputStream raw;
    private final Origin.MeteredStream packed;
    private @Nullable InputStream member;
    private long unpacked;

    Gunzip(InputStream in, Origin.MeteredStream packed) {
        raw = new BufferedInputStream(in, 1 << 16) {
            /** Closing a member must not close the file. */
            @Override
            public void close() {}
        };
        this.packed = packed;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int got = -1;
        try {
            while (got < 0 && (member != null || hasMember())) {
                member = member == null ? Platform.archives().gunzipMember(raw) : member;
                got = member.read(target, offset, length);
                if (got < 0) {
                    close();
                }
            }
        } catch (IOException e) {
            throw packed.hasFailed()
                    ? e
                    : new BadInput(0, "damaged", "the gzip data is truncated or damaged", "get a complete copy");
        }
        unpacked += Math.max(got, 0);
        Origin.checkExpansion("the gzip data", unpacked, packed.count(), "if it really is a graph, unpack it first");
        return got;
    }

    /** Zeros or line ends may pad a file after its last member. */
    private boolean hasMember() throws IOException {
        int next = 0;
        while (next == 0 || next == '\n' || next == '\r') {
            raw.mark(1);
            next = raw.read();
        }
        raw.reset();
        return next > 0;
    }

    @Override
    public void close() throws IOException {
        if (member != null) {
            member.close();
            member = null;
        }
    }
}
