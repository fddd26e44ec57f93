/** The {@code tincture} command: one class for each command. */
@NullMarked
package org.tincture.cli;

import org.jspecify.annotations.NullMarked;
