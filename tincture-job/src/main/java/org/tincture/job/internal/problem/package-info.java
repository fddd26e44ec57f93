/** From a job to a problem: reading the graph and the roster, the syntax of rules, and the number of colors. */
@NullMarked
package org.tincture.job.internal.problem;

import org.jspecify.annotations.NullMarked;
