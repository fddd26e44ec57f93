package org.tincture.io.internal.layout;

/** A component with a point for each of its vertices, in their order, and the room that it takes among others. */
final class Part {
    private static final double MARGIN = 0.8;

    final Box bounds;
    private final int[] vertices;
    private final Points points;

    Part(int[] vertices, Points points) {
        this.vertices = vertices;
        this.points = points;
        this.bounds = points.bounds().grown(MARGIN);
    }

    /** Sets its points in those of the whole graph, with its upper left corner here. */
    void placeIn(Points whole, double left, double top) {
        for (int i = 0; i < vertices.length; i++) {
            whole.x[vertices[i]] = left + points.x[i] - bounds.minX();
            whole.y[vertices[i]] = top + points.y[i] - bounds.maxY();
        }
    }
}
