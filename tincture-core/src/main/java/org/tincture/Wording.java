package org.tincture;

/** How a front end names the settings and rules in a {@link Message}: as flags, as methods, or as its controls. */
@FunctionalInterface
public interface Wording {
    /** The wording of exceptions and notes, which names methods. */
    Wording JAVA = (setting, value) -> setting.javaName() + (value.isEmpty() ? "" : "(" + value + ")");

    /** Names a setting with a value, which may be empty. */
    String setting(Setting setting, String value);

    /** Names a rule. */
    default String rule(Rule rule) {
        return rule.toString();
    }
}
