package org.tincture.internal.method;

/** A recycler's forecast, from how many more vertices it reached when its work last doubled. */
public final class RecyclerForecast {
    /** Slowing progress is taken to double the work for each such gain. Past this many it is hopeless. */
    private static final int MOST_DOUBLINGS = 8;

    private long spent;
    private long spentAtMark;
    private int reachedAtMark;
    private double forecast = Report.UNKNOWN;

    public void restart() {
        spent = 0;
        spentAtMark = 0;
        reachedAtMark = 0;
        forecast = Report.UNKNOWN;
    }

    /** The report of a slice after which the recycler has had at most so many of all the vertices colored at once. */
    public <T> Report<T> report(long work, int reached, int vertices) {
        spent += work;
        forecast = forecast >= 2.0 * work ? forecast - work : Report.UNKNOWN;
        if (spent >= 2 * spentAtMark) {
            int gain = reached - reachedAtMark;
            int left = vertices - reached;
            if (gain > 0 && left > 0 && gain >= reachedAtMark / 2) {
                forecast = (double) (spent - spentAtMark) * left / gain;
            } else {
                forecast = left > MOST_DOUBLINGS * Math.max(1L, gain) ? Report.HOPELESS : Report.UNKNOWN;
            }
            spentAtMark = spent;
            reachedAtMark = reached;
        }
        return Report.notYet(
                work, forecast, () -> Account.of("it had colored at most %,d of %,d vertices", reached, vertices));
    }
}
