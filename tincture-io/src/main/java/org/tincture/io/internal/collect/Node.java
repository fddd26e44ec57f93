package org.tincture.io.internal.collect;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;

/** What a parser has found out so far about one vertex. */
public final class Node {
    private final long line;
    private @Nullable String id;
    private @Nullable String label;
    private double x = Double.NaN;
    private double y = Double.NaN;

    public Node(long line) {
        this.line = line;
    }

    public long line() {
        return line;
    }

    public @Nullable String id() {
        return id;
    }

    public void setId(@Nullable String id) {
        this.id = id;
    }

    public @Nullable String label() {
        return label;
    }

    /** Takes an attribute if its name is a usual one for a label or a coordinate. */
    public void offer(String attribute, String value) {
        switch (attribute.toLowerCase(Locale.ROOT)) {
            case "label" -> label = value.isBlank() ? label : value;
            case "name" -> label = label == null ? value : label;
            case "x" -> x = Numbers.decimal(value.trim());
            case "y" -> y = Numbers.decimal(value.trim());
            default -> {}
        }
    }

    /** Whether {@link #offer} takes this attribute. */
    public static boolean uses(String attribute) {
        return switch (attribute.toLowerCase(Locale.ROOT)) {
            case "label", "name", "x", "y" -> true;
            default -> false;
        };
    }

    /** Takes from another description of the same vertex what this one lacks. */
    public void fillFrom(Node other) {
        id = id == null ? other.id : id;
        label = label == null ? other.label : label;
        x = Double.isNaN(x) ? other.x : x;
        y = Double.isNaN(y) ? other.y : y;
    }

    /** For a position given with the y axis pointing down. */
    public void flip() {
        y = -y;
    }

    /** Declares this node under the given id, and returns its vertex. */
    public int declareIn(Nodes nodes, String name) throws BadInput {
        int vertex = nodes.declare(name, label, line);
        nodes.place(vertex, x, y);
        return vertex;
    }

    /** Adds the label and position to a vertex that is declared already. */
    public void describe(Nodes nodes, int vertex) {
        nodes.label(vertex, label);
        nodes.place(vertex, x, y);
    }
}
