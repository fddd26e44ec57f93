package org.tincture.internal.run;

import java.math.BigInteger;

/**
 * Counts the work and the memory of exact arithmetic, and polls the context as work is spent. Both are counted by formula,
 * never read from the clock or the heap, so whether an instance fits is the same on every machine.
 */
public final class Meter {
    /** The work of a <em>term</em>, the unit in which tables are priced: one summand of one entry. */
    public static final int TERM = 50;

    private static final int WORK_PER_POLL = 1 << 21;

    /** From this many words, BigInteger multiplies in less than quadratic time. */
    private static final int SCHOOLBOOK_WORDS = 80;

    private final long mostWork;
    private RunContext context = RunContext.NONE;
    private long spent;
    private long nextPoll = WORK_PER_POLL;
    private long bytesLeft;
    private long vertices;
    private long verticesDone;

    /** A meter for a task, whose work is limited by whoever advances it. */
    public Meter(long mostBytes) {
        this(Long.MAX_VALUE, mostBytes);
    }

    public Meter(long mostWork, long mostBytes) {
        this.mostWork = mostWork;
        bytesLeft = mostBytes;
    }

    /** From now on this context is polled. */
    public Meter polling(RunContext newContext) {
        context = newContext;
        return this;
    }

    /** Adds vertices to the total of which the context hears. */
    public void expectVertices(int count) {
        vertices += count;
    }

    public void finishVertex() {
        verticesDone++;
    }

    public long spent() {
        return spent;
    }

    public void spendTerms(long terms) {
        spend(TERM * terms);
    }

    public void spend(long work) {
        spent += work;
        if (spent > nextPoll) {
            if (spent > mostWork) {
                throw OverBudgetException.digits();
            }
            context.charge(spent - (nextPoll - WORK_PER_POLL));
            nextPoll = spent + WORK_PER_POLL;
            context.check();
            if (vertices > 0) {
                context.progress(verticesDone, vertices);
            }
        }
    }

    public long bytesLeft() {
        return bytesLeft;
    }

    /** Throws {@link OverBudgetException} if there is no room. */
    public void hold(long bytes) {
        if (bytes > bytesLeft) {
            throw OverBudgetException.digits();
        }
        bytesLeft -= bytes;
    }

    public void release(long bytes) {
        bytesLeft += bytes;
    }

    /** Releases all that was taken hold of since {@link #bytesLeft} gave this value. */
    public void releaseTo(long earlierBytesLeft) {
        bytesLeft = earlierBytesLeft;
    }

    public BigInteger add(BigInteger left, BigInteger right) {
        spendTerms(1 + additionTerms(Math.max(left.bitLength(), right.bitLength())));
        return left.add(right);
    }

    public BigInteger multiply(BigInteger left, BigInteger right) {
        if (left.equals(BigInteger.ONE)) {
            return right;
        }
        if (right.equals(BigInteger.ONE)) {
            return left;
        }
        spendTerms(1 + multiplicationTerms(left.bitLength(), right.bitLength()));
        return left.multiply(right);
    }

    /** What long numbers add to the price of one operation. */
    public static long additionTerms(long bits) {
        return bits / (32 * Integer.SIZE);
    }

    public static long multiplicationTerms(long leftBits, long rightBits) {
        long longer = 1 + Math.max(leftBits, rightBits) / Integer.SIZE;
        long shorter = 1 + Math.min(leftBits, rightBits) / Integer.SIZE;
        return longer * Math.min(shorter, (long) Math.sqrt((double) SCHOOLBOOK_WORDS * shorter)) / 64;
    }
}
