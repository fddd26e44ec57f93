/** The flags that commands share. They only build a job, or tell the command's host where results go. */
@NullMarked
package org.tincture.cli.options;

import org.jspecify.annotations.NullMarked;
