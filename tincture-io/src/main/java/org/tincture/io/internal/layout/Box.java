package org.tincture.io.internal.layout;

/** A rectangle with sides along the axes. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static Box around(double x, double y, double halfWidth, double halfHeight) {
        return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public double middleX() {
        return minX + width() / 2;
    }

    public double middleY() {
        return minY + height() / 2;
    }

    public boolean meets(Box other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    /** The least box around this one whose sides lie on whole numbers. */
    public Box rounded() {
        return new Box(Math.floor(minX), Math.floor(minY), Math.ceil(maxX), Math.ceil(maxY));
    }

    /** Whether the line between two of the points passes through this box. */
    public boolean isCrossed(Points points, int first, int second) {
        double dx = points.x(second) - points.x(first);
        double dy = points.y(second) - points.y(first);
        double aside = (middleX() - points.x(first)) * dy - (middleY() - points.y(first)) * dx;
        return 2 * Math.abs(aside) <= width() * Math.abs(dy) + height() * Math.abs(dx)
                && meets(
                        around(points.x(first) + dx / 2, points.y(first) + dy / 2, Math.abs(dx) / 2, Math.abs(dy) / 2));
    }

    public double distanceTo(Points points, int point) {
        double dx = Math.max(0, Math.abs(points.x(point) - middleX()) - width() / 2);
        double dy = Math.max(0, Math.abs(points.y(point) - middleY()) - height() / 2);
        return Math.sqrt(dx * dx + dy * dy);
    }
}
