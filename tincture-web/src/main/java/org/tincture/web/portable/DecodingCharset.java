package org.tincture.web.portable;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.function.Function;

/** An encoding that is only read. */
public final class DecodingCharset extends Charset {
    private final Function<Charset, CharsetDecoder> decoders;

    public DecodingCharset(String name, Function<Charset, CharsetDecoder> decoders) {
        super(name, new String[0]);
        this.decoders = decoders;
    }

    @Override
    public boolean contains(Charset other) {
        return name().equals(other.name());
    }

    @Override
    public CharsetDecoder newDecoder() {
        return decoders.apply(this);
    }

    @Override
    public boolean canEncode() {
        return false;
    }

    @Override
    public CharsetEncoder newEncoder() {
        throw new UnsupportedOperationException(name() + " is only read");
    }
}
