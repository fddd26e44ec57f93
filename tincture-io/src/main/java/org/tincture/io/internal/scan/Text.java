package org.tincture.io.internal.scan;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Small operations on text. Most stand in for methods that a browser's library lacks. */
public final class Text {
    private Text() {}

    /** The lines, which end in LF, CRLF or CR, as they are needed. */
    public static Stream<String> lines(String text) {
        return new BufferedReader(new StringReader(text)).lines();
    }

    public static String of(int codePoint) {
        return new String(Character.toChars(codePoint));
    }

    /** So many hexadecimal digits, in lower case. */
    public static String hex(int value, int digits) {
        String all = Integer.toHexString(value);
        return "0".repeat(Math.max(0, digits - all.length())) + all;
    }

    /** What a spreadsheet calls the column with this number from 0. */
    public static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Replaces each match by what a function makes of it, which is taken literally. */
    public static String replace(String text, Pattern pattern, Function<Matcher, String> replacement) {
        StringBuilder replaced = new StringBuilder();
        int end = 0;
        for (Matcher match = pattern.matcher(text); match.find(); end = match.end()) {
            replaced.append(text, end, match.start()).append(replacement.apply(match));
        }
        return end == 0 ? text : replaced.append(text, end, text.length()).toString();
    }
}
