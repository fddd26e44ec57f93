/** Answers as text for people, and as JSON. */
@NullMarked
package org.tincture.cli.report;

import org.jspecify.annotations.NullMarked;
