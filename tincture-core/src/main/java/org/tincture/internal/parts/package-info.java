/** The file that holds one part of a count. */
@NullMarked
package org.tincture.internal.parts;

import org.jspecify.annotations.NullMarked;
