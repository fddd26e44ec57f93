/** The Graph Modelling Language. */
@NullMarked
package org.tincture.io.internal.format.gml;

import org.jspecify.annotations.NullMarked;
