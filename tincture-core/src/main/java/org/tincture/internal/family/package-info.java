/** The edges of the built-in families of graphs. */
@NullMarked
package org.tincture.internal.family;

import org.jspecify.annotations.NullMarked;
