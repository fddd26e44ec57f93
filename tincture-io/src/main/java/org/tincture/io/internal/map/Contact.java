package org.tincture.io.internal.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is known so far about two regions that come close. */
final class Contact {
    final int first;
    final int second;

    /** Within the distance that the user snaps, and within the one that counts as a near miss. */
    final Gap snapped;

    final Gap hairline;

    /** Pieces that meet at a point. They overlap if their outlines cross there. */
    final Set<List<Piece>> touching = new LinkedHashSet<>();

    boolean joined;

    Contact(int first, int second, Gap snapped, Gap hairline) {
        this.first = first;
        this.second = second;
        this.snapped = snapped;
        this.hairline = hairline;
    }
}
