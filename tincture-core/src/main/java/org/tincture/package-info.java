/** Build a {@link org.tincture.Graph}, state a {@link org.tincture.ColoringProblem}, then sample or count. */
@NullMarked
package org.tincture;

import org.jspecify.annotations.NullMarked;
