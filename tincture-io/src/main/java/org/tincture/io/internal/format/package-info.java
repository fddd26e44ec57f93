/** The formats that have a specification, and their contract. */
@NullMarked
package org.tincture.io.internal.format;

import org.jspecify.annotations.NullMarked;
