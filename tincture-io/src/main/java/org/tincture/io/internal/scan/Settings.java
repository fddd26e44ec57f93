package org.tincture.io.internal.scan;

import org.tincture.Setting;

/** The settings that the messages of this module name. */
public final class Settings {
    public static final Setting INPUT_FORMAT = new Setting("input_format", "withFormat");
    public static final Setting ENCODING = new Setting("encoding", "withEncoding");
    public static final Setting SHEET = new Setting("sheet", "withSheet");
    public static final Setting ROSTER_SHEET = new Setting("roster_sheet", "withSheet");
    public static final Setting LISTS_SHEET = new Setting("lists_sheet", "withSheet");
    public static final Setting COLORINGS_SHEET = new Setting("colorings_sheet", "withSheet");
    public static final Setting GRAPH_INDEX = new Setting("graph_index", "withGraphIndex");
    public static final Setting EACH = new Setting("each", "readEach");
    public static final Setting NAMES = new Setting("names", "withNames");
    public static final Setting LOOPS = new Setting("loops", "withLoops");
    public static final Setting IGNORE_CASE = new Setting("ignore_case", "withIgnoreCase");
    public static final Setting HEADER = new Setting("header", "withHeader");
    public static final Setting DELIMITER = new Setting("delimiter", "withDelimiter");
    public static final Setting COLUMNS = new Setting("columns", "withColumns");
    public static final Setting GROUPS = new Setting("groups", "withGroups");
    public static final Setting SIDES = new Setting("sides", "withSides");
    public static final Setting TOUCH = new Setting("touch", "withTouch");
    public static final Setting SNAP = new Setting("snap", "withSnap");
    public static final Setting NAME_PROPERTY = new Setting("name_property", "withNameProperty");
    public static final Setting LAYER = new Setting("layer", "withLayer");
    public static final Setting ROSTER = new Setting("roster", "RosterReader");
    public static final Setting NAME_COLUMN = new Setting("name_column", "withNameColumn");
    public static final Setting LISTS = new Setting("lists", "ListsReader");
    public static final Setting COLOR_NAMES = new Setting("color_names", "withColorNames");
    public static final Setting COLOR_COLUMN = new Setting("color_column", "withColorColumn");
    public static final Setting EDGES = new Setting("edges", "ColoringProblem.ofEdges");
    public static final Setting TOGETHER = new Setting("together", "Rule.together");
    public static final Setting HEAP = new Setting("heap", "-Xmx");

    private Settings() {}
}
