/** What a job needs of the JDK and a browser lacks. */
@NullMarked
package org.tincture.job.internal.platform;

import org.jspecify.annotations.NullMarked;
