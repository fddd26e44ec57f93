/** The check for mixing: whether chains resemble their own past more than they resemble each other. */
@NullMarked
package org.tincture.internal.chain.check;

import org.jspecify.annotations.NullMarked;
