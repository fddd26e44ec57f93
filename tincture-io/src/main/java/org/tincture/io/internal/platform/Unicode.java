package org.tincture.io.internal.platform;

import java.nio.charset.Charset;

/** What takes Unicode's tables: normal forms, and the encodings that came before it. */
public interface Unicode {
    enum Form {
        NFC,
        NFD,
        NFKC
    }

    String normalize(String text, Form form);

    /**
     * The encoding with this name or alias, which is only used to decode.
     *
     * @throws IllegalArgumentException if it is not known
     */
    Charset charset(String name);
}
