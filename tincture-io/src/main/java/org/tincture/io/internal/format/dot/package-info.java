/** The language of Graphviz. */
@NullMarked
package org.tincture.io.internal.format.dot;

import org.jspecify.annotations.NullMarked;
