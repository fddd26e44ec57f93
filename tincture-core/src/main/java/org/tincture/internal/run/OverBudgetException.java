package org.tincture.internal.run;

/** Exact work would pass its limit. This depends on the instance and the limit alone. */
public final class OverBudgetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OverBudgetException(String account) {
        super(account);
    }

    public static OverBudgetException digits() {
        return new OverBudgetException("the result has too many digits to work out within the budget");
    }
}
