/** The steps of a trial of sequential rejection, and the course that they make. */
@NullMarked
package org.tincture.internal.rejection.step;

import org.jspecify.annotations.NullMarked;
