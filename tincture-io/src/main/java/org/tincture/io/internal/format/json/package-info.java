/** Graphs in JSON. */
@NullMarked
package org.tincture.io.internal.format.json;

import org.jspecify.annotations.NullMarked;
