/** The questions of a job, a class for each, and the forms of their results. */
@NullMarked
package org.tincture.job.internal.question;

import org.jspecify.annotations.NullMarked;
