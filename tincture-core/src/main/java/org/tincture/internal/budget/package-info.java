/** Work and memory counted by formula, and big-integer arithmetic that answers to that count. */
@NullMarked
package org.tincture.internal.budget;

import org.jspecify.annotations.NullMarked;
