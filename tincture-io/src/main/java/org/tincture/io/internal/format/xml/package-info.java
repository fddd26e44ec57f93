/** GraphML and GEXF. */
@NullMarked
package org.tincture.io.internal.format.xml;

import org.jspecify.annotations.NullMarked;
