package org.tincture.io.internal.table;

/** Why a row is no data. */
public enum SkipReason {
    TITLE("title-skipped", "a title"),
    REPEATED_HEADER("header-repeated", "a repeat of the header"),
    UNITS("units-skipped", "a row of units"),
    TOTALS("totals-skipped", "a row of totals"),
    SUBHEADING("subheading-skipped", "a subheading; if it is a name, fill in one of its other cells"),
    FULL_MARKS("full-marks-skipped", "a row of the highest possible scores"),
    FOOTNOTE("footnote-skipped", "a footnote"),
    COMMENT("comment-skipped", "a comment"),
    COMMENT_LIKE_DATA("comment-skipped", "a comment; " + Executor.QUOTE);

    final String code;
    final String words;

    SkipReason(String code, String words) {
        this.code = code;
        this.words = words;
    }
}
