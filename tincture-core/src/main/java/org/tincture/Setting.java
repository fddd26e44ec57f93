package org.tincture;

/**
 * Something that a user can set or ask for, as a {@link Message} names it.
 *
 * @param id the same for every front end, such as {@code name_column}. A job file has it as a key, a rule or a question
 * @param javaName the method or class that a Java caller uses, such as {@code withNameColumn}
 */
public record Setting(String id, String javaName) {}
