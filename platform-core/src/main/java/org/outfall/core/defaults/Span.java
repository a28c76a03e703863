package org.outfall.core.defaults;

import java.util.Map;

/**
 * What a publication says of how far a value may lie from its default.
 *
 * @param id that of the step which holds the value
 * @param when the option that each of some choices must have for this to hold
 */
public record Span(String id, Map<String, String> when, double low, double high, String citation) {}
