/** Colorings drawn as SVG and PNG. */
@NullMarked
package org.tincture.io.internal.picture;

import org.jspecify.annotations.NullMarked;
