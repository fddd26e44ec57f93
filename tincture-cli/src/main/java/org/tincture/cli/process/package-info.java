/** What a well-behaved process needs: its streams, output files, progress bar, time limit and exit codes. */
@NullMarked
package org.tincture.cli.process;

import org.jspecify.annotations.NullMarked;
