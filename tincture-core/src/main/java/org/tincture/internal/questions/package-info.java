/** The list of methods, and the questions that are put to them: samples, any one coloring, all of them, the fewest colors. */
@NullMarked
package org.tincture.internal.questions;

import org.jspecify.annotations.NullMarked;
