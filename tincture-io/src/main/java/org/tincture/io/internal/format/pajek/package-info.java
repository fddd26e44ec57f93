/** Pajek networks and projects. */
@NullMarked
package org.tincture.io.internal.format.pajek;

import org.jspecify.annotations.NullMarked;
