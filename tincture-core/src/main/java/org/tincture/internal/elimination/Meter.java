package org.tincture.internal.elimination;

import java.math.BigInteger;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.run.Watch;

/** Holds one run of elimination to its budget, and polls the watch as work is spent. */
final class Meter {
    private static final int WORK_PER_ITEM = 32;
    private static final int BYTES_PER_VERTEX = 256;
    private static final int WORK_PER_POLL = 1 << 15;

    /** From this many words, BigInteger multiplies in less than quadratic time. */
    private static final int SCHOOLBOOK_WORDS = 80;

    private final Watch watch;
    private final int vertices;
    private long workLeft;
    private long trialLeft;
    private long bytesLeft;
    private long untilPoll = WORK_PER_POLL;
    private int verticesDone;
    private int width = -1;
    private boolean onTrial;

    Meter(Budget budget, Watch watch, int vertices) {
        this.watch = watch;
        this.vertices = vertices;
        workLeft = budget.work();
        trialLeft = budget.trial();
        bytesLeft = budget.bytes();
    }

    Watch watch() {
        return watch;
    }

    /** Adds the allowance of a component, so that linear work always fits. */
    void allowFor(Instance component) {
        workLeft += WORK_PER_ITEM * ((long) component.size() + component.graph().edgeCount());
        bytesLeft += (long) BYTES_PER_VERTEX * component.size();
    }

    /** The largest forecast that gets the whole budget. Forecasts tend to be a little high. */
    long affordable() {
        return workLeft + workLeft / 5;
    }

    long trialLeft() {
        return trialLeft;
    }

    /** What follows is spent on the tables of this plan. */
    void startTables(Plan plan, int widthToReport) {
        width = widthToReport;
        onTrial = plan.forecast() > affordable();
    }

    /** What follows is spent on putting the result together. */
    void startResult() {
        width = -1;
        onTrial = false;
    }

    void finishVertices(int count) {
        verticesDone += count;
    }

    void spend(long work) {
        if (work > (onTrial ? trialLeft : workLeft)) {
            throw overBudget();
        }
        if (onTrial) {
            trialLeft -= work;
        } else {
            workLeft -= work;
        }
        untilPoll -= work;
        if (untilPoll < 0) {
            untilPoll = WORK_PER_POLL;
            watch.check();
            watch.progress(verticesDone, vertices);
        }
    }

    long bytesLeft() {
        return bytesLeft;
    }

    void hold(long bytes) {
        if (bytes > bytesLeft) {
            throw overBudget();
        }
        bytesLeft -= bytes;
    }

    void release(long bytes) {
        bytesLeft += bytes;
    }

    /** Releases all that was taken hold of since {@link #bytesLeft} gave this value. */
    void releaseTo(long earlierBytesLeft) {
        bytesLeft = earlierBytesLeft;
    }

    BigInteger add(BigInteger left, BigInteger right) {
        spend(1 + additionWork(Math.max(left.bitLength(), right.bitLength())));
        return left.add(right);
    }

    BigInteger multiply(BigInteger left, BigInteger right) {
        if (left.equals(BigInteger.ONE)) {
            return right;
        }
        if (right.equals(BigInteger.ONE)) {
            return left;
        }
        spend(1 + multiplicationWork(left.bitLength(), right.bitLength()));
        return left.multiply(right);
    }

    /** What long numbers add to the work of one operation. */
    static long additionWork(long bits) {
        return bits / (32 * Integer.SIZE);
    }

    static long multiplicationWork(long leftBits, long rightBits) {
        long longer = 1 + Math.max(leftBits, rightBits) / Integer.SIZE;
        long shorter = 1 + Math.min(leftBits, rightBits) / Integer.SIZE;
        return longer * Math.min(shorter, (long) Math.sqrt((double) SCHOOLBOOK_WORDS * shorter)) / 64;
    }

    private OverBudgetException overBudget() {
        return width < 0 ? OverBudgetException.digits() : OverBudgetException.tables(width);
    }
}
