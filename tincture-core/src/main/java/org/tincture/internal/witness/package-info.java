/** Whether there is any coloring at all, settled by a race of the methods. */
@NullMarked
package org.tincture.internal.witness;

import org.jspecify.annotations.NullMarked;
