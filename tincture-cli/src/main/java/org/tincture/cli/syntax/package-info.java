/** Declaring, parsing and explaining a command line, on top of picocli. */
@NullMarked
package org.tincture.cli.syntax;

import org.jspecify.annotations.NullMarked;
