/** The {@code tincture} command: one class for each command, and the options that they share. */
@NullMarked
package org.tincture.cli;

import org.jspecify.annotations.NullMarked;
