/** The randomness recycler of Bhandari and Huber, repaired, and the bound on its running time. */
@NullMarked
package org.tincture.internal.method.paper;

import org.jspecify.annotations.NullMarked;
