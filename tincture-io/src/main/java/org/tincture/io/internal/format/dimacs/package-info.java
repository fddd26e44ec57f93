/** The formats of the DIMACS and PACE challenges. */
@NullMarked
package org.tincture.io.internal.format.dimacs;

import org.jspecify.annotations.NullMarked;
