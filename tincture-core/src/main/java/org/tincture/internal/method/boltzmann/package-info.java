/** Boltzmann sampling of each color's hand, for many colors that are alike. */
@NullMarked
package org.tincture.internal.method.boltzmann;

import org.jspecify.annotations.NullMarked;
