/** The visible color that stands for each color number. */
@NullMarked
package org.tincture.io.internal.paint;

import org.jspecify.annotations.NullMarked;
