package org.tincture.cli.process;

import java.time.Duration;
import java.util.Locale;
import org.tincture.ProgressListener;

/** How far one stage of the work has come, as a line of text. */
final class ProgressBar implements ProgressListener {
    private static final int CELLS = 30;
    private static final double UNKNOWN = -1;

    private final String label;
    private final long started = System.nanoTime();
    private volatile double fraction = UNKNOWN;

    ProgressBar(String label) {
        this.label = label;
    }

    @Override
    public void progress(long done, long total) {
        fraction = total > 0 ? Math.min(1, (double) done / total) : UNKNOWN;
    }

    String render() {
        return render(Duration.ofNanos(System.nanoTime() - started));
    }

    String render(Duration elapsed) {
        double done = fraction;
        long seconds = elapsed.toSeconds();
        if (done < 0) {
            return label + " " + clock(seconds);
        }
        int filled = (int) (done * CELLS);
        String line = label + " [" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (done * 100) + "% "
                + clock(seconds);
        // The first moments, before the JIT has done its work, would promise far too long a wait.
        boolean paceIsKnown = (seconds >= 2 && done >= 0.05) || (seconds >= 15 && done >= 0.001);
        return paceIsKnown && done < 1
                ? line + ", " + clock(Math.round(elapsed.toMillis() * (1 - done) / done / 1000)) + " left"
                : line;
    }

    private static String clock(long seconds) {
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
