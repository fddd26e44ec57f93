/** Maps as data: their features, and where those lie on the globe and on a page. */
@NullMarked
package org.tincture.io.internal.geo;

import org.jspecify.annotations.NullMarked;
