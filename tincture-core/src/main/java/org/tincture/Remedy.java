package org.tincture;

/**
 * A change of one setting that may help.
 *
 * @param value the value to give, or an example of one; empty if the user must choose, or the setting takes none. A
 *     switch has {@code true} or {@code false}
 */
public record Remedy(Action action, Setting setting, String value) {
    /** What to do with the setting. */
    public enum Action {
        /** Add it, or change its value. */
        GIVE,
        /** Leave it out. */
        OMIT
    }

    /** Returns the advice to give a setting. */
    public static Remedy give(Setting setting) {
        return give(setting, "");
    }

    /** Returns the advice to give a setting this value. */
    public static Remedy give(Setting setting, Object value) {
        return new Remedy(Action.GIVE, setting, value.toString());
    }

    /** Returns the advice to leave a setting out. */
    public static Remedy omit(Setting setting) {
        return new Remedy(Action.OMIT, setting, "");
    }
}
