/** The contract of a format that has a specification, and what such formats share. Each has a package below. */
@NullMarked
package org.tincture.io.internal.format;

import org.jspecify.annotations.NullMarked;
