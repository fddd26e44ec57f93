package org.tincture;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them. */
final class Decimals {
    private Decimals() {}

    /** The fewest digits that give this number back. Unlike {@link Double#toString}, that is the same on every JDK. */
    static String text(Number number) {
        if (!(number instanceof Double || number instanceof Float)) {
            return number instanceof BigDecimal decimal ? decimal.toPlainString() : number.toString();
        }
        if (!Double.isFinite(number.doubleValue())) {
            throw new RefusedException("not-a-number", number, " is not a number such as 1200 or -0.5");
        }
        for (int digits = 1; ; digits++) {
            String text = new BigDecimal(number.doubleValue())
                    .round(new MathContext(digits))
                    .toPlainString();
            if (number instanceof Float
                    ? Float.parseFloat(text) == number.floatValue()
                    : Double.parseDouble(text) == number.doubleValue()) {
                return text;
            }
        }
    }
}
