package org.outfall.api;

import java.util.List;

/**
 * Parameters that stand together on the form.
 *
 * @param holdsDefaults true for the publication's assumptions: the form folds them away, and a report marks each one
 *     that was replaced
 */
public record ParameterGroup(String title, boolean holdsDefaults, List<Parameter<?>> parameters) {
    public ParameterGroup {
        parameters = List.copyOf(parameters);
    }

    /** Inputs that describe the case. They come first and stay in view. */
    public static ParameterGroup inputs(String title, Parameter<?>... parameters) {
        return new ParameterGroup(title, false, List.of(parameters));
    }

    /** Defaults that a user with better data may replace. */
    public static ParameterGroup defaults(String title, Parameter<?>... parameters) {
        return new ParameterGroup(title, true, List.of(parameters));
    }

    /** This group, with each of its parameters limited to some cases. */
    public ParameterGroup onlyWhen(Condition condition) {
        return new ParameterGroup(
                title,
                holdsDefaults,
                parameters.stream()
                        .<Parameter<?>>map(parameter -> parameter.onlyWhen(condition))
                        .toList());
    }
}
