package org.tincture;

/** The settings that the messages of this package name. */
final class Settings {
    static final Setting COLORS = new Setting("colors", "the colors");
    static final Setting COLOR_NAMES = new Setting("color_names", "Rule.pin(column, names)");
    static final Setting EDGES = new Setting("edges", "ofEdges");
    static final Setting ROSTER = new Setting("roster", "withRoster");
    static final Setting NAME_COLUMN = new Setting("name_column", "withNameColumn");
    static final Setting SPLIT = new Setting("split", "Roster.split");
    static final Setting SIMILAR = new Setting("similar", "Rule.similar");
    static final Setting METRIC = new Setting("metric", "Similarity.withMetric");
    static final Setting MAX_IMBALANCE = new Setting("max_imbalance", "Similarity.atMost");
    static final Setting METHOD = new Setting("method", "withMethod");
    static final Setting APPROXIMATE = new Setting("approximate", "withApproximation");
    static final Setting TRACE = new Setting("trace", "withTrace");
    static final Setting TIMEOUT = new Setting("timeout", "withTimeout");
    static final Setting EFFORT = new Setting("effort", "withEffort");
    static final Setting PAIRS = new Setting("pairs", "ofPairs");
    static final Setting OF = new Setting("of", "ofItem");
    static final Setting COUNT = new Setting("count", "ColoringCounter");
    static final Setting BEST = new Setting("best", "ColoringOptimizer");

    /** The command's wording is {@code -Xmx (in JAVA_OPTS for the command)}. */
    static final Setting HEAP = new Setting("heap", "-Xmx");

    private Settings() {}
}
