package org.tincture;

import java.math.BigInteger;
import java.util.List;

/** Ways to write a {@link ChromaticPolynomial}, in k and with the highest power first. */
public enum PolynomialNotation {
    /** As in {@code k^3 - 3k^2 + 2k}. */
    PLAIN("", "k^", ""),

    /** As in {@code k**3 - 3*k**2 + 2*k}, for Python, SymPy and Sage. */
    PYTHON("*", "k**", ""),

    /** As in {@code k^{3} - 3k^{2} + 2k}, for LaTeX's math mode. */
    LATEX("", "k^{", "}");

    private final String times;
    private final String beforeExponent;
    private final String afterExponent;

    PolynomialNotation(String times, String beforeExponent, String afterExponent) {
        this.times = times;
        this.beforeExponent = beforeExponent;
        this.afterExponent = afterExponent;
    }

    /** The coefficients start with the constant term, and the highest that is not 0 is positive. */
    String write(List<BigInteger> coefficients) {
        StringBuilder text = new StringBuilder();
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            BigInteger coefficient = coefficients.get(power);
            if (coefficient.signum() != 0) {
                text.append(text.isEmpty() ? "" : coefficient.signum() < 0 ? " - " : " + ")
                        .append(term(coefficient.abs(), power));
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private String term(BigInteger size, int power) {
        if (power == 0) {
            return size.toString();
        }
        String variable = power == 1 ? "k" : beforeExponent + power + afterExponent;
        return size.equals(BigInteger.ONE) ? variable : size + times + variable;
    }
}
