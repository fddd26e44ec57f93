package org.tincture.io.internal.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.tincture.io.internal.scan.BadInput;

/** A worksheet's cell as a field of a table: the number 101 is the name 101, and a formula is its saved value. */
final class CellText {
    /** A spreadsheet shows no more digits, and those beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LONGEST_PLAIN = 40;
    private static final double LAST_DAY = 2_958_465;

    private CellText() {}

    static String of(Cell cell, long row) throws BadInput {
        Object value = cell.getValue();
        if (cell.getFormula() != null && value == null) {
            throw new BadInput(
                    row,
                    "the formula in " + cell.getAddress() + " has no saved value",
                    "open the workbook in a spreadsheet, and save it again");
        } else if (value instanceof BigDecimal number) {
            return isDate(cell, number) ? date(cell, number) : plain(number);
        }
        String text =
                value == null ? "" : value instanceof Boolean truth ? (truth ? "TRUE" : "FALSE") : value.toString();
        boolean needsQuotes = cell.getType() == CellType.ERROR
                || text.startsWith("sep=")
                || text.chars().anyMatch(c -> c < ' ' || c == '"');
        return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static String plain(BigDecimal number) {
        BigDecimal shown = (number.scale() > 0 ? number.round(SHOWN) : number).stripTrailingZeros();
        return Math.abs((long) shown.scale()) > LONGEST_PLAIN ? shown.toString() : shown.toPlainString();
    }

    /** The formats 14 to 22 are the built-in dates and times. */
    private static boolean isDate(Cell cell, BigDecimal number) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        boolean dated = id != null
                && ((id >= 14 && id <= 22)
                        || (id > 22
                                && format != null
                                && format.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                                        .matches("(?i).*(d|yy|h:).*")));
        return dated && number.signum() >= 0 && number.doubleValue() <= LAST_DAY;
    }

    private static String date(Cell cell, BigDecimal days) {
        // A formula's cell gives no date, so its saved number of days has to do.
        if (cell.getType() != CellType.NUMBER) {
            return plain(days);
        }
        LocalDateTime moment = cell.asDate().plusNanos(500_000_000).withNano(0);
        if (days.doubleValue() < 1) {
            return LocalTime.ofSecondOfDay(Math.round(days.doubleValue() * 86_400) % 86_400)
                    .toString();
        }
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
