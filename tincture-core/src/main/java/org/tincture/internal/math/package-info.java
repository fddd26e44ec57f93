/** Arithmetic that gives the same bits on every platform. The other modules of Tincture may use it too. */
@NullMarked
package org.tincture.internal.math;

import org.jspecify.annotations.NullMarked;
