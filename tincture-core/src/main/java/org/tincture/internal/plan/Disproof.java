package org.tincture.internal.plan;

import java.util.Optional;
import org.tincture.internal.graph.Obstruction;
import org.tincture.internal.graph.Obstructions;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.Watch;

/** The search for a short proof that there is no coloring. It runs once, and only after something has stalled. */
final class Disproof {
    private final Lazy<Optional<Obstruction>> found;

    Disproof(OrderedInstance ordered) {
        found = Lazy.kept(watch -> Optional.ofNullable(Obstructions.find(ordered.instance(), watch))
                .map(proof -> new Obstruction(proof.kind(), ordered.originalNumbers(proof.vertices()))));
    }

    /** Throws {@link Impossible} if a proof is found. */
    void attempt(Watch watch) {
        Optional<Obstruction> proof = found.get(watch);
        if (proof.isPresent()) {
            throw new Impossible(proof.get());
        }
    }
}
