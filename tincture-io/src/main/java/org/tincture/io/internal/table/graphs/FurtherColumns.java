package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.where;

import java.util.List;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.Row;

/** Explains the columns after the ends of the edges, which no heading has named: as weights, or as other details. */
final class FurtherColumns {
    private static final int WIDEST_EDGE = 5;

    private final EdgeColumns guessed;
    private final Columns body;

    /** Those that hold words, and are not headed as measures. */
    private final List<Integer> worded;

    /**
     * The ends of the edges, and what is left in doubt about the other columns.
     *
     * @param mayHoldNames whether one may hold more vertices, so that another layout should come first
     * @param weightsMayBeNeighbors whether the numbers on some rows are names too
     */
    record Verdict(EdgeColumns ends, boolean mayHoldNames, boolean weightsMayBeNeighbors) {
        static Verdict certain(EdgeColumns ends) {
            return new Verdict(ends, false, false);
        }
    }

    private FurtherColumns(EdgeColumns guessed) {
        this.guessed = guessed;
        body = guessed.body();
        worded = where(body.width, c -> c > guessed.target() && !guessed.isMeasure(c) && body.holdsText(c));
    }

    /** Throws if a column cannot be explained. */
    static Verdict explain(EdgeColumns guessed) throws BadInput {
        if (guessed.body().width <= guessed.target() + 1) {
            return Verdict.certain(guessed);
        }
        FurtherColumns further = new FurtherColumns(guessed);
        further.refuseMoreNames();
        EdgeColumns ends = further.likeliestEnds();
        return further.areAllIntegers() ? further.explainIntegers(ends) : Verdict.certain(ends);
    }

    private boolean areRagged() {
        Row header = guessed.header();
        return body.narrowest < body.width && (header == null || header.size() < body.width);
    }

    /** Whether only blanks set the words apart, with no header to count them. */
    private boolean areBareWords() {
        return guessed.table().hasBlanks() && guessed.header() == null;
    }

    private boolean areWordsBesideWords() {
        return !guessed.holdNumbers() && !worded.isEmpty();
    }

    private boolean areAllIntegers() {
        return guessed.holdNumbers()
                && worded.isEmpty()
                && (guessed.header() == null || areRagged())
                && body.holdsIntegers(body.width - 1);
    }

    private void refuseMoreNames() throws BadInput {
        if (!areWordsBesideWords()) {
            return;
        }
        boolean moreNames = any(worded, column -> guessed.drawsOnEnds(column, guessed.header() == null ? 0 : 0.25));
        if ((moreNames && (areRagged() || guessed.overlap() > 0))
                || (areRagged() && body.width > guessed.target() + 2)
                || (areBareWords() && (areRagged() || guessed.hasArrows()))) {
            throw tooManyNames(!moreNames);
        }
    }

    /** The guessed columns, unless two others share far more names and are headed as a pair. */
    private EdgeColumns likeliestEnds() throws BadInput {
        if (guessed.table().options.sides()) {
            return guessed;
        }
        List<Integer> pair = guessed.bestPair();
        EdgeColumns best = guessed.at(pair.get(0), pair.get(1));
        if (!guessed.hasArrows() && best.overlap() > 2 * guessed.overlap() + 0.25) {
            if (Headings.differInLastWord(best.heading(best.source()), best.heading(best.target()))
                    && body.width < best.source() + 4 + guessed.target()) {
                return best;
            } else if (guessed.header() != null || !guessed.holdNumbers()) {
                throw guessed.unclear("other columns share more names than the first two");
            }
        }
        if (areWordsBesideWords() && guessed.overlap() == 0) {
            if (areBareWords()) {
                throw tooManyNames(true);
            } else if (body.rows.size() < 3
                    || any(worded, column -> body.values(column).size() > 1)) {
                throw guessed.unclear("no name is in both of the first two columns");
            }
        }
        return guessed;
    }

    /**
     * A number on some rows is a weight if a vertex starts several rows, as it does in no list of neighbors, or if such
     * numbers are few and none names a vertex that names it back.
     */
    private Verdict explainIntegers(EdgeColumns ends) throws BadInput {
        int third = ends.target() + 1;
        boolean repeats = body.hasRepeats(ends.source());
        boolean fewStrangers =
                areFew() && body.width == third + 2 && !body.namesRecur(third) && !body.namesRecur(third + 1);
        if (!fewStrangers && areTooMany(repeats)) {
            throw new BadInput(
                    body.widestRow().line(),
                    "too-many-numbers",
                    "the row " + body.widestRow().quoted() + " has more numbers than an edge explains",
                    "write one edge in each row, or drop all but two cells of each with ",
                    Remedy.give(Settings.COLUMNS, "A,B"));
        }
        boolean weights = fewStrangers || (body.width == third + 1 && (repeats || areFew()));
        return new Verdict(
                ends,
                ((areRagged() && !weights) || body.isPadded(third)) && body.resembleNames(third),
                areRagged() && weights && !repeats && body.namesRecur(third));
    }

    private boolean areFew() {
        List<Row> longer =
                body.rows.stream().filter(row -> row.size() == body.width).toList();
        return 2 * longer.size() <= body.rows.size() && !any(longer, this::isNamedBack);
    }

    private boolean areTooMany(boolean sourcesRepeat) {
        return areRagged()
                ? body.width > body.narrowest + 1 && (!sourcesRepeat || body.inRangeOfNames(2))
                : body.width > WIDEST_EDGE && body.inRangeOfNames(2);
    }

    private boolean isNamedBack(Row row) {
        return any(
                body.rows,
                other -> other.cell(0).equals(row.last()) && other.from(1).contains(row.cell(0)));
    }

    /** The columns are suggested only where something shows that they hold ends: shared names, or a last column of kinds. */
    private BadInput tooManyNames(boolean othersAreNoEnds) {
        boolean areEnds = guessed.overlap() > 0 || (body.narrowest == body.width && body.hasRepeats(body.width - 1));
        return Executor.tooManyCells(body.widestRow(), othersAreNoEnds && areEnds ? guessed.remedy() : null);
    }
}
