package org.tincture.web.portable;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@link String#format} for TeaVM, whose own refuses a {@link BigInteger} as a whole number. */
public final class Formats {
    /** Its groups are the argument's number, the flags with the width, and the conversion. */
    private static final Pattern SPECIFIER = Pattern.compile("%(?:(\\d+)\\$)?([^a-zA-Z%]*)([a-zA-Z%])");

    private Formats() {}

    public static String format(Locale locale, String template, Object... arguments) {
        List<Object> all = new ArrayList<>(Arrays.asList(arguments));
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        int next = 0;
        for (Matcher specifier = SPECIFIER.matcher(template); specifier.find(); ) {
            if ("%n".contains(specifier.group(3))) {
                continue;
            }
            int index = specifier.group(1) == null ? next++ : Integer.parseInt(specifier.group(1)) - 1;
            String rest = specifier.group(2) + specifier.group(3);
            if (specifier.group(3).equals("d") && arguments[index] instanceof BigInteger number) {
                index = all.size();
                all.add(rest.contains(",") ? grouped(number) : number.toString());
                rest = rest.replace(",", "").replace('d', 's');
            }
            changed.append(template, copied, specifier.start())
                    .append('%')
                    .append(index + 1)
                    .append('$')
                    .append(rest);
            copied = specifier.end();
        }
        return String.format(locale, changed + template.substring(copied), all.toArray());
    }

    private static String grouped(BigInteger number) {
        String digits = number.abs().toString();
        StringBuilder text = new StringBuilder(number.signum() < 0 ? "-" : "");
        for (int i = 0; i < digits.length(); i++) {
            text.append(i > 0 && (digits.length() - i) % 3 == 0 ? "," : "").append(digits.charAt(i));
        }
        return text.toString();
    }
}
