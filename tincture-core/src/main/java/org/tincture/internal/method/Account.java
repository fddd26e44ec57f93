package org.tincture.internal.method;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far a task has got, for a user who is told why there is no answer.
 *
 * @param form the sentence, as a format for the figures if there are any. Two accounts of one form differ only in those
 * @param blamed the name of the rule on which most trials failed, if there is one
 */
public record Account(
        String form, List<Object> figures, @Nullable String blamed) {
    /** The account of a task that has nothing to say. */
    public static final Account NONE = of("");

    public static Account of(String form, Object... figures) {
        return new Account(form, List.of(figures), null);
    }

    public Account blaming(@Nullable String rule) {
        return new Account(form, figures, rule);
    }

    /** This account with more words at its end. */
    public Account and(String words) {
        return new Account(form + words, figures, blamed);
    }

    public boolean isEmpty() {
        return form.isEmpty();
    }

    /** The sentence, without the rule. */
    public String text() {
        return figures.isEmpty() ? form : String.format(Locale.ROOT, form, figures.toArray());
    }
}
