package org.outfall.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The distributions that a user can give, and the numbers that each takes. */
public enum Shape {
    UNIFORM("Uniform", "low high"),
    TRIANGULAR("Triangular", "low mode high"),
    LOGNORMAL("Lognormal", "median gsd"),
    NORMAL("Truncated normal", "mean sd low high");

    private final String label;
    private final String keys;

    Shape(String label, String keys) {
        this.label = label;
        this.keys = keys;
    }

    public static Optional<Shape> named(String name) {
        return Arrays.stream(values())
                .filter(shape ->
                        shape.id().equalsIgnoreCase(name) || shape.label.equalsIgnoreCase(name.replaceAll("[_-]", " ")))
                .findFirst();
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Shape::id).toList();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public List<String> keys() {
        return List.of(keys.split(" ", -1));
    }
}
