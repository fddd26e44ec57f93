/** Exactly uniform colorings of JGraphT graphs, and their number. Colors are 0 to k - 1, as in JGraphT. */
@NullMarked
package org.tincture.jgrapht;

import org.jspecify.annotations.NullMarked;
