/** METIS and Chaco. */
@NullMarked
package org.tincture.io.internal.format.metis;

import org.jspecify.annotations.NullMarked;
