/** Tables with one signed entry for each partition of a separator into joined blocks. They count, and cannot sample. */
@NullMarked
package org.tincture.internal.elimination.joined;

import org.jspecify.annotations.NullMarked;
