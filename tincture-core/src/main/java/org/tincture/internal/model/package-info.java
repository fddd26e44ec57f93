/** The problem that every method solves: a graph, and the colors that each vertex may take. */
@NullMarked
package org.tincture.internal.model;

import org.jspecify.annotations.NullMarked;
