package org.tincture.io.internal.scan;

import org.tincture.Message;
import org.tincture.Setting;

/** What an input is read for. Advice depends on it, since not every reader has every setting. */
public enum InputKind {
    GRAPH,
    ROSTER,
    LISTS,
    COLORINGS;

    /** This advice on naming the encoding, or else one that works for lists and colorings, which have no such setting. */
    public Message onEncoding(Object... advice) {
        return this == GRAPH || this == ROSTER ? Message.of(advice) : Message.of("save it as UTF-8");
    }

    /** The setting that picks the sheet of such an input. */
    public Setting sheetSetting() {
        return switch (this) {
            case GRAPH -> Settings.SHEET;
            case ROSTER -> Settings.ROSTER_SHEET;
            case LISTS -> Settings.LISTS_SHEET;
            case COLORINGS -> Settings.COLORINGS_SHEET;
        };
    }
}
