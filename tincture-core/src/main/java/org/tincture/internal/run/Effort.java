package org.tincture.internal.run;

import org.jspecify.annotations.Nullable;

/**
 * A limit on counted work, and the work that has been charged to it. Only the thread that leads the work charges it, in an
 * order that the other threads do not change. So where it runs out is the same on every machine.
 */
public final class Effort {
    /** No limit. */
    public static final Effort NONE = new Effort(0, null);

    private final long limit;

    /** Null before the start, without a limit, and in work that its caller counts. */
    private final @Nullable Tally tally;

    private static final class Tally {
        long spent;

        /** The part of it that went into preparations, which all samples of a batch share. */
        long shared;
    }

    private Effort(long limit, @Nullable Tally tally) {
        this.limit = limit;
        this.tally = tally;
    }

    static Effort of(long limit) {
        return new Effort(limit, null);
    }

    /** In units of work; 0 if there is none. */
    public long limit() {
        return limit;
    }

    /** What may still be spent, which is negative once the limit is passed. */
    public long left() {
        return tally == null ? Long.MAX_VALUE / 2 : limit - tally.spent;
    }

    /** Whether more than this share of the limit is spent. */
    public boolean isPast(double share) {
        return tally != null && tally.spent > share * limit;
    }

    /** Throws {@link TimeUp} if the limit is passed. */
    public void check() {
        if (left() < 0) {
            throw new TimeUp();
        }
    }

    public void spend(long work) {
        if (tally != null) {
            tally.spent += work;
        }
    }

    /** Notes that this much of the work that has been spent is shared by all samples. */
    public void share(long work) {
        if (tally != null) {
            tally.shared += work;
        }
    }

    /** Charges a batch with one of its samples: its own work, and what no sample before it had prepared. */
    public void absorb(Effort sample) {
        if (tally != null && sample.tally != null) {
            tally.spent += sample.tally.spent - Math.min(sample.tally.shared, tally.shared);
            tally.shared = Math.max(tally.shared, sample.tally.shared);
        }
    }

    /** The same limit, with nothing spent. */
    Effort start() {
        return limit == 0 ? this : new Effort(limit, new Tally());
    }

    Effort uncounted() {
        return tally == null ? this : of(limit);
    }

    /** A copy, whose work is not charged to this. */
    Effort copy() {
        Effort copy = tally == null ? this : start();
        copy.spend(limit - left());
        return copy;
    }

    /** The same tally, with this share of the limit. */
    Effort until(double share) {
        return new Effort((long) Math.ceil(share * limit), tally);
    }

    Effort untilShareOfRest(double share) {
        return tally == null ? this : until(share + (1 - share) * Math.min(limit, tally.spent) / limit);
    }

    /** What is left, as a limit of its own. */
    Effort rest() {
        return tally == null ? this : of(Math.max(1, left()));
    }
}
