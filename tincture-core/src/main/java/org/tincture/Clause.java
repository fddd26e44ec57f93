package org.tincture;

import java.util.Optional;
import java.util.function.BiFunction;
import org.tincture.internal.constraint.Breach;
import org.tincture.internal.constraint.Constraint;

/** One of the constraints that a rule comes to, on items, with the words for its breaches. */
interface Clause {
    Rule rule();

    Constraint constraint();

    /** Says what is wrong, and names the rule. */
    Message describe(Breach breach, NamedColoring coloring);

    /** Why no coloring can keep it, if the roster alone shows that. */
    default Optional<Message> obstacle() {
        return Optional.empty();
    }

    static Plain of(Rule rule, Constraint constraint, BiFunction<Breach, NamedColoring, Message> words) {
        return new Plain(rule, constraint, words, Optional.empty());
    }

    /** A clause that is no more than its parts. */
    record Plain(
            Rule rule,
            Constraint constraint,
            BiFunction<Breach, NamedColoring, Message> words,
            Optional<Message> obstacle)
            implements Clause {
        @Override
        public Message describe(Breach breach, NamedColoring coloring) {
            return words.apply(breach, coloring);
        }

        Plain impossibleIf(boolean isImpossible, Object... reason) {
            return isImpossible ? new Plain(rule, constraint, words, Optional.of(Message.of(reason))) : this;
        }
    }
}
