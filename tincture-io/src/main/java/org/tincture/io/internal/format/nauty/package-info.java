/** The formats of nauty. */
@NullMarked
package org.tincture.io.internal.format.nauty;

import org.jspecify.annotations.NullMarked;
