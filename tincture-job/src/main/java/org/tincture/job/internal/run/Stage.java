package org.tincture.job.internal.run;

/** What a run is doing. */
public enum Stage {
    READING("Reading"),
    BUILDING("Building the graph"),
    PREPARING("Preparing"),
    FINDING_FEWEST("Finding the fewest colors"),
    SAMPLING("Sampling"),
    SEARCHING("Searching"),
    COUNTING("Counting"),
    MERGING("Merging"),
    TABULATING("Working out the probabilities"),
    LISTING("Listing"),
    COMPUTING("Computing"),
    MEASURING("Measuring"),
    WRITING("Writing");

    private final String label;

    Stage(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
