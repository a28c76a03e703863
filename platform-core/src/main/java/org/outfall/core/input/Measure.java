package org.outfall.core.input;

import java.util.Map;

/**
 * A unit, taken apart.
 *
 * @param powers of mass, length, time and so on
 * @param size in SI units
 */
public record Measure(Map<String, Double> powers, double size) {}
