/** The randomness recycler of Bhandari and Huber, repaired; its symmetric form; and the bounds on their running time. */
@NullMarked
package org.tincture.internal.method.paper;

import org.jspecify.annotations.NullMarked;
