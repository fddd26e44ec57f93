/** Matrix Market. */
@NullMarked
package org.tincture.io.internal.format.mtx;

import org.jspecify.annotations.NullMarked;
