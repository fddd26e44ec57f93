package org.tincture.io.internal.platform;

import java.nio.charset.Charset;
import java.text.Normalizer;

/** The JDK's tables. */
final class JdkUnicode implements Unicode {
    static final Unicode INSTANCE = new JdkUnicode();

    private JdkUnicode() {}

    @Override
    public String normalize(String text, Form form) {
        return Normalizer.normalize(
                text,
                switch (form) {
                    case NFC -> Normalizer.Form.NFC;
                    case NFD -> Normalizer.Form.NFD;
                    case NFKC -> Normalizer.Form.NFKC;
                });
    }

    @Override
    public Charset charset(String name) {
        return Charset.forName(name);
    }
}
