package org.tincture.io.internal.picture;

/** The kinds of picture file. */
public enum Medium {
    SVG,
    PNG
}
