/** What a job is: its question and the values of its keys, and how each value is written as text and as JSON. */
@NullMarked
package org.tincture.job.internal.description;

import org.jspecify.annotations.NullMarked;
