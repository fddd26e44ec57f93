/** Tables with one entry for each partition of a separator into classes of equal color. */
@NullMarked
package org.tincture.internal.elimination.tables;

import org.jspecify.annotations.NullMarked;
