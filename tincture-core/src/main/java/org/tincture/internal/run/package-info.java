/** Supervising long work: stopping it, reporting on it and spreading it over threads. */
@NullMarked
package org.tincture.internal.run;

import org.jspecify.annotations.NullMarked;
