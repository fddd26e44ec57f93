package org.tincture.web.portable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The encodings that the page reads, under the JDK's names, so that a saved job names the same one everywhere. */
public final class Encodings {
    /** On each line a name, and then its label in a browser, if that knows it, and other spellings. */
    private static final List<String> KNOWN = List.of(
            "UTF-8",
            "UTF-16",
            "UTF-16LE",
            "UTF-16BE",
            "UTF-32",
            "UTF-32LE",
            "UTF-32BE",
            "US-ASCII ascii",
            "ISO-8859-1 latin1 l1",
            "ISO-8859-2 latin2",
            "ISO-8859-3 latin3",
            "ISO-8859-4 latin4",
            "ISO-8859-5",
            "ISO-8859-6",
            "ISO-8859-7",
            "ISO-8859-8",
            "ISO-8859-9 latin5",
            "ISO-8859-13",
            "ISO-8859-15 iso-8859-15 latin9",
            "ISO-8859-16",
            "KOI8-R",
            "KOI8-U",
            "IBM866",
            "x-MacRoman macintosh macroman",
            "x-MacCyrillic x-mac-cyrillic",
            "x-windows-874 windows-874 ms874",
            "TIS-620",
            "Shift_JIS sjis",
            "windows-31j ms932 windows-932",
            "EUC-JP",
            "GBK gbk cp936 windows-936",
            "x-mswin-936 gbk ms936",
            "GB2312",
            "GB18030",
            "EUC-KR",
            "x-windows-949 windows-949 ms949",
            "Big5",
            "x-windows-950 big5 ms950 windows-950");

    private Encodings() {}

    /**
     * The encoding with this name, in any case and with or without its hyphens.
     *
     * @param browsers makes the browser's decoder for an encoding and its label
     * @throws IllegalArgumentException if it is not known
     */
    public static Charset named(String name, BiFunction<Charset, String, CharsetDecoder> browsers) {
        List<String> spellings = all().filter(
                        known -> known.stream().anyMatch(own -> plain(own).equals(plain(name))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name));
        String own = spellings.get(0);
        String label = spellings.get(Math.min(1, spellings.size() - 1));
        return switch (own) {
            case "UTF-8" -> UTF_8;
            case "US-ASCII" -> StandardCharsets.US_ASCII;
            case "ISO-8859-1" -> ISO_8859_1;
            default ->
                new DecodingCharset(
                        own,
                        own.startsWith("UTF-")
                                ? UnicodeDecoder::new
                                : CodePages.UPPER_HALVES.containsKey(own)
                                        ? CodePages::decoder
                                        : charset -> browsers.apply(charset, label));
        };
    }

    /** For each encoding, its spellings. */
    static Stream<List<String>> all() {
        return Stream.of(
                        KNOWN.stream(),
                        CodePages.UPPER_HALVES.keySet().stream(),
                        IntStream.rangeClosed(1250, 1258).mapToObj(page -> "windows-" + page))
                .flatMap(names -> names)
                .map(names -> List.of(names.split(" ", -1)));
    }

    /** A code page goes by its number, whoever's it is said to be. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "").replaceFirst("^x?(cp|ibm|windows)(?=\\d+$)", "");
    }
}
