package org.tincture.internal.elimination;

/** Elimination would pass its {@link Budget}. This depends on the instance and the budget alone. */
public final class OverBudgetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int width;

    private OverBudgetException(String message, int width) {
        super(message);
        this.width = width;
    }

    static OverBudgetException tables(int width) {
        return new OverBudgetException(
                "the best elimination order found has width " + width + ", and its tables would pass the budget",
                width);
    }

    static OverBudgetException digits() {
        return new OverBudgetException("the result has too many digits to work out within the budget", 0);
    }

    /** The most vertices that a table spans in the best order found, or 0 if the tables were not the cause. */
    public int width() {
        return width;
    }
}
