package org.tincture.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.ProgressListener;
import org.tincture.job.internal.run.Printable;

/** Standard error: messages and, on a terminal, a progress bar that keeps out of their way. */
public final class Console {
    private static final long FIRST_DRAW_MILLIS = 500;
    private static final long REDRAW_MILLIS = 100;
    private static final String ERASE_LINE = "\r\033[K";
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final PrintStream err;
    private boolean barsAllowed;
    private boolean quiet;
    private boolean closed;
    private boolean barVisible;
    private @Nullable ProgressBar bar;
    private @Nullable Timer timer;

    Console(Streams streams) {
        err = new PrintStream(streams.err(), false, UTF_8);
        barsAllowed = streams.errIsTerminal();
    }

    /** Leaves out notes and progress from now on. */
    public synchronized void beQuiet() {
        quiet = true;
        endBars();
    }

    /** Tells the user something that does not stop the run. */
    public synchronized void note(String message) {
        if (!quiet) {
            error(message);
        }
    }

    /** Shows a diagnostic in the command's wording. */
    public void show(Diagnostic diagnostic) {
        if (diagnostic.severity() == Diagnostic.Severity.NOTE) {
            note(diagnostic.text(Flags.WORDING));
        } else {
            error(diagnostic.text(Flags.WORDING));
        }
    }

    /** Tells the user why the run falls short. */
    public void error(String message) {
        line("tincture: " + Printable.of(message));
    }

    /** Writes a line as it is. */
    public synchronized void line(String text) {
        if (!closed) {
            eraseBar();
            err.print(text + "\n");
            err.flush();
        }
    }

    /** Starts a stage of the work. Its bar is a clock alone until the listener hears of a total. */
    public synchronized ProgressListener stage(String label) {
        ProgressBar started = new ProgressBar(label);
        bar = started;
        if (barsAllowed && timer == null) {
            timer = new Timer("progress", true);
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    drawBar();
                }
            };
            timer.schedule(redraw, FIRST_DRAW_MILLIS, REDRAW_MILLIS);
        }
        return started;
    }

    /** Takes the bar off the screen until the next stage. */
    public synchronized void endStage() {
        bar = null;
        eraseBar();
    }

    /** Takes the bar off the screen for good. */
    synchronized void endBars() {
        barsAllowed = false;
        if (timer != null) {
            timer.cancel();
        }
        eraseBar();
    }

    /** Nothing is written after this, not even by work that was abandoned. */
    synchronized void close() {
        endBars();
        closed = true;
    }

    private synchronized void drawBar() {
        if (barsAllowed && bar != null) {
            // A line that wrapped in a narrow window could not be drawn over.
            err.print(ERASE_LINE + WRAP_OFF + bar.render() + WRAP_ON);
            err.flush();
            barVisible = true;
        }
    }

    private void eraseBar() {
        if (barVisible) {
            err.print(ERASE_LINE);
            err.flush();
            barVisible = false;
        }
    }

    /** How far one stage of the work has come, as a line of text. */
    static final class ProgressBar implements ProgressListener {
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
            // A bar that stays empty would look stuck, where the work only cannot tell how far it has come.
            fraction = done > 0 && total > 0 ? Math.min(1, (double) done / total) : UNKNOWN;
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
            String line = label + " [" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (done * 100)
                    + "% " + clock(seconds);
            // The first moments, before the JIT has done its work, would promise far too long a wait.
            boolean paceIsKnown = (seconds >= 2 && done >= 0.05) || (seconds >= 15 && done >= 0.001);
            return paceIsKnown && done < 1
                    ? line + ", about " + clock(Math.round(elapsed.toMillis() * (1 - done) / done / 1000)) + " left"
                    : line;
        }

        private static String clock(long seconds) {
            return seconds < 3600
                    ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                    : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
    }
}
