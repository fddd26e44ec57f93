package org.tincture.web.portable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecodersTest {
    private static Charset named(String name) {
        return Encodings.named(name, (charset, label) -> {
            throw new AssertionError("only a browser decodes " + label);
        });
    }

    private static String strictly(CharsetDecoder decoder, byte[] bytes) {
        try {
            return decoder.decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException malformed) {
            return "malformed";
        }
    }

    @Test
    void unicodeIsDecodedAndRefusedAsByTheJdk() {
        Random random = new Random(1);
        for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE")) {
            Charset jdks = Charset.forName(name);
            for (int i = 0; i < 5000; i++) {
                byte[] bytes = "a\0é北😀\u07ff\ud7ff\udbff\udfff".getBytes(jdks);
                bytes[random.nextInt(bytes.length)] ^= (byte) (i % 3 == 0 ? 0 : random.nextInt(256));
                bytes = Arrays.copyOf(bytes, bytes.length - (i % 5 == 0 ? random.nextInt(4) : 0));
                assertThat(strictly(new UnicodeDecoder(jdks), bytes)).isEqualTo(strictly(jdks.newDecoder(), bytes));
            }
        }
    }

    @Test
    void utf8IsEncodedAsByTheJdk() throws CharacterCodingException {
        String text = "a\0é\u07ff\u0800北😀\ud800x\udc00\udbff\udfff".repeat(300) + "\ud800";
        ByteBuffer bytes =
                new Utf8Encoder().onMalformedInput(CodingErrorAction.REPLACE).encode(CharBuffer.wrap(text));

        assertThat(bytes).isEqualTo(ByteBuffer.wrap(text.getBytes(UTF_8)));
    }

    @Test
    void utf32TakesItsOrderFromItsNameOrItsMark() {
        for (String name : List.of("UTF-32", "UTF-32LE", "UTF-32BE")) {
            assertThat(strictly(named(name).newDecoder(), "é😀".getBytes(Charset.forName(name))))
                    .isEqualTo("é😀");
        }
        assertThat(strictly(named("UTF-32").newDecoder(), "\ufeffé".getBytes(Charset.forName("UTF-32LE"))))
                .isEqualTo("é");
        assertThat(strictly(named("UTF-32").newDecoder(), new byte[] {0, 0x11, 0, 0}))
                .isEqualTo("malformed");
    }

    @Test
    void theCodePagesOfDosAreTheJdks() {
        for (String name : CodePages.UPPER_HALVES.keySet()) {
            for (int value = 0; value < 256; value++) {
                byte[] one = {(byte) value};
                assertThat(strictly(named(name).newDecoder(), one))
                        .as(name + " " + value)
                        .isEqualTo(strictly(Charset.forName(name).newDecoder(), one));
            }
        }
    }

    @Test
    void everySpellingStandsForTheEncodingThatTheJdkMeansByIt() {
        Encodings.all().forEach(spellings -> {
            assertThat(Charset.forName(spellings.get(0)).name()).isEqualTo(spellings.get(0));
            spellings.stream()
                    .filter(Charset::isSupported)
                    .forEach(name -> assertThat(named(name).name())
                            .as(name)
                            .isEqualTo(Charset.forName(name).name()));
        });
        assertThat(named("CP1252").name()).isEqualTo("windows-1252");
        assertThatThrownBy(() -> named("EBCDIC")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void sha256IsTheJdksAtEveryLengthAroundABlock() throws Exception {
        for (int length = 0; length < 200; length++) {
            byte[] bytes = new byte[length];
            new Random(length).nextBytes(bytes);
            Sha256 digest = new Sha256();
            digest.write(bytes);
            assertThat(digest.hex())
                    .isEqualTo(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        }
    }
}
