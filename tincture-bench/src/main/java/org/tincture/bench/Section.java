package org.tincture.bench;

import java.io.IOException;
import java.util.Locale;

/** A measured part of the performance page. */
enum Section {
    TIGHT,
    DIMACS,
    RULES,
    MANY_COLORS,
    BALANCE,
    WISHES,
    COVERAGE,
    COMMANDS,
    RATIOS,
    THREADS,
    SIZES,
    THRESHOLDS,
    FEW_COLORS,
    EDGE_COST,
    PAPER_STEPS,
    PAGE;

    /** Its name on the command line and in the page's markers. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns its Markdown, and writes its plots. */
    String measure(Setting setting) throws IOException {
        return switch (this) {
            case TIGHT -> TightCommands.measure(setting);
            case DIMACS -> Yardstick.dimacs(setting);
            case RULES -> Yardstick.rules(setting);
            case MANY_COLORS -> ManyColors.measure(setting);
            case BALANCE -> BalancedTrials.measure(setting);
            case WISHES -> Yardstick.wishes(setting);
            case COVERAGE -> Coverage.measure(setting);
            case COMMANDS -> WholeCommands.measure(setting);
            case RATIOS -> Ratios.measure(setting);
            case THREADS -> Threads.measure(setting);
            case SIZES -> Sizes.measure(setting);
            case THRESHOLDS -> Thresholds.measure(setting);
            case FEW_COLORS -> FewColors.measure(setting);
            case EDGE_COST -> EdgeCost.measure(setting);
            case PAPER_STEPS -> PaperSteps.measure(setting);
            case PAGE -> PageTimings.measure();
        };
    }
}
