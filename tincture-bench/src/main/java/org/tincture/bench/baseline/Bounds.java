package org.tincture.bench.baseline;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.Draws;

/**
 * For each vertex, a set that holds its color in every trajectory of the heat-bath chain.
 *
 * <p>An update draws distinct colors, and a trajectory takes the first that no neighbor has. So the new set gets each
 * drawn color that no neighbor is sure to have, and the draws stop at a color that none may have, or after one more
 * than there are neighbors.
 */
interface Bounds {
    /** Makes every set full. */
    void forget();

    /** Updates each vertex once, and with it the trajectory if one is given. The draws made do not depend on that. */
    void sweep(Draws draws, byte @Nullable [] trajectory);

    /** The one color in the set of v, or -1 if it has several. */
    int onlyColor(int v);
}
