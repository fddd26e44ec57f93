/** Unbiased draws, big products, bytes and primitive containers. */
@NullMarked
package org.tincture.internal.util;

import org.jspecify.annotations.NullMarked;
