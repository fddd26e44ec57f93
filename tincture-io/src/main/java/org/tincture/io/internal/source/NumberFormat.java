package org.tincture.io.internal.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.source.TypedRow.Cell;

/**
 * What a cell's format says about its number: that it is a date, a duration, or a code such as 007 or Room 7. Rounding,
 * currencies and the order of day and month are only looks, and would make one value into several names.
 */
final class NumberFormat {
    static final NumberFormat GENERAL = new NumberFormat(Kind.PLAIN, List.of());

    /** Quoted text, an escaped or padding character, a color or condition in brackets, or any other character. */
    private static final Pattern PIECE = Pattern.compile("(?si)\"[^\"]*+\"?|[\\\\_*].|\\[[^]]*+]?|General|.");

    /** A spreadsheet shows no more digits, and those beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LONGEST_PLAIN = 40;
    private static final int LONGEST_NUMBER = 400;
    private static final int LAST_DAY = 2_958_465;
    private static final int SECONDS_A_DAY = 86_400;

    private enum Kind {
        PLAIN,
        DATE_1900,
        DATE_1904,
        DURATION,
        CODE
    }

    private final Kind kind;
    private final List<String> pieces;
    private final String unit;

    private NumberFormat(Kind kind, List<String> pieces) {
        this.kind = kind;
        this.pieces = pieces;
        unit = kind == Kind.PLAIN && !pieces.isEmpty() ? letters(pieces) : "";
    }

    /** The formats that a file need not spell out (section 18.8.30), with the East Asian and Thai dates. */
    static NumberFormat builtIn(long id, boolean from1904) {
        boolean date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        return date ? of(id == 46 || id == 79 ? "[h]" : "d", from1904) : GENERAL;
    }

    /** Of a format's sections, only the first counts, which is the one for positive numbers. */
    static NumberFormat of(String code, boolean from1904) {
        List<String> pieces = new ArrayList<>();
        StringBuilder symbols = new StringBuilder();
        for (Matcher next = PIECE.matcher(code); next.find() && !next.group().equals(";"); ) {
            String piece = next.group();
            if (piece.matches("(?i)\\[(h+|m+|s+)]")) {
                return new NumberFormat(Kind.DURATION, List.of());
            }
            symbols.append(piece.length() == 1 ? piece.toLowerCase(Locale.ROOT) : "");
            pieces.add(piece);
        }
        // Zeros after the seconds are their fraction. Any other digit shows that the letters are a unit.
        String bare = symbols.toString().replaceAll("s[.,]0+", "s");
        if (bare.matches("[^0#?]*+") && (bare.contains("aaa") || !bare.matches("[^ymdhs]*+"))) {
            return new NumberFormat(from1904 ? Kind.DATE_1904 : Kind.DATE_1900, List.of());
        }
        boolean padded = Collections.frequency(pieces, "0") > 1;
        pieces.replaceAll(piece -> piece.equalsIgnoreCase("General") ? "0" : piece);
        int first = 0;
        while (first < pieces.size() && !isPlace(pieces.get(first))) {
            first++;
        }
        if (first == pieces.size() || !bare.matches("[^.,%?e@]*+")) {
            return GENERAL;
        }
        return new NumberFormat(
                padded || !letters(pieces.subList(0, first)).isEmpty() ? Kind.CODE : Kind.PLAIN, pieces);
    }

    private static boolean isPlace(String piece) {
        return piece.equals("0") || piece.equals("#");
    }

    private static String letters(List<String> pieces) {
        return pieces.stream()
                .filter(piece -> "[_*".indexOf(piece.charAt(0)) < 0)
                .collect(Collectors.joining())
                .replaceAll("\\P{L}", "");
    }

    /** The letters after a whole number that are left out of its text, since they are most likely a unit. */
    String unit() {
        return unit;
    }

    /** The cell for a saved number, or null if it is none. */
    @Nullable
    Cell apply(String saved) {
        BigDecimal number;
        try {
            if (saved.length() > LONGEST_NUMBER) {
                return null;
            }
            number = new BigDecimal(saved);
            number = (number.scale() > 0 ? number.round(SHOWN) : number).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException e) {
            return null;
        }
        if (Math.abs((long) number.scale()) > LONGEST_PLAIN) {
            return new Cell(TypedRow.Type.NUMBER, number.toString());
        } else if (kind == Kind.CODE && number.signum() >= 0 && number.scale() <= 0) {
            return new Cell(TypedRow.Type.NUMBER, code(number.toPlainString()), number.toPlainString());
        } else if (kind == Kind.PLAIN || kind == Kind.CODE || number.signum() < 0 || number.doubleValue() > LAST_DAY) {
            return new Cell(TypedRow.Type.NUMBER, number.toPlainString());
        }
        return new Cell(TypedRow.Type.DATE, date(Maths.round(number.doubleValue() * SECONDS_A_DAY)));
    }

    /** Digits fill the places from the right, and the first place takes those that are left over. */
    private String code(String digits) {
        StringBuilder text = new StringBuilder();
        int left = digits.length();
        int places = Collections.frequency(pieces, "0") + Collections.frequency(pieces, "#");
        for (int i = pieces.size() - 1; i >= 0; i--) {
            String piece = pieces.get(i);
            if (isPlace(piece)) {
                int start = --places == 0 ? 0 : Math.max(left - 1, 0);
                text.insert(0, left > 0 ? digits.substring(start, left) : piece.replace("#", ""));
                left = start;
            } else if ("[_*".indexOf(piece.charAt(0)) < 0) {
                text.insert(0, piece.startsWith("\\") ? piece.substring(1) : piece.replace("\"", ""));
            }
        }
        return text.toString().strip();
    }

    private String date(long seconds) {
        LocalTime time = LocalTime.ofSecondOfDay(seconds % SECONDS_A_DAY);
        long days = seconds / SECONDS_A_DAY;
        if (days == 0) {
            return time.toString();
        } else if (kind == Kind.DURATION) {
            return seconds / 3600 + time.toString().substring(2);
        }
        // The 1900 system counts a 29 February that the year did not have.
        LocalDate dayZero =
                kind == Kind.DATE_1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days <= 60 ? 31 : 30);
        String text = text(dayZero.plusDays(days).atTime(time));
        return kind == Kind.DATE_1900 && days == 60 ? text.replace("03-01", "02-29") : text;
    }

    /** The cell for a date that was saved as text, as Strict files do, or null if it is none. */
    static @Nullable Cell isoDate(String saved) {
        try {
            if (saved.startsWith("P")) {
                return of("[h]", false).apply("" + Duration.parse(saved).toMillis() / 1000.0 / SECONDS_A_DAY);
            }
            boolean timeOnly = saved.matches("T?\\d\\d:.*");
            String full = timeOnly
                    ? "2000-01-01T" + saved.replace("T", "")
                    : saved.contains("T") ? saved : saved.replace("Z", "") + "T00:00";
            LocalDateTime moment = LocalDateTime.parse(full, DateTimeFormatter.ISO_DATE_TIME)
                    .plusNanos(500_000_000)
                    .withNano(0);
            return new Cell(TypedRow.Type.DATE, timeOnly ? moment.toLocalTime().toString() : text(moment));
        } catch (DateTimeException | ArithmeticException e) {
            return null;
        }
    }

    private static String text(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
