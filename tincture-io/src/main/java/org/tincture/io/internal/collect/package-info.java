/** Gathers what a parser finds into a graph, under the rules that all formats share. */
@NullMarked
package org.tincture.io.internal.collect;

import org.jspecify.annotations.NullMarked;
