/** One parser for each graph format that has a specification. */
@NullMarked
package org.tincture.io.internal.parse;

import org.jspecify.annotations.NullMarked;
