package org.tincture.job.internal.run;

/** Text for a terminal. */
public final class Printable {
    private Printable() {}

    /** The text with its control characters spelled out, so that a name from a file cannot steer the terminal. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) && c != '\n' && c != '\t') {
                safe.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
