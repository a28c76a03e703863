package org.outfall.core.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.outfall.api.Figures;
import org.outfall.core.input.InputReader;

/**
 * What a part of a formula measures. A number in a formula may be a factor between units, so a part may have any of
 * several sizes.
 *
 * @param bare true for a part that is only numbers, which takes the unit of whatever it is added to
 */
record Dimensions(Map<String, Double> powers, List<Double> sizes, boolean bare) {
    /** Publications round their factors. */
    private static final double TOLERANCE = 0.005;

    private static final int MOST_SIZES = 512;
    private static final Pattern COUNTED = Pattern.compile("\\p{L}{4,}");

    static final Dimensions NONE = new Dimensions(Map.of(), List.of(1.0), false);

    /** A word that is no unit counts things, such as sites or batches. Any other unit that is not known fits only itself. */
    static Dimensions of(String unit) {
        String[] ratio = unit.split(" per ", 2);
        if (ratio.length == 2) {
            return of(ratio[0]).times(of(ratio[1]), -1);
        }
        String measured = COUNTED.matcher(unit)
                .replaceAll(
                        word -> word.group().equals("short") || InputReader.isUnit(word.group()) ? word.group() : "")
                .replaceAll("(?<=/)-|/$", "");
        return InputReader.measure(measured)
                .map(measure -> new Dimensions(measure.powers(), List.of(measure.size()), false))
                .orElse(new Dimensions(Map.of(unit, 1.0), List.of(1.0), false));
    }

    static Dimensions ofNumber(double number) {
        return new Dimensions(Map.of(), number == 0 || number == 1 ? List.of(1.0) : List.of(1.0, 1 / number), true);
    }

    Dimensions times(Dimensions other, double exponent) {
        Map<String, Double> product = new TreeMap<>(powers);
        other.powers.forEach((base, power) -> product.merge(base, power * exponent, Double::sum));
        product.values().removeIf(power -> Math.abs(power) < 1e-9);
        List<Double> products = sizes.stream()
                .flatMap(size -> other.sizes.stream().map(factor -> size * Math.pow(factor, exponent)))
                .distinct()
                .limit(MOST_SIZES)
                .toList();
        return new Dimensions(product, products, bare && other.bare);
    }

    /** What both measure; empty if they cannot be added or compared. */
    Optional<Dimensions> alike(Dimensions other) {
        if (bare || other.bare) {
            return Optional.of(bare ? other : this);
        }
        List<Double> shared = sizes.stream()
                .filter(size -> other.sizes.stream().anyMatch(each -> Math.abs(each / size - 1) < TOLERANCE))
                .toList();
        return times(other, -1).powers.isEmpty() && !shared.isEmpty()
                ? Optional.of(new Dimensions(powers, shared, false))
                : Optional.empty();
    }

    /** How it differs from another, in words. */
    String against(Dimensions other) {
        Dimensions ratio = times(other, -1);
        return ratio.powers.isEmpty()
                ? "a factor of " + Figures.precise(ratio.sizes.get(0))
                : ratio.powers.entrySet().stream()
                        .map(base -> base.getKey() + (base.getValue() == 1 ? "" : "^" + Figures.exact(base.getValue())))
                        .collect(joining(" × "));
    }
}
