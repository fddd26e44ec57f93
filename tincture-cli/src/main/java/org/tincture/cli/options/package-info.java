/** The options that commands share, each group with what it builds: a graph, a problem, a place for results. */
@NullMarked
package org.tincture.cli.options;

import org.jspecify.annotations.NullMarked;
