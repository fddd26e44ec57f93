/** The text formats of colorings and graphs. */
@NullMarked
package org.tincture.io.internal.output;

import org.jspecify.annotations.NullMarked;
