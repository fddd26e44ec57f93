/** From UTF-8 text to words and numbers, with the line of each, and the faults and notes that name it. */
@NullMarked
package org.tincture.io.internal.scan;

import org.jspecify.annotations.NullMarked;
