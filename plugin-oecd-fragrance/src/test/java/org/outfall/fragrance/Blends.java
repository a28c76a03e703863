package org.outfall.fragrance;

import static org.assertj.core.api.Assertions.withinPercentage;

import org.outfall.testkit.Trial;

/** The publication's example chemical, and its equations written out apart from the code under test. */
final class Blends {
    static final Trial EXAMPLE = Trial.of(new FragranceMethod())
            .with("production_volume", 10_000)
            .with("vapor_pressure", 0.1)
            .with("molecular_weight", 100);
    static final org.assertj.core.data.Percentage CLOSELY = withinPercentage(1e-7);

    /** Three sites and 250 days. */
    static final double DAILY_USE = 10_000.0 / 3 / 250;

    private Blends() {}

    /** Eq. B-1, at an adjusted 0.02 torr. */
    static double penetration(double diameter) {
        return 8.24e-8
                * Math.pow(100, 0.835)
                * 0.02
                * Math.pow(1 / 29.0 + 0.01, 0.25)
                * 10
                * Math.PI
                / 4
                * Math.pow(diameter, 1.5)
                / Math.pow(298, 0.05);
    }

    /** Eq. B-3. */
    static double massTransfer(double diameter) {
        return 1.93e-7
                * Math.pow(100 * 440, 0.78)
                * 0.02
                * Math.pow(1 / 29.0 + 0.01, 0.33)
                * Math.PI
                / 4
                * Math.pow(diameter, 1.89)
                / Math.pow(298, 0.4)
                / Math.cbrt(Math.pow(Math.sqrt(298) - 5.87, 2));
    }

    /** Eq. B-5, with a saturation of 1. */
    static double loading(double litres, double perHour) {
        return 100 * litres * 1000 * perHour / 3600 * 0.02 / 760 / 82.05 / 298;
    }

    /** Eq. B-7, B-9 and B-10. */
    static double inhaled(double rate, double ventilation, double mixing, double hours) {
        return 1.7e5 * 298 * rate / (ventilation * mixing) / 24.45 * 1.25 * hours;
    }
}
